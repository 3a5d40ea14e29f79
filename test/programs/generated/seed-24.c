int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; long long m0; unsigned m1 : 28; unsigned char m2; signed char m3; } record = { 127, -1, 2, 128 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long long g0 = -128;
_Bool g1 = 4294967295u;
unsigned short a2[8] = { 0, 5L };
_Bool a3[8] = { 2, 7, 127 };
unsigned char f4(unsigned long long p5, _Bool p6, signed char p7) { {
long long v8 = (!g0); (void)&v8;
for (int i10 = 0; i10 < 6; i10++) {
unsigned v11 = ((long)((float)(short)(record.m1) * (double)(short)(v8) / 0.7f));
if (p5) continue;
{ int i13 = 0; do {
short v14 = (-(unsigned long)g1);
if (((unsigned long)(sizeof((2147483647) + 0) + (2147483647)) << (record.m0 & 31))) break;
;
mix(v14);
} while (++i13 < 1); }
mix(v11);
}
p6 /= (p5 & 15) + 1;
mix(--step);
mix(v8);
} return ((long)(int)((long)((float)(short)(record.m2) * (double)(short)(p6) / 0.7f)) + (int)g1); }
_Bool f15(long p16, int p17, unsigned p18) { {
unsigned short v19 = (+record.m2); (void)&v19;
if ((+((unsigned)p16 << (g1 & 31)))) goto past20; {
long long v21 = ((unsigned long)(-1) - (long)record.m2);
mix(p16 = (((double)(short)(record.m2) + (double)(short)(p18) / 3.0) < p17));
mix(++small);
mix(v21);
} past20: ;
if ((v19 ? (sizeof(record.m2 + 0) + (0)) : record.m3)) {
unsigned char v23 = p16;
if (((p16 >> (g1 & 31)) | record.m3)) {
long long v25 = ((unsigned long)(-1) << (p17 & 31));
g1 *= (unsigned long)((long)(int)(4294967295u) - (int)((long)(int)v19 - (int)v23));
mix(record.bits3--);
spare = record;
mix(v25);
} else {
unsigned long v26 = (((unsigned long)g0 - (long)v23) | ((0xffffffffffffffffUL) % (((0) & 1023) + 1)));
record.m1 *= (unsigned long)((short)g0 + (signed char)record.m2);
mix((((long)(int)g1 * (int)(sizeof(p17 + 0) + record.m3)) / 10u));
mix(v26);
}
record.m2 |= (-(short)record.m2);
mix(v23);
} else {
signed char v27 = ((long)(int)((long)(int)record.m2 * (int)record.m3) - (int)g0);
mix(v19 = (p17 ? (0x80000000) : (077)));
mix(v27);
}
mix(v19);
} return (-(unsigned)((long)((float)(short)(record.m1) * (double)(short)(record.m2) / 0.7f))); }
int main(void) {
{
signed char v28 = ((record.m0 >> ((4294967295u) & 31)) >> (record.m0 & 31)); (void)&v28;
record.m3 += (unsigned long)((unsigned)(((float)(short)((1234567890123L)) * (double)(short)((-1)) / 16) < record.m2) * (int)((32767) | record.m0));
mix(v28);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
