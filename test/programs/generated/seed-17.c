int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; long long m0; unsigned char m1; unsigned long m2; unsigned m3 : 2; signed char m4; int m5 : 8; } record = { -1, 5L, -2147483647, 4294967295u, 0xffffffffffffffffUL, 077 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long long g0 = 'a';
_Bool g1 = 255;
unsigned long g2 = 077;
_Bool g3 = 'a';
int a4[8] = { 1234567890123L, -128, 255, 0xffffffffffffffffUL };
unsigned a5[8] = { 5L, 0x7fffffffffffffff, 0, 0xffffffffffffffffUL, 4294967295u };
char f6(short p7, unsigned p8, signed char p9) { {
unsigned long v10 = ((sizeof((077) + 0) + (32767)) / (((7) & 1023) + 1));
if (((long)((float)(short)((3u)) + (double)(short)(record.m3) / 3.0))) goto past11; {
long long v12 = ((unsigned long)(record.m2 % ((p7 & 1023) + 1)) << (record.m1 & 31));
if ((((unsigned)(255) << (g1 & 31)) ? (p7 ? (2) : p8) : ((32767) != (32767)))) {
short v14 = (((float)(short)(g2) * (double)(short)(record.m0) / 16) < (record.m1 >> ((4294967295u) & 31))); (void)&v14;
record = spare;
;
g3 &= g3;
mix(v14);
} else {
unsigned v15 = ((unsigned long)(g1 >> (p9 & 31)));
;
;
;
mix(v15);
}
record = spare;
if (a5[(unsigned)((p7 && record.m2)) % 8]) goto past16; {
unsigned long long v17 = record.m4;
mix(++small);
mix(v17);
} past16: ;
mix(v12);
} past11: ;
mix(v10);
} return (sizeof(p9 + 0) + (2147483647)); }
unsigned f18(unsigned short p19, unsigned long long p20, long p21) { {
long long v22 = (((unsigned long long)g3) & record.m4);
mix(f6(((short)record.m5 - (signed char)record.m4), record.m3, ((unsigned)g1 * (int)(5L))));
for (int i24 = 0; i24 < 5; i24++) {
unsigned long v25 = (g2 | (32767)); (void)&v25;
if (((short)((long)((double)(short)(record.m5) - (double)(short)(i24) / 16)) - (signed char)((short)(4294967295u) - (signed char)record.m4))) goto past26; {
unsigned long v27 = (sizeof(record.m1 + 0) + (record.m0 & v25));
g3 = (record.m4 >> ((g0 ^ (128)) & 31));
if (((long)(int)record.m5 + (int)(+i24))) break;
mix(v25 = ((255) % 3));
mix(v27);
} past26: ;
switch ((record.m1 ? (v22 % (((-1) & 1023) + 1)) : g3) % 7 * 1) { case -1: {
short v29 = ((unsigned long)(((double)(short)(g1) - (double)(short)((0x7fffffffffffffff)) / 16) < p20) << (p21 & 31));
g1 = (((unsigned long long)v25) < (((float)(short)(i24) + (double)(short)(v29) / 0.7f) < record.m4));
mix(v29);
} break;
default: {
unsigned char v32 = (v25 ? record.m1 : (record.m4 < (3u)));
p19 = ((-(short)(p20 ^ g2)) ? (record.m0 / -2L) : ((-128) & record.m2));
record.m4 += (unsigned long)(((long)(int)(7) - (int)v32) / 10u);
mix(v32);
}
case 0: {
unsigned long long v30 = ((record.m1 / ((g0 & 1023) + 1)) % 3); (void)&v30;
mix(f6(((unsigned long)record.m4 - (long)p21), ((long)((float)(short)(record.m5) - (double)(short)(g0) / 16)), ((short)record.m3 + (signed char)g3)));
mix(v30);
} break;
case 1: {
unsigned v31 = ((long)((float)(short)(record.m3) * (float)(short)(g0) / 0.7f)); (void)&v31;
mix(small++);
mix(f6(((long)((float)(short)(g0) * (double)(short)(g2) / 0.7f)), ((32767) ? (p20 & v22) : ((short)g2 - (signed char)record.m3)), (g0 % 10u)));
mix(v31);
} break; }
p20 = ((short)(((unsigned)(2147483647) - (int)record.m3) >> ((3u) & 31)));
mix(v25);
}
a4[(unsigned)(((077) & v22)) % 8] %= (((short)(g0 && g0) * (signed char)(record.m2 >> (record.m0 & 31))) & 15) + 1;
mix(v22);
} return ((unsigned long)(4294967295u) << ((((float)(short)(p21) + (float)(short)(g2) / 16) < g2) & 31)); }
int main(void) {
{
unsigned long v33 = (((long)(int)(2) * (int)(4294967295u)) % -2L);
{ int i35 = 0; top_i35: {
long long v36 = ((32767) % (((0xffffffffffffffffUL) & 1023) + 1));
mix(small++);
mix((((long)((double)(short)(record.m4) * (double)(short)(g3) / 3.0)) >> (((long long)((5L) ? g0 : record.m3)) & 31)));
mix(v36);
} if (++i35 < 6) goto top_i35; }
mix(v33);
} printf("%lx\n", hash);
{
short v37 = (((unsigned long)record.m4 << ((255) & 31)) % 10u); (void)&v37;
if ((-(unsigned)record.m3)) goto past38; {
int v39 = ((unsigned)((short)record.m3 + (signed char)record.m5) - (unsigned)g3); (void)&v39;
if (((short)(record.m0 >> (v39 & 31)) - (signed char)g0)) goto past40; {
unsigned long long v41 = (v37 ^ ('a'));
switch ((record.m2 >> ((-1) & 31)) % 7 * 1000) { case -1000: {
unsigned long long v43 = ((long)(int)((long)((float)(short)(record.m0) + (double)(short)(record.m1) / 0.7f)) + (int)(v39 ? (7) : record.m0));
v41 = (((float)(short)((g0 && g2)) * (float)(short)(((char)record.m1)) / 16) < (record.m4 | (0x80000000)));
mix(++small);
mix(f18((sizeof(g3 + 0) + g3), (g3 >> (((32767) ? record.m2 : (32767)) & 31)), ((short)g3 + (signed char)g3)));
mix(v43);
} break;
 }
mix(v41);
} past40: ;
mix(v39);
} past38: ;
for (int i46 = 0; i46 < 2; i46++) {
unsigned short v47 = ((long)((double)(short)(record.m0) * (double)(short)((2)) / 16));
g1 += (unsigned long)((((float)(short)(g2) + (float)(short)(g3) / 16) < record.m3) / ((record.m5 & 1023) + 1));
mix(v47);
}
mix(v37);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)record.m4);
printf("%ld ", (long)record.m5);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
