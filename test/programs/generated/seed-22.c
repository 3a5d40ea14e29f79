int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; int m0 : 8; signed char m1; } record = { -1, 0x7fffffffffffffff }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned g0 = 127;
short g1 = 0xffffffffffffffffUL;
char g2 = 128;
unsigned long a3[8] = { 0, 1, '\377', 128, 0xffffffffffffffffUL, 127, 077 };
char f4(short p5, long p6, unsigned p7) { {
short v8 = ((long)((float)(short)(p5) - (double)(short)((127)) / 3.0));
mix(record.bits3--);
if (((g2 < g0) == (v8 & record.m1))) {
_Bool v10 = (sizeof(record.m1 + 0) + g1);
if ((sizeof((sizeof(record.m0 + 0) + record.m1) + 0) + ((unsigned)record.m0 << (g1 & 31)))) goto past11; {
long long v12 = g0;
p7 = (!((long)(int)(32767) + (int)(g2 >> (v10 & 31))));
g2 *= (unsigned long)((unsigned)g0 << ((g1 != g0) & 31));
;
mix(v12);
} past11: ;
if (((short)g1 + (signed char)record.m1)) {
long long v14 = ((32767) % 16); (void)&v14;
mix((a3[(unsigned)(((short)g1 + (signed char)g0)) % 8] % -7));
spare = record;
v8 = ((long)((float)(short)((g0 > (255))) - (double)(short)(((unsigned long)v8)) / 16));
mix(v14);
} else {
long long v15 = ((long)((float)(short)(p5) + (float)(short)((1)) / 0.7f));
(*(a3 + (unsigned)((~v8)) % 8)) >>= ((('a') >> (((short)(127) + (signed char)g2) & 31)) & 15) + 1;
mix(v15);
}
;
mix(v10);
} else {
unsigned long v16 = ((unsigned long)(5L) * (long)v8);
mix(v8 = (p6 >> (((long)((double)(short)(record.m1) * (double)(short)(p6) / 16)) & 31)));
mix(v16);
}
mix(v8);
} return (((long)(int)p7 - (int)(-128)) <= g0); }
unsigned char f17(long p18, short p19, unsigned short p20) { {
unsigned v21 = (!(5L)); (void)&v21;
{ int i23 = 0; do {
unsigned v24 = (~record.m1);
if (((unsigned)(+record.m1) << ((record.m1 % (((0x80000000) & 1023) + 1)) & 31))) {
unsigned short v26 = (sizeof(p20 + 0) + g0);
if ((sizeof(v21 + 0) + ((long)(int)v26 - (int)p19))) break;
mix(v26);
} else {
unsigned short v27 = (sizeof(((unsigned long)record.m1 + (long)record.m0) + 0) + p19); (void)&v27;
if (((long)((double)(short)((32767)) + (double)(short)(v27) / 16))) continue;
record = spare;
mix(v27);
}
mix(((unsigned long)(p19 == ((short)g0 - (signed char)('a'))) * (long)((unsigned)(p18 / 16))));
mix(v24);
} while (++i23 < 6); }
if (((127) / 16)) goto past28; {
unsigned short v29 = ((short)(((double)(short)(g1) - (float)(short)(record.m1) / 0.7f) < g2) - (signed char)v21);
if (((unsigned short)((long long)v29))) {
unsigned char v31 = (((int)v29) | v29);
g0 = ((unsigned long)(-(short)(3u)));
mix(v31);
} else {
char v32 = (((short)g1 + (signed char)g0) | ((unsigned char)g2));
mix((((unsigned char)((!p19) ? (v29 / -2L) : g2)) / ((((unsigned)((_Bool)v32) << (((p18 | (0)) <= (+g1)) & 31)) & 1023) + 1)));
mix(g2 = ((short)(p19 >> (p19 & 31)) + (signed char)(0)));
(*(a3 + (unsigned)(((long)(int)g2 + (int)v21)) % 8)) = ((long)((double)(short)((((double)(short)(p20) * (double)(short)(v32) / 16) < record.m0)) * (float)(short)((sizeof((0xffffffffffffffffUL) + 0) + v32)) / 16));
mix(v32);
}
mix(v29);
} past28: ;
a3[(unsigned)(((unsigned)('a'))) % 8] %= (((short)g2 + (signed char)(g1 < record.m0)) & 15) + 1;
mix(v21);
} return ((long)((float)(short)(p18) * (double)(short)(record.m0) / 16)); }
int main(void) {
{
signed char v33 = (g2 <= (-(unsigned)g1));
mix(f17(((signed char)record.m0), ((short)((0xffffffffffffffffUL) ? g1 : g1)), (record.m0 ? v33 : (255))));
mix(++small);
switch ((g2 | v33) % 7 * 3) { case -3: {
unsigned long long v35 = ((g1 >> (record.m0 & 31)) ? (32767) : (g0 / 10u));
if (((long)((float)(short)(v33) * (double)(short)(g0) / 3.0))) {
unsigned v37 = (((long)(int)g2 - (int)v33) & record.m1);
mix(++small);
mix(v37);
} else {
unsigned long long v38 = ((((double)(short)(record.m1) * (float)(short)(v33) / 3.0) < v33) >> (record.m0 & 31)); (void)&v38;
mix(v33 = ((long)((float)(short)(g1) - (double)(short)(record.m0) / 3.0)));
mix(v38);
}
mix(v35);
} 

case 0: {
int v39 = ((unsigned)g1 - (unsigned)((long)(int)('a') - (int)g2));
if (((unsigned)record.m1 << ((-1) & 31))) {
char v41 = ((long)(int)(g2 ^ g2) * (int)((unsigned long)g1 << (v33 & 31)));
mix(v33 = ((unsigned long)(-128) << (record.m1 & 31)));
mix(v41);
} else {
unsigned long long v42 = (((unsigned long)v39 << (record.m0 & 31)) >> (record.m1 & 31));
{ int i44 = 0; top_i44: {
long v45 = ((long)(int)(0x7fffffffffffffff) + (int)(((double)(short)((-1)) - (double)(short)(g1) / 3.0) < record.m0)); (void)&v45;
;
mix(v45);
} if (++i44 < 2) goto top_i44; }
mix(v42);
}
mix((((short)((unsigned long)v39 * (long)g1)) ? (((long)((float)(short)((4294967295u)) - (float)(short)(g0) / 3.0)) / (((((unsigned)v39 << ((0) & 31)) | record.m0) & 1023) + 1)) : (sizeof(a3[(unsigned)((0)) % 8] + 0) + v39)));
mix(v39);
} 
case 3: {
unsigned short v46 = (record.m0 ? (record.m0 / ((g0 & 1023) + 1)) : ((unsigned)(0) << (g0 & 31))); (void)&v46;
switch ((g0 ? ((long)((double)(short)(v46) * (float)(short)(g1) / 0.7f)) : (v46 % ((v33 & 1023) + 1))) % 7 * 3) { 
case -3: {
unsigned char v48 = (((long)((float)(short)(v33) - (double)(short)(record.m0) / 0.7f)) ^ (4294967295u));
record = spare;
mix(v48);
} 
case 0: {
unsigned v49 = (record.m1 | g1); (void)&v49;
spare = same(record);
g0 /= ((((unsigned)g0 - (unsigned)(0xffffffffffffffffUL)) % -7) & 15) + 1;
record.m0 |= ((((double)(short)(v33) - (double)(short)(v33) / 16) < ('\377')) >> (((long)((float)(short)(record.m1) * (float)(short)(('\377')) / 16)) & 31));
mix(v49);
} break; }
mix(g2 = ((!g0) >> ((v46 / ((v33 & 1023) + 1)) & 31)));
if (((+v33) < (~v46))) goto past51; {
long v52 = (!((short)record.m0 - (signed char)g2));
mix(++small);
if ((~record.m0)) {
unsigned long v54 = ((unsigned long)(-1) << ((65535) & 31));
record.m1 %= (((long)(int)(g0 % (((2147483647) & 1023) + 1)) * (int)((long)(int)g2 * (int)record.m0)) & 15) + 1;
v54 = ((unsigned char)record.m0);
mix(v54);
} else {
unsigned v55 = (sizeof((v46 % (((-2147483647) & 1023) + 1)) + 0) + (2147483647));
v46 = (sizeof(((unsigned long)(65535) << (('a') & 31)) + 0) + (sizeof((2) + 0) + (4294967295u)));
v33 += (unsigned long)(g0 % 10u);
g2 *= (unsigned long)((unsigned long)((unsigned long)v52 - (long)v33) << (g2 & 31));
mix(v55);
}
mix(v52);
} past51: ;
mix(v46);
} 
case 6: {
long long v56 = (((float)(short)(v33) + (double)(short)(record.m1) / 16) < g2);
;
a3[(unsigned)((g0 ^ (-128))) % 8] = ((short)((long)(int)v56 - (int)(g1 >> ((1234567890123L) & 31))));
mix(f4((v56 / -7), (sizeof(g2 + 0) + ((long)((float)(short)(g0) - (float)(short)(g1) / 3.0))), (record.m0 >> ((65535) & 31))));
mix(v56);
} break; }
mix(v33);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
