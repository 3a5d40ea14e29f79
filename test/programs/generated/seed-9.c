int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; char m0; long m1; unsigned m2 : 27; } record = { 0x7fffffffffffffff, 2147483647, 'a', 2 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
char g0 = 128;
unsigned long long a1[8] = { 3u, -1, 65535, 0xffffffffffffffffUL, -128, 2, 32767, 4294967295u };
unsigned char f2(signed char p3, long p4, char p5) { {
signed char v6 = (((long)(int)(1) * (int)record.m2) == ((long)(int)g0 * (int)(2147483647)));
spare = record;
mix(v6);
} return ((unsigned long long)(p5 / ((record.m0 & 1023) + 1))); }
int main(void) {
{
signed char v7 = (g0 != record.m0); (void)&v7;
if ((sizeof(record.m1 + 0) + (+v7))) goto past8; {
int v9 = ((unsigned long)((long)((double)(short)(v7) * (double)(short)((0xffffffffffffffffUL)) / 16)) << ((((double)(short)(record.m0) - (float)(short)(v7) / 3.0) < record.m0) & 31));
if (v7) {
char v11 = ((v9 ? record.m1 : v7) % (((0x7fffffffffffffff) & 1023) + 1));
mix(f2(((long)(int)record.m0 + (int)v9), ((v7 / ((v9 & 1023) + 1)) ^ v9), (record.m1 ^ v11)));
mix((((unsigned)(('a') || record.m1) * (char)((unsigned)record.m2 << (record.m2 & 31))) / 16));
mix(v11);
} else {
long v12 = ((unsigned)(((float)(short)(v7) - (float)(short)(v7) / 16) < (4294967295u)) * (unsigned)record.m0);
{ int i14 = 0; do {
short v15 = ((unsigned long)((long)((double)(short)(i14) - (float)(short)((0)) / 16)) - (long)v7); (void)&v15;
switch (((long)(int)((short)(32767)) + (int)(record.m0 % ((record.m2 & 1023) + 1))) % 7 * 1000) { case -1000: {
int v17 = (!((unsigned long)record.m2 << (g0 & 31))); (void)&v17;
v7 = ((short)((unsigned long)record.m0 << (v15 & 31)) - (signed char)(((long)(int)v12 - (int)record.m2) >> (v12 & 31)));
v9 -= (unsigned long)((g0 ? (0x7fffffffffffffff) : record.m1) ? v12 : ((long)((float)(short)(v17) * (float)(short)(record.m2) / 3.0)));
mix(v17);
} break;
default: {
signed char v23 = ((long)((float)(short)(v7) + (double)(short)(v7) / 16));
a1[(unsigned)((*(a1 + (unsigned)(record.m1) % 8))) % 8] >>= (((record.m1 / ((v15 & 1023) + 1)) >> ((255) & 31)) & 15) + 1;
mix(record.bits3--);
record.m2 = ((sizeof((127) + 0) + v9) / -7);
mix(v23);
}
case 0: {
_Bool v18 = (((float)(short)((1)) - (float)(short)(v12) / 0.7f) < g0); (void)&v18;
a1[(unsigned)(((unsigned long)record.m0)) % 8] -= (unsigned long)(((long long)g0) / 16);
mix(v18);
} 
case 1000: {
long long v19 = (((double)(short)(v7) + (float)(short)(record.m1) / 16) < ('\377')); (void)&v19;
v9 -= (unsigned long)((((double)(short)(record.m1) + (float)(short)(v7) / 3.0) < (32767)) ? v12 : v12);
record.m0 *= (unsigned long)(sizeof((0x80000000) + 0) + v7);
v7 /= ((sizeof(((unsigned)(077) << (record.m0 & 31)) + 0) + ((long)((float)(short)(v15) + (double)(short)((-1)) / 16))) & 15) + 1;
mix(v19);
} 
case 2000: {
signed char v20 = record.m0;
record.m0 |= (i14 && g0);
v12 = ((unsigned)(!record.m2) * (unsigned)((unsigned)v9 - (int)v12));
mix(v20);
} break;
case 3000: {
short v21 = ((7) >= ((short)v9 + (signed char)g0));
v7 %= (((sizeof(record.m2 + 0) + v9) == (128)) & 15) + 1;
mix(step++);
g0 &= ((unsigned)(v9 | (0x80000000)) - (unsigned)(!v9));
mix(v21);
} break;
case 4000: {
unsigned v22 = ((v9 ? (2147483647) : (3u)) ? ((short)v9 - (signed char)v12) : (3u));
record.m1 ^= ((128) / ((((short)v7 + (signed char)i14) & 1023) + 1));
mix(v22);
} break; }
mix(v15);
} while (++i14 < 2); }
mix(record.bits3--);
record = spare;
mix(v12);
}
mix(v9);
} past8: ;
mix(v7);
} printf("%lx\n", hash);
{
unsigned v24 = (sizeof((0xffffffffffffffffUL) + 0) + (record.m2 / ((record.m2 & 1023) + 1)));
(*(a1 + (unsigned)((v24 / ((record.m2 & 1023) + 1))) % 8)) = ((record.m1 / ((record.m2 & 1023) + 1)) >> (((long)((double)(short)(record.m1) + (float)(short)(v24) / 3.0)) & 31));
mix(v24);
} printf("%lx\n", hash);
{
char v25 = (sizeof(((long)((double)(short)(record.m2) * (double)(short)((4294967295u)) / 3.0)) + 0) + ((long)((float)(short)(record.m1) * (double)(short)(record.m1) / 16))); (void)&v25;
record.m2 = (sizeof(((short)(-128) * (signed char)record.m0) + 0) + ((short)record.m2 * (signed char)g0));
a1[(unsigned)((((double)(short)(v25) * (double)(short)(record.m0) / 0.7f) < record.m1)) % 8] -= (unsigned long)((short)v25 + (signed char)g0);
record = spare;
mix(v25);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
