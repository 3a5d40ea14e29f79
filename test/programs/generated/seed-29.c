int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; short m0; int m1; short m2; int m3; int m4 : 28; } record = { 0xffffffffffffffffUL }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long g0 = 1;
unsigned a1[8] = { 255, 0x7fffffffffffffff, 0x80000000, 4294967295u, 3u, 0, 0x7fffffffffffffff };
unsigned char f2(unsigned p3, long long p4, unsigned long p5) { {
_Bool v6 = (((unsigned)record.m1 << (record.m0 & 31)) / 10u);
if ((sizeof(p5 + 0) + record.m0)) goto past7; {
short v8 = (p4 >> ((0x7fffffffffffffff) & 31));
spare = same(record);
mix(v8);
} past7: ;
;
mix(v6);
} return ((short)((short)record.m3 * (signed char)(4294967295u)) + (signed char)(0xffffffffffffffffUL)); }
int main(void) {
{
long v9 = ((signed char)g0);
record.m2 = ((long)((float)(short)(((unsigned)v9 + (char)record.m0)) - (float)(short)(((-128) || g0)) / 3.0));
mix(v9);
} printf("%lx\n", hash);
{
long v10 = ((record.m2 >> (g0 & 31)) | record.m0);
spare = record;
mix(v10);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)record.m4);
printf("%ld ", (long)g0);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
