int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; int m0 : 11; } record = { 0x80000000 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned char g0 = 0x80000000;
unsigned long g1 = 1234567890123L;
unsigned long g2 = 4294967295u;
int g3 = 3u;
unsigned g4 = 4294967295u;
short a5[8] = { 128, 0, 'a', 32767 };
signed char a6[8] = { 2 };
unsigned long f7(unsigned long p8, signed char p9, unsigned char p10) { {
int v11 = ((-128) / 10u); (void)&v11;
if (((short)(0x80000000) - (signed char)((unsigned long)g0 << ((-128) & 31)))) {
long long v13 = ((long)((double)(short)(record.m0) * (double)(short)(p8) / 16));
;
mix(v13);
} else {
unsigned long v14 = g2; (void)&v14;
g1 += (unsigned long)((unsigned long)(-2147483647) << (((unsigned)g3 << (g1 & 31)) & 31));
if ((p9 > g4)) goto past15; {
_Bool v16 = (((unsigned long)g4 << (g4 & 31)) & g4);
mix(g1 = (a5[(unsigned)(p9) % 8] / ((g1 & 1023) + 1)));
mix(v16);
} past15: ;
;
mix(v14);
}
mix((((-1) || v11) >> ((sizeof((((long)(int)v11 * (int)(2)) ^ g0) + 0) + ((short)g4 * (signed char)g0)) & 31)));
p9 |= (((long)((double)(short)(g3) * (float)(short)(v11) / 0.7f)) ^ p9);
mix(v11);
} return (((unsigned long)g4 << (p9 & 31)) >> ((0xffffffffffffffffUL) & 31)); }
int main(void) {
{
unsigned long v17 = (sizeof(g1 + 0) + ((128) / (((3u) & 1023) + 1))); (void)&v17;
;
mix(v17);
} printf("%lx\n", hash);
{
unsigned v18 = g2; (void)&v18;
switch ((((short)g4 + (signed char)(7)) % (((g3 >> (g1 & 31)) & 1023) + 1)) % 7 * 1000) { case -1000: {
unsigned char v20 = ((unsigned)g0 * (char)g2); (void)&v20;
record = spare;
mix(v20);
} break;
case 0: {
int v21 = (sizeof(g0 + 0) + record.m0);
switch (((+(-1)) ? ((128) / ((g1 & 1023) + 1)) : ((long)(int)g0 + (int)record.m0)) % 7 * 3) { 
case -3: {
unsigned char v23 = ((long)(int)g2 + (int)record.m0); (void)&v23;
g3 += (unsigned long)g2;
mix(v23);
} break;
case 0: {
int v24 = ((signed char)(*(a5 + (unsigned)(g1) % 8)));
g2 %= (((32767) >> ((g0 % 3) & 31)) & 15) + 1;
mix(v24);
} break;
case 3: {
unsigned long v25 = (v21 ? g4 : ((long)((double)(short)(g2) - (double)(short)(v21) / 3.0)));
spare = record;
g4 = (!((long)((float)(short)((0xffffffffffffffffUL)) * (float)(short)(g3) / 0.7f)));
mix(v25);
} 
case 6: {
long long v26 = ((long)(int)((long)g1) * (int)g2);
g0 ^= ((unsigned long long)(128));
a5[(unsigned)(((long)((double)(short)(g1) - (double)(short)((128)) / 3.0))) % 8] = ((long)((float)(short)((-(short)g0)) - (double)(short)((((float)(short)(g2) * (double)(short)((2)) / 3.0) < record.m0)) / 16));
mix(--step);
mix(v26);
} break;
case 9: {
short v27 = g0;
mix(((unsigned)((unsigned)g1 << ((g4 / 10u) & 31)) + (int)((short)((unsigned)(4294967295u)) - (signed char)(g3 || g0))));
mix(v27);
} break;
case 12: {
int v28 = ((unsigned char)record.m0);
mix(record.m0 = ((long)(int)(+g2) + (int)(-128)));
a6[(unsigned)(((0xffffffffffffffffUL) > v28)) % 8] = ((((float)(short)(v18) - (double)(short)(g0) / 0.7f) < (5L)) & (((float)(short)(g4) * (float)(short)(g2) / 16) < ((long)((float)(short)(g0) + (double)(short)(g4) / 3.0))));
record.m0 -= (unsigned long)((g4 / ((g0 & 1023) + 1)) >> ((g2 / ((v18 & 1023) + 1)) & 31));
mix(v28);
} break; }
a6[(unsigned)(((long)((float)(short)((2)) * (float)(short)(g0) / 16))) % 8] |= (+g0);
mix(v21);
} break;
default: {
char v54 = (((float)(short)(g3) * (float)(short)((127)) / 0.7f) < (32767));
spare = record;
mix(--step);
mix(v54);
}
case 1000: {
signed char v30 = (g0 ? (1234567890123L) : v18);
mix(small++);
switch ((~g2) % 7 * 3) { case -3: {
unsigned char v32 = ((long)((float)(short)(g1) * (float)(short)(v18) / 0.7f)); (void)&v32;
mix(f7((((float)(short)(g3) - (float)(short)((077)) / 16) < (077)), (g0 % ((g4 & 1023) + 1)), ((long)((float)(short)(record.m0) - (float)(short)(g4) / 16))));
g2 >>= ((g1 / ((g3 & 1023) + 1)) & 15) + 1;
mix(v32);
} 
default: {
_Bool v37 = ((2) ^ g3);
g4 *= (unsigned long)(sizeof((0xffffffffffffffffUL) + 0) + g4);
mix(f7(((unsigned long long)g2), ((long)(int)(sizeof((0xffffffffffffffffUL) + 0) + g3) * (int)(g2 / ((v37 & 1023) + 1))), (g1 ? (2) : v18)));
mix(v37);
}
case 0: {
long long v33 = (g1 == (((double)(short)(g2) + (double)(short)(g0) / 3.0) < g0));
;
record.m0 -= (unsigned long)((long)((float)(short)((-128)) * (double)(short)(g2) / 16));
;
mix(v33);
} break;
case 3: {
long v34 = (g2 % 10u);
spare = same(record);
record.m0 &= ((unsigned)((unsigned long)g0 << (v30 & 31)) << ((!record.m0) & 31));
mix(v34);
} 
case 6: {
unsigned v35 = ((unsigned)v30 << ((+(5L)) & 31));
g4 /= ((v35 % (((+(0x80000000)) & 1023) + 1)) & 15) + 1;
g0 = ((short)v18 - (signed char)((short)((unsigned)(4294967295u) * (char)g0) - (signed char)g4));
mix(v35);
} 
case 9: {
long v36 = (*(a6 + (unsigned)((+g2)) % 8)); (void)&v36;
record = spare;
g4 -= (unsigned long)((long)((double)(short)(g3) - (float)(short)((-128)) / 16));
mix((((float)(short)((g2 ? (65535) : g3)) + (double)(short)((v36 != g4)) / 3.0) < (((double)(short)(g1) - (double)(short)((-1)) / 3.0) < (record.m0 ? record.m0 : v30))));
mix(v36);
} break; }
mix(v30);
} break;
case 2000: {
signed char v38 = (((long long)v18) % -7); (void)&v38;
if ((((unsigned)v38 << ((2147483647) & 31)) >> (v18 & 31))) goto past39; {
short v40 = ((unsigned long)g1 << (((unsigned)v38 - (char)(65535)) & 31)); (void)&v40;
if (((sizeof(g2 + 0) + record.m0) ? (~g0) : (128))) goto past41; {
unsigned long long v42 = ((long)((float)(short)(v38) - (double)(short)(v38) / 16)); (void)&v42;
mix(++small);
mix(v42);
} past41: ;
for (int i44 = 0; i44 < 6; i44++) {
unsigned short v45 = (((double)(short)(g2) * (float)(short)((-128)) / 3.0) < (g3 <= record.m0));
v38 = ((unsigned long)((sizeof(g1 + 0) + v45) ? ((short)g3 + (signed char)(65535)) : (v18 > g3)) + (long)((g4 / 3) % -7));
mix(v38 = ((unsigned short)i44));
mix(v45);
}
if ((((short)g0 + (signed char)g3) % ((g4 & 1023) + 1))) goto past46; {
signed char v47 = ((long)(int)(g2 > (7)) + (int)v18); (void)&v47;
g0 = ((unsigned)((unsigned long)v40) << (((-1) >> ((record.m0 % 10u) & 31)) & 31));
mix(v47);
} past46: ;
mix(v40);
} past39: ;
if (((long)(int)((long)((float)(short)(v38) * (double)(short)(g2) / 3.0)) - (int)(g4 ? (0) : g0))) {
long long v49 = (sizeof(g1 + 0) + g4);
spare = same(record);
mix(g4 = (v38 >> (((unsigned)g4 << (g4 & 31)) & 31)));
v18 = ((short)((long)((double)(short)(g2) + (double)(short)(v38) / 16)) - (signed char)(g0 & g0));
mix(v49);
} else {
_Bool v50 = ((1234567890123L) != ('\377')); (void)&v50;
{ int i52 = 0; do {
int v53 = ((record.m0 ? (1) : g4) == ((-128) / ((i52 & 1023) + 1)));
g1 %= ((((float)(short)(v50) + (double)(short)(i52) / 3.0) < (g3 % (((255) & 1023) + 1))) & 15) + 1;
a5[(unsigned)((g3 % ((v53 & 1023) + 1))) % 8] = (((float)(short)((((double)(short)(v53) * (float)(short)((65535)) / 3.0) < ('a'))) - (float)(short)((sizeof((3u) + 0) + g2)) / 16) < ((7) ? g1 : ((long)((double)(short)(g1) * (double)(short)(i52) / 0.7f))));
mix(v53);
} while (++i52 < 3); }
mix(v50);
}
mix(v18 = (((float)(short)((7)) - (float)(short)((32767)) / 16) < (2147483647)));
mix(v38);
}  }
g0 *= (unsigned long)((((float)(short)(g1) + (double)(short)(record.m0) / 3.0) < (7)) >> (g3 & 31));
mix(v18);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%ld ", (long)g4);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
