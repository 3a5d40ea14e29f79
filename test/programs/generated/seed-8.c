int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; _Bool m0; int m1 : 4; } record = { 'a', '\377' }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
long long g0 = 3u;
unsigned short g1 = 1234567890123L;
long a2[8] = { -2147483647, 4294967295u, 0xffffffffffffffffUL, 127 };
unsigned short a3[8] = { 32767, 0xffffffffffffffffUL, 2 };
int f4(long p5, char p6, _Bool p7) { {
long v8 = ((2147483647) || (p7 ? g0 : record.m0));
{ int i10 = 2; while (i10--) {
unsigned long long v11 = (g0 | g0); (void)&v11;
mix(v11 = (!(1234567890123L)));
mix(v11);
} }
if ((sizeof(record.m1 + 0) + v8)) {
unsigned long v13 = (p6 ? g1 : p6);
if (((long)(int)record.m0 + (int)((long)((float)(short)((0x80000000)) + (double)(short)(g0) / 3.0)))) goto past14; {
unsigned short v15 = (g1 ^ p7);
mix(v15 = (p6 ? ((3u) ? p6 : (127)) : (g1 % ((v8 & 1023) + 1))));
g1 = ((((float)(short)(('\377')) * (float)(short)(v13) / 16) < p7) & (v8 < g1));
mix(v15);
} past14: ;
mix(v13);
} else {
unsigned v16 = (p5 / ((((long)((double)(short)(p6) * (float)(short)(p6) / 16)) & 1023) + 1));
a3[(unsigned)(((unsigned long)g1 << (p7 & 31))) % 8] %= ((((unsigned long long)record.m1) >= v8) & 15) + 1;
mix((sizeof((record.m0 % ((((32767) ? record.m0 : record.m1) & 1023) + 1)) + 0) + (-(short)((unsigned long)(077) + (long)p5))));
p6 ^= (p6 ? g0 : p7);
mix(v16);
}
mix(v8);
} return ((unsigned long)g1 << (record.m1 & 31)); }
int main(void) {
{
long long v17 = ((unsigned long)(!record.m0) << (g0 & 31));
{ int i19 = 0; if (record.m0) goto in_i19; for (; i19 < 6; i19++) { mix(i19); in_i19: {
long long v20 = ((unsigned)g0 + (char)(32767));
v17 *= (unsigned long)(+((signed char)v20));
if (((long)(int)((long)((double)(short)(v20) - (float)(short)(g0) / 0.7f)) - (int)((_Bool)v20))) {
short v22 = (*(a3 + (unsigned)(((long)((float)(short)(g1) + (float)(short)(i19) / 0.7f))) % 8));
mix(record.m1 = ((long)((double)(short)(v22) * (double)(short)(g1) / 0.7f)));
if (((v17 ? i19 : record.m0) % (((v17 % ((g1 & 1023) + 1)) & 1023) + 1))) goto past23; {
short v24 = g1;
switch (((long)((float)(short)(v20) - (float)(short)(i19) / 0.7f)) % 7 * 1000) { case -1000: {
short v26 = ((unsigned long long)(g0 % ((v22 & 1023) + 1))); (void)&v26;
mix(f4(((-2147483647) % ((v26 & 1023) + 1)), (*(a2 + (unsigned)(((long)((float)(short)(v26) * (float)(short)(g0) / 16))) % 8)), ((short)v20)));
mix(f4(((long)(int)record.m0 + (int)v26), ((i19 >> (record.m1 & 31)) % 10u), ((unsigned)v17 << (v26 & 31))));
mix(f4(v17, ((v24 | v20) ? ((long)i19) : ((unsigned)(2147483647) << (('\377') & 31))), (g1 / ((record.m1 & 1023) + 1))));
mix(v26);
} break;
default: {
short v27 = ((unsigned long)g1 - (long)(7));
mix(f4(((long)((double)(short)(record.m0) + (float)(short)(v24) / 3.0)), ((unsigned)v24 + (char)v27), (v27 / -2L)));
mix(v27);
} }
v24 *= (unsigned long)(v17 >> (((long)(int)(7) * (int)v17) & 31));
mix(v24);
} past23: ;
{ int i29 = 0; top_i29: {
long v30 = ((i19 | i19) ? (v17 >> (i19 & 31)) : g1); (void)&v30;
if ((i19 == v30)) goto past31; {
int v32 = (((short)v17 * (signed char)(32767)) ^ (v22 / ((g1 & 1023) + 1)));
if (v17) continue;
if ((((long)((float)(short)(i19) * (float)(short)(record.m0) / 16)) <= ((unsigned long)v20 << (v22 & 31)))) continue;
mix(v32);
} past31: ;
if (a2[(unsigned)((((float)(short)(v30) * (double)(short)((0x7fffffffffffffff)) / 0.7f) < record.m1)) % 8]) break;
switch ((((5L) ? v22 : i29) / (((g0 & g1) & 1023) + 1)) % 7 * 1) { case -1: {
short v34 = (((unsigned long long)record.m1) ? ((unsigned long)i29 - (long)record.m0) : (0x80000000));
mix((((g0 >> (((long)(int)v17 - (int)i29) & 31)) >> ((((float)(short)(v34) + (float)(short)(g1) / 16) < (1)) & 31)) / ((((unsigned)(v30 >> (i19 & 31)) + (char)(((double)(short)((0x7fffffffffffffff)) * (double)(short)(record.m0) / 0.7f) < (65535))) & 1023) + 1)));
record.m0 |= (!i29);
mix(v34);
} break;
case 0: {
_Bool v35 = (((short)v20 - (signed char)record.m0) <= v30);
v22 |= (*(a2 + (unsigned)((v35 ? (077) : v22)) % 8));
mix(v35);
} break;
default: {
char v39 = (v30 % 16);
mix(((short)((v17 ? v39 : v20) % ((((v22 >> (v20 & 31)) ? ((unsigned long)(077) - (long)v39) : (record.m0 ? record.m0 : v22)) & 1023) + 1)) + (signed char)((unsigned)((unsigned)record.m0 << (g0 & 31)) << (((unsigned long)v30) & 31))));
mix(((long)((float)(short)((((unsigned)(1) + (int)('\377')) & ((unsigned long)g1 << (record.m0 & 31)))) - (double)(short)(((unsigned)((077) % ((v30 & 1023) + 1)) * (unsigned)(32767))) / 3.0)));
mix(v39);
}
case 1: {
long v36 = v20;
g0 >>= ((i19 % 3) & 15) + 1;
mix(v22 = ((!g0) % 3));
record.m0 = (((unsigned long)v36 << (((long)(int)v20 - (int)(-2147483647)) & 31)) < (sizeof(v30 + 0) + i29));
mix(v36);
} break;
case 2: {
_Bool v37 = (((short)v20 * (signed char)(5L)) <= v20);
mix(v20 = (i19 / 3));
mix(f4(((long)(int)(0x7fffffffffffffff) - (int)i29), ((long long)record.m0), (v37 ? (-1) : g0)));
mix(v37);
} break;
case 3: {
int v38 = ((unsigned long)((0x7fffffffffffffff) ? i19 : (128)) + (long)(sizeof(v22 + 0) + record.m0));
mix(f4((((float)(short)(record.m0) + (double)(short)(i19) / 16) < i19), ((long)((float)(short)((128)) - (double)(short)((0x80000000)) / 16)), ((128) && v30)));
mix(v38);
}  }
mix(v30);
} if (++i29 < 5) goto top_i29; }
mix(v22);
} else {
long long v40 = (((double)(short)((65535)) - (double)(short)(g0) / 0.7f) < (32767));
switch ((((float)(short)(g0) - (float)(short)(g1) / 0.7f) < record.m0) % 7 * 1) { 
case -1: {
char v42 = ((short)(1234567890123L) * (signed char)v17);
if (record.m0) continue;
if (v17) continue;
mix(v42);
}  }
record.m0 /= ((~(~v17)) & 15) + 1;
g0 *= (unsigned long)((v20 ? v17 : i19) % (((sizeof(v40 + 0) + record.m0) & 1023) + 1));
mix(v40);
}
mix(v20);
} } }
mix(v17);
} printf("%lx\n", hash);
{
signed char v44 = ((unsigned long)record.m0 << ((~g0) & 31));
v44 >>= ((g1 / ((g0 & 1023) + 1)) & 15) + 1;
mix(v44);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
