int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; unsigned char m0; unsigned m1 : 15; long long m2; } record = { 65535 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
char g0 = 65535;
long g1 = '\377';
int g2 = -1;
_Bool g3 = 128;
_Bool a4[8] = { 4294967295u, 127, 3u, 7, 2147483647, 1, 1, 0x80000000 };
char f5(unsigned p6, signed char p7, char p8) { {
_Bool v9 = ((unsigned long)((long)((double)(short)(record.m0) - (double)(short)(record.m2) / 0.7f)) - (long)((short)g3 * (signed char)g1));
mix(((unsigned)((g0 | (g2 ? (-2147483647) : (3u))) ? ((short)record.m2 - (signed char)g3) : (g2 ? p8 : (1))) << ((((long)(int)(((float)(short)(g1) + (float)(short)(record.m1) / 0.7f) < (127)) + (int)v9) % ((((unsigned)((7) % ((g2 & 1023) + 1)) << ((g1 >> (p8 & 31)) & 31)) & 1023) + 1)) & 31)));
if (((short)(g1 <= p7) * (signed char)v9)) goto past10; {
unsigned v11 = record.m2;
{ int i13 = 0; top_i13: {
int v14 = ((long)(int)g0 + (int)(32767)); (void)&v14;
g1 -= (unsigned long)((long)((double)(short)(('\377')) * (float)(short)(v11) / 16));
mix(p6 = ((short)(record.m1 ^ p8)));
mix(v14);
} if (++i13 < 6) goto top_i13; }
mix(v11);
} past10: ;
mix(v9);
} return ((unsigned)a4[(unsigned)(p6) % 8] + (char)(~p8)); }
short f15(int p16, long long p17, long p18) { {
char v19 = ((char)(~(5L)));
record.m2 = (((double)(short)((g2 / 16)) - (float)(short)((record.m1 / 10u)) / 3.0) < ((long)(int)g3 * (int)(0xffffffffffffffffUL)));
mix(v19);
} return record.m0; }
int main(void) {
{
int v20 = (record.m2 % -7); (void)&v20;
{ int i22 = 2; while (i22--) {
unsigned long long v23 = ((~v20) ^ (g2 || record.m2)); (void)&v23;
mix((*(a4 + (unsigned)((((unsigned long long)g1) ? ((g0 | g1) % 3) : ((long)(int)(255) * (int)g3))) % 8)));
mix(record.m1 = (+record.m0));
if (((long)(int)(sizeof((0x80000000) + 0) + v20) * (int)record.m0)) goto past24; {
short v25 = ((sizeof(g2 + 0) + (-128)) | ((short)v23 * (signed char)v20));
mix(++small);
mix(((+(v20 | g2)) ? ((long)(int)((0) % ((v25 & 1023) + 1)) - (int)(sizeof(g0 + 0) + (-128))) : ((short)((i22 == g1) >> (((unsigned)i22 + (unsigned)record.m1) & 31)) + (signed char)((long)(int)((short)v25 + (signed char)record.m1) * (int)((long)(int)g2 - (int)record.m0)))));
mix(v20 = (g2 & (v23 / ((g1 & 1023) + 1))));
mix(v25);
} past24: ;
mix(v23);
} }
v20 = record.m1;
;
mix(v20);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
