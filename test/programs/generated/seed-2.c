int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0; unsigned m1 : 4; } record = { 0xffffffffffffffffUL, 65535 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned short g0 = 255;
unsigned short g1 = 255;
unsigned short a2[8] = { 0xffffffffffffffffUL, 7, 65535, 128, 'a', -2147483647, 0x7fffffffffffffff, 32767 };
unsigned char f3(unsigned long p4, unsigned p5, int p6) { {
unsigned long long v7 = ((unsigned long)((unsigned)record.m0 << ((255) & 31)) << (g1 & 31));
p6 >>= ((record.m0 >> (p5 & 31)) & 15) + 1;
a2[(unsigned)((~p6)) % 8] *= (unsigned long)(v7 ^ (p6 / (((32767) & 1023) + 1)));
if (((unsigned long)(((double)(short)(v7) + (float)(short)(v7) / 16) < g0) << (((short)record.m0 * (signed char)p5) & 31))) {
unsigned v9 = ((int)((65535) >> (p5 & 31)));
switch ((((float)(short)((077)) * (float)(short)(v9) / 0.7f) < record.m1) % 7 * 1) { case -1: {
int v11 = ((-128) >> ((-(short)record.m1) & 31));
record.m1 ^= ((long)((double)(short)(('a')) * (double)(short)(record.m0) / 0.7f));
spare = same(record);
record.m0 /= ((((double)(short)(v9) - (float)(short)(p4) / 16) < ((short)v7 - (signed char)p5)) & 15) + 1;
mix(v11);
} 
case 0: {
unsigned short v12 = ((unsigned)v9 << ((g1 == v9) & 31)); (void)&v12;
v7 %= ((((long)((double)(short)(g1) + (double)(short)(p6) / 16)) >> ((record.m0 ? p4 : (65535)) & 31)) & 15) + 1;
p6 = ((long)((double)(short)((-(unsigned)(0x80000000))) - (float)(short)((v9 | (32767))) / 16));
mix(v12);
} break;
case 1: {
unsigned short v13 = (sizeof((-2147483647) + 0) + ('\377')); (void)&v13;
mix((((long)((double)(short)((v13 % ((record.m0 & 1023) + 1))) + (double)(short)((v9 / -2L)) / 3.0)) >= g0));
mix(v13);
} break;
case 2: {
unsigned v14 = ((unsigned)(((float)(short)(p5) - (float)(short)(v7) / 16) < record.m0) << ((g0 >= record.m1) & 31));
mix(((short)(((short)g1 + (signed char)((long)record.m0)) / (((record.m1 < g1) & 1023) + 1)) + (signed char)(((float)(short)((+p6)) + (double)(short)((v7 / ((p6 & 1023) + 1))) / 16) < ((unsigned long)p6 << ((v14 ? g0 : p6) & 31)))));
v9 >>= (((long long)record.m1) & 15) + 1;
v7 >>= (((unsigned long)(v14 / 3) + (long)((long)(int)v7 + (int)p5)) & 15) + 1;
mix(v14);
} break;
default: {
unsigned short v17 = ((unsigned long long)v7);
mix((+((v17 / -2L) || ((3u) / 16))));
mix(v17);
}
case 3: {
int v15 = a2[(unsigned)(p5) % 8];
record = spare;
g0 = ((unsigned)(p4 >> (v15 & 31)) << (((unsigned char)(v7 || (2147483647))) & 31));
mix(v15);
} break;
case 4: {
unsigned char v16 = p4;
;
record = spare;
v7 = p5;
mix(v16);
} break; }
;
mix(v9);
} else {
char v18 = ((long)((float)(short)(p5) * (double)(short)((5L)) / 0.7f));
a2[(unsigned)(((short)p4 - (signed char)v7)) % 8] = ((char)((short)record.m0 + (signed char)record.m1));
if (((long)((float)(short)((32767)) - (float)(short)(record.m0) / 3.0))) {
unsigned long long v20 = (!record.m1); (void)&v20;
mix(small++);
spare = same(record);
mix(v20);
} else {
unsigned v21 = ((long)((float)(short)(g1) - (float)(short)(p4) / 16));
p4 &= ((short)record.m0 + (signed char)record.m0);
mix(record.m1 = ((unsigned)((unsigned)g0 << (g1 & 31))));
spare = same(record);
mix(v21);
}
mix(v18);
}
mix(v7);
} return ((g1 % (((1234567890123L) & 1023) + 1)) / 10u); }
long long f22(unsigned p23, _Bool p24, unsigned long long p25) { {
unsigned char v26 = ((unsigned)p25 << ((p24 & p23) & 31));
if (((short)((32767) / -7))) {
short v28 = ((long)(int)record.m0 * (int)(-128));
switch (((long)(int)(p25 >> (g0 & 31)) - (int)record.m0) % 7 * 1000) { case -1000: {
unsigned long long v30 = (v28 | (sizeof(v26 + 0) + p24));
mix(p25);
p24 *= (unsigned long)((v26 != record.m0) ? (-(unsigned long)v26) : p23);
mix(v30);
} break;
case 0: {
unsigned char v31 = (+(g1 % ((g1 & 1023) + 1))); (void)&v31;
record = spare;
mix(v31);
} break;
case 1000: {
int v32 = (p25 >> (((0) | p23) & 31)); (void)&v32;
(*(a2 + (unsigned)((record.m0 ^ g1)) % 8)) |= ((('a') % ((record.m1 & 1023) + 1)) % (((record.m1 >> ((0x80000000) & 31)) & 1023) + 1));
record.m1 = ((long)(int)(p24 ^ ((unsigned)(1234567890123L) - (unsigned)v28)) - (int)(((long)(int)record.m0 - (int)p23) % ((v32 & 1023) + 1)));
mix(v32);
} break;
 }
mix(g1 = (((long)(int)g1 + (int)g1) / ((v28 & 1023) + 1)));
mix(v28);
} else {
long v34 = (p24 ? (sizeof(p23 + 0) + (-1)) : g0);
p23 *= (unsigned long)(p25 & g1);
mix(v34);
}
(*(a2 + (unsigned)(((7) ? record.m0 : g1)) % 8)) = (((float)(short)(((long)(int)(1234567890123L) * (int)p23)) * (double)(short)((g1 | p23)) / 3.0) < (!p24));
p25 /= (((long)(int)(32767) + (int)(g0 >> (v26 & 31))) & 15) + 1;
mix(v26);
} return (((float)(short)(record.m0) * (float)(short)(p25) / 16) < ((short)(0xffffffffffffffffUL) + (signed char)p24)); }
int main(void) {
{
_Bool v35 = (((double)(short)(('\377')) * (double)(short)(record.m0) / 16) < (g0 >> (g1 & 31)));
spare = record;
switch ((sizeof(((short)record.m0 * (signed char)g0) + 0) + record.m1) % 7 * 1) { 
case -1: {
unsigned long long v37 = ((long)((double)(short)(g0) * (double)(short)((7)) / 0.7f)); (void)&v37;
mix(f22(((unsigned)v35 << (v37 & 31)), ((short)(v35 ? v35 : (2147483647)) * (signed char)g1), (sizeof(g1 + 0) + v37)));
;
mix(v37);
}  }
mix(v35);
} printf("%lx\n", hash);
{
unsigned long v39 = (sizeof(g0 + 0) + g0);
mix(record.m0 = (record.m0 / ((g0 & 1023) + 1)));
{ int i41 = 1; while (i41--) {
_Bool v42 = (g1 >> ((0) & 31));
mix(record.m1 = ((~record.m1) > (record.m0 / ((i41 & 1023) + 1))));
mix(v42);
} }
if ((v39 % ((v39 & 1023) + 1))) goto past43; {
long v44 = (((unsigned long long)(-128)) ^ g1); (void)&v44;
mix(f22(g1, ((unsigned long)g1 + (long)g1), ((short)g1)));
mix(v44);
} past43: ;
mix(v39);
} printf("%lx\n", hash);
{
long v45 = (((double)(short)(g1) * (double)(short)(record.m0) / 3.0) < ((long)(int)g0 * (int)record.m1));
;
mix(v45);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
