int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; unsigned char m0; } record = { 3u }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
signed char g0 = 3u;
unsigned short g1 = 65535;
char g2 = 2147483647;
long a3[8] = { 2147483647, '\377', 0 };
unsigned long long f4(long long p5, unsigned char p6, signed char p7) { {
long v8 = (p7 >> (p5 & 31)); (void)&v8;
switch ((p6 / ((p5 & 1023) + 1)) % 7 * 1000) { case -1000: {
unsigned char v10 = (((double)(short)(g2) - (double)(short)(g2) / 0.7f) < g0); (void)&v10;
record = spare;
mix(v10);
} break;
case 0: {
_Bool v11 = (v8 >> ((p7 > (65535)) & 31)); (void)&v11;
mix(p6 = (-(unsigned)g0));
g2 = (((float)(short)((*(a3 + (unsigned)(v11) % 8))) - (double)(short)(((-128) > (0))) / 16) < (g1 % (((g2 || g0) & 1023) + 1)));
record.m0 = (((int)(-(unsigned)v11)) ? ((unsigned)p7 << ((128) & 31)) : ((long)v8));
mix(v11);
} 
case 1000: {
int v12 = (((unsigned long)record.m0 << (p7 & 31)) != p7);
p7 |= ((char)((long)(int)(2) - (int)p7));
mix(((((double)(short)((v8 && record.m0)) * (float)(short)(((short)(1234567890123L) * (signed char)g0)) / 3.0) < ((unsigned long)(128) << (p6 & 31))) >> ((((double)(short)(g2) - (double)(short)((0x80000000)) / 0.7f) < record.m0) & 31)));
mix(p7 = ((long)(int)(g0 | g2) * (int)(v8 >> (p5 & 31))));
mix(v12);
} 
default: {
char v13 = (((float)(short)(record.m0) - (double)(short)(g1) / 3.0) < ((-2147483647) % ((p5 & 1023) + 1)));
mix((((double)(short)((((255) >> (p6 & 31)) >> (g1 & 31))) + (float)(short)(((char)p5)) / 3.0) < (!((long)(int)g2 - (int)(077)))));
mix(v13);
} }
g2 %= ((((long)((double)(short)(p7) * (double)(short)(p7) / 0.7f)) ^ (g1 / ((record.m0 & 1023) + 1))) & 15) + 1;
mix(v8);
} return ((long)((float)(short)(g1) * (double)(short)(p5) / 0.7f)); }
int main(void) {
{
long v14 = ((long)((double)(short)(g1) * (float)(short)(g0) / 16)); (void)&v14;
{ int i16 = 0; top_i16: {
unsigned long v17 = ((record.m0 & i16) >> (i16 & 31));
if ((+(128))) {
unsigned short v19 = (-(short)(v14 <= g0));
if ((sizeof(record.m0 + 0) + (0))) goto past20; {
unsigned long v21 = (((double)(short)((-2147483647)) * (float)(short)(g1) / 16) < ((unsigned long)g2 << (v17 & 31)));
mix(record.bits3--);
a3[(unsigned)((v21 / ((v14 & 1023) + 1))) % 8] = record.m0;
switch ((((float)(short)(v17) + (float)(short)((7)) / 0.7f) < v14) % 7 * 3) { 
case -3: {
unsigned char v23 = (sizeof(g2 + 0) + v21); (void)&v23;
a3[(unsigned)((-(short)g0)) % 8] /= (((long)(int)(sizeof(i16 + 0) + g2) * (int)g1) & 15) + 1;
g0 += (unsigned long)((long)((float)(short)(v17) + (double)(short)((0x80000000)) / 0.7f));
g0 ^= ((long)((double)(short)((127)) + (double)(short)(v14) / 0.7f));
mix(v23);
} break;
case 0: {
short v24 = (((float)(short)(g2) + (double)(short)(record.m0) / 16) < ((1) / ((g2 & 1023) + 1)));
v21 &= ((long)(int)((unsigned long)v21 << (g2 & 31)) + (int)((long)((float)(short)(g1) + (float)(short)(g0) / 0.7f)));
mix((!(((2) ? i16 : v14) % ((((unsigned long)v17 << (g2 & 31)) & 1023) + 1))));
mix(record.bits3--);
mix(v24);
} 
case 3: {
int v25 = (((unsigned long long)v19) % ((g0 & 1023) + 1));
a3[(unsigned)((v19 ? g2 : g2)) % 8] >>= ((v19 | (g0 / ((i16 & 1023) + 1))) & 15) + 1;
;
mix(v25);
} 
case 6: {
short v26 = (((long)(int)v21 + (int)(-2147483647)) >> ((5L) & 31)); (void)&v26;
;
mix(v26);
} 
case 9: {
long v27 = ((long)(int)((077) <= (255)) + (int)(i16 % -2L)); (void)&v27;
;
g1 |= ((long)(int)((long)(int)v21 + (int)v14) * (int)((short)(0x7fffffffffffffff)));
record.m0 = ((long)((double)(short)(((unsigned)g0 - (char)g0)) + (double)(short)((v17 & v14)) / 16));
mix(v27);
} break; }
mix(v21);
} past20: ;
mix(v19);
} else {
long long v29 = ((unsigned)g2 << ((record.m0 ? g2 : v14) & 31));
mix(step++);
mix(v29);
}
{ int i31 = 0; top_i31: {
int v32 = ((unsigned long long)((unsigned long)v14 - (long)(1)));
{ int i34 = 2; while (i34--) {
signed char v35 = ((((double)(short)(g0) * (float)(short)((3u)) / 16) < i16) / 16); (void)&v35;
g1 = ((short)(sizeof(i31 + 0) + (-128)) - (signed char)(((double)(short)(v14) * (float)(short)((7)) / 3.0) < (v17 <= v14)));
mix(g1 = (g1 & i34));
if (((~i31) >> ((i34 | (-2147483647)) & 31))) goto past36; {
long long v37 = (g2 / 3);
record.m0 *= (unsigned long)((long)(int)(077) + (int)g0);
mix(--step);
mix(v37);
} past36: ;
mix(v35);
} }
if (((long)(int)((long)(int)g0 * (int)i16) - (int)(i16 / ((i31 & 1023) + 1)))) goto past38; {
unsigned char v39 = a3[(unsigned)((i31 | v32)) % 8];
mix(((record.m0 >> ((v39 >> (v14 & 31)) & 31)) / 3));
v39 = ((!((unsigned)v39 << (v17 & 31))) / ((a3[(unsigned)(((short)i16 * (signed char)i16)) % 8] & 1023) + 1));
v32 *= (unsigned long)(i16 | (i31 / -7));
mix(v39);
} past38: ;
(*(a3 + (unsigned)((-(unsigned long)v32)) % 8)) *= (unsigned long)(g2 >> ((+i16) & 31));
mix(v32);
} if (++i31 < 1) goto top_i31; }
if (((char)(g2 ? g0 : g1))) {
unsigned long v41 = (~(((float)(short)(g1) * (double)(short)(g1) / 16) < g1)); (void)&v41;
mix(v41 = (((long)((float)(short)((5L)) + (double)(short)(v41) / 0.7f)) ? (g2 ? (-128) : v14) : i16));
if ((!(077))) goto past42; {
unsigned v43 = (g2 % ((g2 & 1023) + 1));
mix(record.m0 = ((short)((long)(int)v14 + (int)record.m0) + (signed char)((short)v14 + (signed char)(5L))));
g1 ^= ((((double)(short)((0x7fffffffffffffff)) - (float)(short)((1234567890123L)) / 0.7f) < v43) % ((((long)(int)(128) + (int)g1) & 1023) + 1));
g2 >>= (((unsigned long)i16 << (v17 & 31)) & 15) + 1;
mix(v43);
} past42: ;
mix(v41);
} else {
long long v44 = g2;
if ((g0 == ((0) >> (g0 & 31)))) {
unsigned short v46 = g2; (void)&v46;
mix(step++);
mix(v46);
} else {
unsigned char v47 = (~v17);
mix((((unsigned)((long)((float)(short)(i16) - (double)(short)(v17) / 3.0)) + (char)(v47 | v14)) >> (((unsigned long)g2 * (long)g2) & 31)));
{ int i49 = 0; do {
_Bool v50 = (((unsigned long long)g1) ? (v17 ^ record.m0) : g1);
(*(a3 + (unsigned)(((0x80000000) ? v44 : v44)) % 8)) >>= (((long)i16) & 15) + 1;
v50 %= ((i49 % -2L) & 15) + 1;
mix(v50);
} while (++i49 < 6); }
mix(v47);
}
if (((unsigned)v14 + (char)((long)((float)(short)(record.m0) + (float)(short)(v17) / 3.0)))) goto past51; {
unsigned long long v52 = ((long)(int)v17 + (int)((short)v14 - (signed char)g2)); (void)&v52;
mix(step++);
;
{ int i54 = 0; do {
signed char v55 = ((v14 / (((3u) & 1023) + 1)) ^ i54);
mix(f4(v55, (-(unsigned)(g0 == (1))), ((unsigned long)v52 + (long)(077))));
mix(v55);
} while (++i54 < 6); }
mix(v52);
} past51: ;
mix((((short)((short)i16 * (signed char)v17) * (signed char)((unsigned)v14 << ((128) & 31))) ^ ((v17 % ((v17 & 1023) + 1)) || v17)));
mix(v44);
}
mix(v17);
} if (++i16 < 3) goto top_i16; }
mix(v14);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
