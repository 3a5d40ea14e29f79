int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; char m0; unsigned m1 : 3; unsigned m2 : 10; } record = { '\377' }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
_Bool g0 = 0x80000000;
signed char g1 = 4294967295u;
short g2 = 0;
unsigned long g3 = 'a';
int g4 = 'a';
unsigned long a5[8] = { 4294967295u, 'a', 2147483647, 0x7fffffffffffffff, -128 };
long a6[8] = { 3u, 4294967295u, -1, 2147483647, -2147483647, 128, 1234567890123L, 7 };
char f7(unsigned long p8, char p9, _Bool p10) { {
signed char v11 = (g2 & ((long long)g0));
mix(small++);
{ int i13 = 0; if (((short)p8 * (signed char)g1)) goto in_i13; for (; i13 < 1; i13++) { mix(i13); in_i13: {
signed char v14 = (p9 ? ((unsigned)v11 << ((32767) & 31)) : ((0xffffffffffffffffUL) ? g0 : p10));
switch ((sizeof((record.m2 / (((127) & 1023) + 1)) + 0) + (3u)) % 7 * 1000) { case -1000: {
unsigned long long v16 = ((long)((float)(short)(v11) + (float)(short)(g1) / 16));
mix(p10);
mix(step++);
spare = record;
mix(v16);
} break;
case 0: {
char v17 = ((long long)g0); (void)&v17;
mix(step++);
;
record.m2 &= ((unsigned)(0x80000000) - (unsigned)(0x80000000));
mix(v17);
} break;

case 1000: {
unsigned short v18 = (i13 == record.m1);
record = spare;
if ((record.m2 ? i13 : ((long)(int)record.m2 + (int)(1234567890123L)))) break;
mix(v18);
} break;
case 2000: {
unsigned v19 = (!((long)((double)(short)(g3) - (double)(short)(record.m0) / 3.0)));
p9 %= (((unsigned)g1) & 15) + 1;
g3 /= (((g3 == (32767)) || g2) & 15) + 1;
g1 *= (unsigned long)record.m2;
mix(v19);
} break;
case 3000: {
short v20 = ((1234567890123L) ^ ((long)(int)record.m2 * (int)p8));
mix(small++);
mix(v20);
}  }
mix(v14);
} } }
mix(v11);
} return (sizeof(p10 + 0) + g2); }
unsigned long long f22(int p23, _Bool p24, unsigned short p25) { {
unsigned long v26 = (sizeof(((unsigned long)g0 - (long)('\377')) + 0) + ((long)((double)(short)((2147483647)) - (float)(short)((2)) / 0.7f)));
mix(f7(p25, ((unsigned)(p25 >> (record.m0 & 31)) - (int)(g4 >= g2)), ((short)v26 + (signed char)(4294967295u))));
mix(v26);
} return (sizeof(g3 + 0) + p23); }
int main(void) {
{
_Bool v27 = g3;
{ int i29 = 6; while (i29--) {
int v30 = ((2147483647) % 16); (void)&v30;
v27 ^= ((short)v30 - (signed char)(*(a5 + (unsigned)((077)) % 8)));
v27 >>= ((((double)(short)(record.m2) - (float)(short)((2)) / 16) < record.m1) & 15) + 1;
record = spare;
mix(v30);
} }
mix(small++);
mix(v27);
} printf("%lx\n", hash);
{
signed char v31 = ((long)((float)(short)(g0) * (double)(short)((-128)) / 16)); (void)&v31;
;
if (((unsigned short)(record.m2 >> (record.m2 & 31)))) goto past32; {
signed char v33 = ((long)(int)((long)(int)g4 - (int)(-128)) + (int)((unsigned)g0 + (char)g1));
{ int i35 = 0; if ((g4 == g1)) goto in_i35; for (; i35 < 4; i35++) { mix(i35); in_i35: {
unsigned long long v36 = (~(0xffffffffffffffffUL));
mix(small++);
if ((v33 || g2)) {
unsigned short v38 = ((g4 >> (g1 & 31)) >> (((unsigned)(-128) << (record.m1 & 31)) & 31));
if (((v36 >> (v31 & 31)) ? g1 : v31)) continue;
switch (g4 % 7 * 1) { case -1: {
int v40 = ((unsigned long)g2 << ((((float)(short)(g1) * (float)(short)(record.m0) / 3.0) < g4) & 31)); (void)&v40;
if (((~v31) / -7)) continue;
mix(--step);
mix(v40);
} break;
case 0: {
long v41 = ((2) > record.m0); (void)&v41;
g3 = ((unsigned)(v33 % 3) * (char)((unsigned long)(-(unsigned)record.m2) << ((g4 | (1)) & 31)));
v36 |= (-(unsigned long)(32767));
mix(v41);
} break;
default: {
int v44 = (((double)(short)(g3) - (double)(short)(g4) / 3.0) < v33);
g0 %= (((unsigned long)(('a') / ((v33 & 1023) + 1)) << (v33 & 31)) & 15) + 1;
mix(v44);
}
case 1: {
int v42 = (((float)(short)((32767)) + (float)(short)(record.m0) / 0.7f) < record.m2);
record.m2 = ((unsigned)((long)((double)(short)((077)) + (double)(short)((255)) / 16)) << ((((float)(short)(v42) - (double)(short)(g0) / 3.0) < record.m0) & 31));
mix(record.m1 = ((long)((double)(short)((4294967295u)) * (double)(short)(g1) / 3.0)));
a6[(unsigned)(((long)((float)(short)(record.m0) * (double)(short)(v36) / 0.7f))) % 8] += (unsigned long)((long long)(v31 % ((v36 & 1023) + 1)));
mix(v42);
} 
case 2: {
unsigned char v43 = ((unsigned)(record.m2 >> ((2) & 31)));
mix(((long)((float)(short)((((unsigned long)g0 * (long)record.m2) % ((v31 & 1023) + 1))) - (float)(short)(((unsigned long)g3 << (((long long)v33) & 31))) / 3.0)));
mix(v43);
} break; }
if (((unsigned long)g0 + (long)('a'))) {
short v46 = (((unsigned)(4294967295u) << ((3u) & 31)) >> (((unsigned long)(127) << (g0 & 31)) & 31)); (void)&v46;
mix(f22(g0, (record.m1 % ((v38 & 1023) + 1)), ((0) & v36)));
mix(v46);
} else {
signed char v47 = ((v31 || i35) / (((2) & 1023) + 1)); (void)&v47;
g3 = ((long)(int)((4294967295u) && v38) * (int)((unsigned)i35 << (g1 & 31)));
mix(v47);
}
mix(v38);
} else {
_Bool v48 = (g3 >> (record.m2 & 31));
spare = same(record);
mix(v48);
}
switch (a6[(unsigned)(((unsigned long)v36 << (g0 & 31))) % 8] % 7 * 3) { case -3: {
_Bool v50 = record.m1; (void)&v50;
spare = same(record);
mix(((signed char)(((float)(short)((v36 ? v50 : v31)) - (double)(short)(((unsigned long)v50 - (long)v50)) / 3.0) < (-(short)record.m0))));
mix(v50);
} 
case 0: {
int v51 = ((i35 % (((-1) & 1023) + 1)) >> (g3 & 31));
mix(f22(g0, g2, (record.m2 & v31)));
v36 /= (((g0 ? i35 : g0) >> ((g3 ? v33 : v36) & 31)) & 15) + 1;
mix(v51);
} break;

case 3: {
short v52 = (((unsigned long long)(-128)) >> (((unsigned)g1 + (unsigned)record.m1) & 31));
g1 = (-(short)(record.m0 % ((g2 & 1023) + 1)));
record.m2 = (((short)record.m0 - (signed char)i35) % ((((unsigned long)(1234567890123L) << (record.m1 & 31)) & 1023) + 1));
mix(v52);
} 
case 6: {
int v53 = (sizeof((g4 % ((v31 & 1023) + 1)) + 0) + v33);
record = spare;
if (((0x80000000) & ((long long)g3))) break;
mix(v53);
} 
case 9: {
unsigned char v54 = (g0 <= ((long)((float)(short)((1)) * (float)(short)(v31) / 16)));
if (((long)((float)(short)(g3) * (float)(short)(g4) / 0.7f))) break;
mix(v54);
} break;
case 12: {
short v55 = ((((float)(short)(record.m2) + (float)(short)(g3) / 0.7f) < record.m1) & record.m2);
g4 -= (unsigned long)((long)(int)((long)(int)(0) + (int)g1) * (int)(i35 >> (record.m1 & 31)));
mix(v55);
}  }
mix(v36);
} } }
mix(--step);
mix(v33);
} past32: ;
mix(v31);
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
