int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; long long m0; unsigned m1 : 14; long long m2; unsigned m3 : 18; unsigned m4 : 4; } record = { 128, 0x80000000 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned char g0 = 0;
long long a1[8] = { 0, 32767 };
unsigned short a2[8] = { 7, 128, 7, 4294967295u };
signed char f3(int p4, long long p5, long p6) { {
unsigned long long v7 = (record.m2 / -2L);
mix(record.m1 = (-(unsigned long)((unsigned)p6 << (record.m1 & 31))));
record.m0 *= (unsigned long)((record.m1 && g0) / -2L);
mix(v7);
} return (record.m0 <= a1[(unsigned)(record.m4) % 8]); }
unsigned long long f8(unsigned long p9, _Bool p10, _Bool p11) { {
long long v12 = (p9 / -7);
mix(p10 = ((('a') ^ record.m4) ? ((long)((double)(short)(p11) - (float)(short)(record.m4) / 16)) : p11));
;
record = spare;
mix(v12);
} return (p9 >> (((unsigned)record.m1 + (unsigned)record.m4) & 31)); }
int main(void) {
{
unsigned char v13 = (record.m2 % 10u);
if ((((long)((float)(short)(g0) + (double)(short)((2)) / 0.7f)) % (((record.m0 != record.m1) & 1023) + 1))) goto past14; {
unsigned long v15 = ((unsigned long)((unsigned)record.m3 << (record.m2 & 31)) << ((2147483647) & 31)); (void)&v15;
{ int i17 = 0; top_i17: {
signed char v18 = (((0) == record.m1) >> ((0) & 31));
if ((((long)(int)v15 * (int)('\377')) == (5L))) goto past19; {
unsigned v20 = (((unsigned long)i17 * (long)v18) ^ v13); (void)&v20;
if (v15) goto past21; {
unsigned v22 = (record.m0 > ((long)(int)(1234567890123L) - (int)record.m0)); (void)&v22;
v15 = ((long)(((long)(int)(32767) - (int)g0) != (v18 >= (3u))));
mix(v22);
} past21: ;
switch (record.m1 % 7 * 1) { case -1: {
unsigned long long v24 = ((record.m1 ? v20 : (7)) >> ((g0 ^ record.m4) & 31)); (void)&v24;
record.m3 %= ((((unsigned long)(3u)) ? record.m2 : (077)) & 15) + 1;
record.m2 &= (((float)(short)(('\377')) * (float)(short)(v15) / 3.0) < ((unsigned)i17 << (v24 & 31)));
mix(v24);
} 
 }
mix(v20);
} past19: ;
g0 = ((long)((float)(short)((record.m2 >> (g0 & 31))) + (float)(short)((sizeof((65535) + 0) + v18)) / 16));
mix(v18);
} if (++i17 < 4) goto top_i17; }
switch ((v15 != record.m0) % 7 * 1) { case -1: {
long long v27 = ((unsigned)((unsigned)record.m1 - (unsigned)record.m2) << (record.m1 & 31));
if (((long)((float)(short)(record.m4) - (float)(short)(record.m4) / 3.0))) goto past28; {
unsigned long v29 = ((unsigned long long)((long)((double)(short)((0x7fffffffffffffff)) - (double)(short)((65535)) / 16))); (void)&v29;
v27 = ((unsigned)((long)((double)(short)(record.m3) * (float)(short)(v13) / 16)) << ((-(short)v27) & 31));
a2[(unsigned)(((unsigned long)record.m1 << (record.m1 & 31))) % 8] ^= ((record.m0 / (((7) & 1023) + 1)) % ((record.m3 & 1023) + 1));
spare = same(record);
mix(v29);
} past28: ;
if ((v13 >> ((record.m1 | g0) & 31))) goto past30; {
unsigned long v31 = (((unsigned long)record.m4 * (long)(-1)) % ((record.m3 & 1023) + 1));
mix((((long)((double)(short)(record.m4) + (float)(short)(v13) / 0.7f)) <= ((unsigned long long)v31)));
a2[(unsigned)(((_Bool)record.m0)) % 8] = ((unsigned long)((long)((float)(short)(record.m0) * (double)(short)((2)) / 0.7f)) * (long)(~((unsigned long)(0) * (long)record.m1)));
mix(v31);
} past30: ;
mix(v27);
} break;
default: {
long v32 = (v13 | ((long)((double)(short)(v13) + (double)(short)((2)) / 16)));
(*(a1 + (unsigned)((record.m4 >> (('\377') & 31))) % 8)) ^= (!record.m2);
mix(v32);
} }
mix(v15);
} past14: ;
mix(v13);
} printf("%lx\n", hash);
{
_Bool v33 = ((unsigned long)record.m0 << (((unsigned long)record.m2 << ((0) & 31)) & 31));
record.m4 = ((long)(int)(~('a')) * (int)a2[(unsigned)(record.m3) % 8]);
if (record.m2) goto past34; {
signed char v35 = ((record.m2 % ((record.m0 & 1023) + 1)) & ((long)((double)(short)(record.m2) + (double)(short)((2147483647)) / 0.7f)));
switch (((v35 ? (4294967295u) : g0) >> (v33 & 31)) % 7 * 1000) { 
case -1000: {
unsigned long long v37 = (((2) ? record.m3 : record.m0) | (0)); (void)&v37;
if (((long)(int)(record.m2 >> (record.m1 & 31)) * (int)v33)) goto past38; {
unsigned char v39 = (((4294967295u) ? v35 : v35) | v35);
spare = same(record);
mix(v39);
} past38: ;
mix(small++);
{ int i41 = 6; while (i41--) {
unsigned long v42 = record.m4;
g0 ^= (((double)(short)(v33) * (float)(short)(v37) / 0.7f) < ((char)i41));
mix(g0 = (sizeof((2147483647) + 0) + (4294967295u)));
v37 &= ((0xffffffffffffffffUL) & (((double)(short)(('a')) + (double)(short)((2147483647)) / 16) < (2147483647)));
mix(v42);
} }
mix(v37);
} 
case 0: {
signed char v43 = (((float)(short)((0xffffffffffffffffUL)) + (double)(short)((2)) / 0.7f) < ((long)(int)g0 + (int)record.m0)); (void)&v43;
switch ((((int)record.m4) | record.m3) % 7 * 1000) { case -1000: {
_Bool v45 = ((short)(record.m1 || v35) * (signed char)record.m2); (void)&v45;
a2[(unsigned)((*(a1 + (unsigned)(v45) % 8))) % 8] = ((unsigned short)((32767) % 10u));
mix(f3((record.m4 % 16), ((short)v45 * (signed char)v35), ((unsigned long)record.m2 << (v33 & 31))));
;
mix(v45);
} break;
case 0: {
char v46 = (-(short)(v33 ? (32767) : record.m0)); (void)&v46;
v46 -= (unsigned long)(v35 ? ((short)v46 * (signed char)record.m0) : record.m4);
;
mix(small++);
mix(v46);
} 
default: {
signed char v48 = (((short)record.m1 * (signed char)g0) / 16);
(*(a1 + (unsigned)(((signed char)record.m2)) % 8)) %= ((((float)(short)(record.m1) - (double)(short)(record.m1) / 16) < (v33 % ((record.m2 & 1023) + 1))) & 15) + 1;
mix(v48);
}
case 1000: {
char v47 = ((unsigned short)((long)((double)(short)(v43) * (double)(short)(record.m0) / 0.7f))); (void)&v47;
record.m0 *= (unsigned long)((long)((float)(short)((0xffffffffffffffffUL)) - (float)(short)(v43) / 3.0));
mix(v47);
} break; }
mix(record.bits3--);
mix(v43);
} break;
case 1000: {
signed char v49 = (record.m1 % 16);
mix(record.m4 = (sizeof(v35 + 0) + ((int)record.m3)));
mix(record.m4 = ((long)((float)(short)((7)) - (float)(short)(v33) / 0.7f)));
mix(v49);
}  }
mix(v35);
} past34: ;
mix(v33);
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
