int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; long long m0; long m1; unsigned short m2; } record = { '\377', 1234567890123L, 1 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
signed char g0 = 0x7fffffffffffffff;
int g1 = 5L;
char g2 = 'a';
long long g3 = 0xffffffffffffffffUL;
unsigned long g4 = -128;
unsigned a5[8] = { 65535, 'a' };
unsigned a6[8] = { 5L, -2147483647, 'a', 'a', 0x7fffffffffffffff, -1 };
signed char f7(short p8, char p9, unsigned short p10) { {
unsigned long long v11 = (sizeof(g2 + 0) + g4); (void)&v11;
(*(a6 + (unsigned)(((long)(int)record.m0 * (int)(5L))) % 8)) ^= (-(short)(v11 & p10));
{ int i13 = 0; top_i13: {
signed char v14 = (sizeof(v11 + 0) + p10); (void)&v14;
p8 |= ((unsigned long)v14 - (long)a6[(unsigned)(g0) % 8]);
(*(a5 + (unsigned)((i13 / ((g0 & 1023) + 1))) % 8)) = (g0 / (((v11 ? (0) : p8) & 1023) + 1));
mix(v14);
} if (++i13 < 4) goto top_i13; }
mix(v11);
} return g2; }
long f15(unsigned char p16, long long p17, _Bool p18) { {
int v19 = ((long)(int)g3 - (int)(1234567890123L));
for (int i21 = 0; i21 < 5; i21++) {
short v22 = ((short)i21 - (signed char)p16);
if ((sizeof(a5[(unsigned)(v22) % 8] + 0) + (g0 >> (record.m1 & 31)))) goto past23; {
unsigned long long v24 = (+a5[(unsigned)((0)) % 8]);
(*(a6 + (unsigned)((p16 & g0)) % 8)) -= (unsigned long)(((unsigned short)v22) ^ (((double)(short)(g2) * (float)(short)(p17) / 3.0) < g2));
spare = record;
mix(f7((((double)(short)(record.m0) * (float)(short)((077)) / 16) < g0), ((unsigned long)v24), (v24 ? v22 : g0)));
mix(v24);
} past23: ;
if (((sizeof(g4 + 0) + (-1)) & ((-128) ^ g1))) {
char v26 = (g1 & ((long)(int)(65535) + (int)record.m2));
mix(step++);
mix(v26);
} else {
long long v27 = (sizeof(record.m1 + 0) + record.m0); (void)&v27;
mix(p16 = ((record.m0 / ((v27 & 1023) + 1)) > (-(short)(0xffffffffffffffffUL))));
if (((long)(int)(+g0) * (int)(('a') == g4))) continue;
record.m2 = (((long)((float)(short)(g3) + (double)(short)((32767)) / 16)) || (g0 >> ((-1) & 31)));
mix(v27);
}
mix(v22);
}
(*(a5 + (unsigned)(((long)g2)) % 8)) -= (unsigned long)((long)((double)(short)((127)) + (double)(short)(p17) / 3.0));
mix(p17);
mix(v19);
} return ((short)record.m1 + (signed char)(3u)); }
int main(void) {
{
unsigned long v28 = g1; (void)&v28;
spare = record;
mix(v28);
} printf("%lx\n", hash);
{
signed char v29 = ((long)((float)(short)(record.m1) * (double)(short)((0xffffffffffffffffUL)) / 16));
;
mix(f7((-(unsigned)(1)), (g1 % 10u), (g3 != (1234567890123L))));
mix(v29);
} printf("%lx\n", hash);
{
unsigned short v30 = ((('a') ? g1 : g4) % ((record.m2 & 1023) + 1)); (void)&v30;
mix(g3 = ((long)((double)(short)(record.m2) + (double)(short)(record.m0) / 0.7f)));
mix(v30);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%ld ", (long)g4);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
