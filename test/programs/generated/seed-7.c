int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; unsigned m0 : 17; long m1; unsigned m2; int m3 : 14; } record = { 32767, -2147483647, 65535, 0x80000000 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned char g0 = 0;
unsigned long long g1 = 4294967295u;
short g2 = 65535;
long long g3 = 1234567890123L;
long g4 = 2;
signed char a5[8] = { 128, 2147483647, -1, 3u };
unsigned short f6(_Bool p7, unsigned char p8, long long p9) { {
short v10 = ((long)(int)((unsigned long)(0) << (g3 & 31)) + (int)g1); (void)&v10;
if ((p7 & ((unsigned)record.m2 - (char)(5L)))) {
_Bool v12 = ((record.m3 ^ g4) ? (record.m0 % 10u) : ((unsigned long)g2)); (void)&v12;
switch ((record.m2 / ((record.m3 & 1023) + 1)) % 7 * 1000) { case -1000: {
signed char v14 = ((v12 >> (g3 & 31)) >> (((unsigned)v10 << ((32767) & 31)) & 31)); (void)&v14;
(*(a5 + (unsigned)((g2 / -7)) % 8)) = (-(short)(sizeof(p7 + 0) + (65535)));
mix((((double)(short)((record.m2 ? ((_Bool)(0xffffffffffffffffUL)) : ((short)g1 + (signed char)record.m3))) + (float)(short)(((int)(~(7)))) / 0.7f) < ((unsigned long)g0 << (p9 & 31))));
;
mix(v14);
} break;
default: {
unsigned char v16 = ((long long)((unsigned long)(128) << ((0x80000000) & 31))); (void)&v16;
mix(g2 = (((float)(short)(v10) - (float)(short)((2147483647)) / 3.0) < ((unsigned)record.m1 * (char)record.m2)));
mix((((long)((double)(short)((-(short)(3u))) * (double)(short)((v12 ? (128) : g2)) / 0.7f)) >> (((unsigned short)(0)) & 31)));
mix(v16);
}
case 0: {
unsigned long v15 = (sizeof((-(unsigned long)p7) + 0) + ((128) ? p8 : p7)); (void)&v15;
a5[(unsigned)(g0) % 8] -= (unsigned long)((short)g4 - (signed char)record.m3);
mix(v15);
} break; }
mix(v12);
} else {
unsigned v17 = (-(short)g2); (void)&v17;
mix(((char)(sizeof(record.m0 + 0) + v17)));
mix(v17);
}
;
g3 >>= ((-(unsigned)p8) & 15) + 1;
mix(v10);
} return ((p8 % -2L) & p9); }
unsigned f18(unsigned p19, unsigned char p20, signed char p21) { {
unsigned char v22 = (sizeof(((3u) / -2L) + 0) + ((long)(int)record.m1 * (int)g4)); (void)&v22;
switch (((long)((float)(short)(record.m0) + (float)(short)(v22) / 0.7f)) % 7 * 1) { case -1: {
unsigned char v24 = ((g0 <= (7)) % 3);
p20 ^= ((sizeof((077) + 0) + g0) / 10u);
record = spare;
mix(g4 = ((long)((double)(short)((-128)) - (float)(short)(('\377')) / 0.7f)));
mix(v24);
} break;
case 0: {
unsigned v25 = a5[(unsigned)((p19 >> (record.m2 & 31))) % 8];
record.m1 += (unsigned long)((long)(int)(0) * (int)(((double)(short)((127)) + (double)(short)(v22) / 3.0) < p20));
mix(f6((((double)(short)(g1) * (double)(short)(v25) / 3.0) < (-128)), ((int)(record.m1 / -2L)), ((unsigned)(0) << (v25 & 31))));
mix(v25);
} break;

case 1: {
short v26 = (((unsigned)v22 << (record.m0 & 31)) >> (record.m0 & 31));
record.m2 >>= ((sizeof(record.m0 + 0) + ((short)g0 + (signed char)record.m2)) & 15) + 1;
;
mix(v26);
} break; }
{ int i29 = 0; do {
unsigned char v30 = (((float)(short)((1)) + (float)(short)((0x80000000)) / 16) < g2); (void)&v30;
{ int i32 = 0; do {
char v33 = (((double)(short)((0)) - (double)(short)(g2) / 3.0) < p21);
spare = record;
record.m0 = record.m3;
mix(v33);
} while (++i32 < 4); }
spare = record;
mix(v30);
} while (++i29 < 3); }
mix(v22);
} return ((long)((float)(short)(p19) - (float)(short)(record.m3) / 3.0)); }
short f34(long p35, unsigned long long p36, signed char p37) { {
unsigned v38 = (-(unsigned long)(7));
p36 |= ((unsigned)((unsigned)p37 << (g2 & 31)) + (char)(record.m1 != p37));
p35 >>= (((long)(int)(((double)(short)((2147483647)) - (float)(short)(p36) / 16) < v38) * (int)(sizeof((7) + 0) + record.m1)) & 15) + 1;
mix(v38);
} return g0; }
int main(void) {
{
int v39 = ((long)((float)(short)(record.m0) + (double)(short)(g4) / 16));
record.m2 *= (unsigned long)(((double)(short)(record.m1) - (double)(short)(record.m2) / 16) < g0);
mix(v39);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%ld ", (long)g4);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
