int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0 : 22; int m1 : 19; short m2; unsigned m3 : 22; char m4; unsigned m5; } record = { 2147483647, 077, 3u }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned g0 = 5L;
signed char a1[8] = { 65535, 1 };
unsigned a2[8] = { -2147483647, '\377', 0, 127, -1, -2147483647, 0, 0x80000000 };
signed char f3(long p4, unsigned p5, unsigned p6) { {
unsigned v7 = ((unsigned char)(7)); (void)&v7;
switch (((record.m4 % (((077) & 1023) + 1)) ? p4 : record.m4) % 7 * 1) { case -1: {
unsigned short v9 = ((long)((double)(short)(record.m2) * (double)(short)(('\377')) / 3.0));
v7 = g0;
p5 += (unsigned long)((unsigned)record.m2 << ((-1) & 31));
p5 %= ((-(short)p5) & 15) + 1;
mix(v9);
} 
case 0: {
long v10 = ((long)(int)(g0 ? record.m1 : record.m3) + (int)(record.m5 | v7));
record = spare;
;
record.m2 *= (unsigned long)(record.m0 / (((g0 >> ((-128) & 31)) & 1023) + 1));
mix(v10);
} 

case 1: {
char v11 = (~((unsigned short)p5));
mix(record.m5 = (((1) ? g0 : g0) ? (sizeof(v11 + 0) + ('\377')) : ((unsigned long)g0 << (p6 & 31))));
mix(v11);
} break;
case 2: {
_Bool v12 = (record.m1 / ((p4 & 1023) + 1)); (void)&v12;
mix(++small);
record = spare;
mix(v12);
} break; }
mix(record.bits3--);
switch ((record.m2 / ((record.m0 & 1023) + 1)) % 7 * 1) { 
case -1: {
char v15 = (sizeof(((long)(int)record.m5 - (int)(128)) + 0) + (p4 >> ((077) & 31)));
record.m2 ^= ((0xffffffffffffffffUL) / (((128) & 1023) + 1));
mix(record.bits3--);
;
mix(v15);
} 
case 0: {
long long v16 = ((unsigned)(255) << (((long)(int)v7 - (int)g0) & 31)); (void)&v16;
a2[(unsigned)(((int)(5L))) % 8] %= (((unsigned short)((unsigned)v16 << (p6 & 31))) & 15) + 1;
mix(v16);
} break;
case 1: {
unsigned long v17 = record.m1;
;
mix(v17);
} break;
case 2: {
unsigned short v18 = ((32767) ? p4 : ((short)g0 * (signed char)record.m3));
spare = same(record);
mix(v18);
} break;
case 3: {
unsigned char v19 = ((sizeof(record.m0 + 0) + record.m5) % ((((unsigned long)record.m4 * (long)p6) & 1023) + 1));
mix(record.m1 = ((255) != record.m1));
;
;
mix(v19);
} break;
case 4: {
int v20 = ((((float)(short)((2147483647)) + (float)(short)(record.m4) / 3.0) < record.m1) % 3); (void)&v20;
v7 *= (unsigned long)((unsigned long)(+g0) << ((v20 & g0) & 31));
;
mix(v20);
} break; }
mix(v7);
} return ((sizeof(p4 + 0) + (127)) / ((record.m0 & 1023) + 1)); }
short f22(signed char p23, _Bool p24, short p25) { {
unsigned long v26 = ((unsigned long)(record.m1 / 10u) << ((sizeof(record.m0 + 0) + (32767)) & 31));
if (record.m1) goto past27; {
long long v28 = (v26 ? record.m1 : record.m2);
{ int i30 = 0; do {
unsigned long long v31 = ((4294967295u) | ((long)((double)(short)(record.m5) + (float)(short)((2)) / 3.0)));
record.m4 |= ((unsigned long)((long)(int)(-1) + (int)i30) << (v26 & 31));
if ((record.m3 >> (i30 & 31))) break;
mix(v31);
} while (++i30 < 2); }
spare = same(record);
mix(v28);
} past27: ;
mix(small++);
mix(v26);
} return (~record.m4); }
int main(void) {
{
long long v32 = (!(record.m0 >> (record.m2 & 31)));
if (((long)((double)(short)(record.m3) - (double)(short)((7)) / 16))) {
short v34 = (record.m1 >> (v32 & 31)); (void)&v34;
{ int i36 = 0; if (((unsigned)record.m5 + (unsigned)record.m5)) goto in_i36; for (; i36 < 3; i36++) { mix(i36); in_i36: {
unsigned short v37 = ((65535) != (-1));
mix(v34 = (~(077)));
mix(v37);
} } }
mix(v34);
} else {
signed char v38 = ((long)record.m0); (void)&v38;
{ int i40 = 0; do {
char v41 = ((short)v38 * (signed char)record.m4);
record.m5 = (-(unsigned)((long)((float)(short)(record.m1) - (float)(short)(record.m4) / 3.0)));
mix(v41);
} while (++i40 < 6); }
mix(v38);
}
mix(v32);
} printf("%lx\n", hash);
{
unsigned long v42 = (((long)((float)(short)(record.m3) * (float)(short)(record.m1) / 0.7f)) / -7);
a2[(unsigned)(((short)(255) + (signed char)g0)) % 8] = (((record.m0 && record.m3) ? (2147483647) : record.m2) / 16);
switch ((((5L) ? record.m4 : (5L)) >> ((~v42) & 31)) % 7 * 1) { case -1: {
unsigned long long v44 = record.m1; (void)&v44;
mix(++small);
switch (((unsigned)(-128) + (char)(255)) % 7 * 1000) { case -1000: {
unsigned char v46 = ((long)((double)(short)((-1)) + (double)(short)((32767)) / 16));
mix(record.m3 = ((long)((float)(short)(record.m1) - (double)(short)(('\377')) / 16)));
v46 >>= ((record.m3 % 3) & 15) + 1;
mix(step++);
mix(v46);
} break;
case 0: {
unsigned short v47 = (sizeof(((unsigned long)record.m3 << (v42 & 31)) + 0) + record.m3);
record.m1 /= (record.m5 & 15) + 1;
record.m3 %= (((unsigned)record.m4 << (v47 & 31)) & 15) + 1;
mix(f22(((0xffffffffffffffffUL) % -7), ((long)((double)(short)(record.m4) * (float)(short)(v44) / 0.7f)), ((unsigned)(32767) - (char)record.m5)));
mix(v47);
} break;
case 1000: {
int v48 = ((long)((double)(short)(record.m3) * (double)(short)(record.m0) / 3.0));
record.m5 = (-(short)((long)(int)(0x7fffffffffffffff) + (int)((0xffffffffffffffffUL) >> (v48 & 31))));
mix(record.m4 = (((double)(short)(record.m0) + (double)(short)(record.m0) / 3.0) < ((long)(int)v42 + (int)record.m1)));
mix(v48);
} break;
default: {
unsigned char v51 = (v42 ? ((signed char)record.m5) : (sizeof(record.m1 + 0) + (5L))); (void)&v51;
(*(a1 + (unsigned)(((long)((double)(short)(record.m5) - (float)(short)(record.m5) / 3.0))) % 8)) /= (record.m1 & 15) + 1;
mix(record.m3 = a1[(unsigned)(((long)(int)record.m0 + (int)record.m4)) % 8]);
mix(v51);
}
case 2000: {
unsigned v49 = (-(unsigned)(((double)(short)(v42) * (float)(short)((0x7fffffffffffffff)) / 0.7f) < record.m5));
mix((((unsigned)((65535) >> (record.m1 & 31)) << ((sizeof(((unsigned)(1)) + 0) + (0x80000000)) & 31)) ^ (((long long)((long)((float)(short)(record.m4) - (float)(short)(record.m0) / 0.7f))) >> ((((double)(short)(v42) * (float)(short)(record.m3) / 16) < v44) & 31))));
record.m1 /= (record.m0 & 15) + 1;
mix(v49);
} break;
case 3000: {
unsigned long long v50 = (v42 % ((record.m4 & 1023) + 1));
mix(--step);
mix(record.m2 = ((short)((short)(0) + (signed char)(7)) - (signed char)record.m2));
mix(v50);
} break; }
mix(v44);
} break;
case 0: {
_Bool v52 = ((short)((short)v42) * (signed char)((unsigned)record.m1 - (unsigned)record.m1));
mix(record.m0 = (((double)(short)(record.m5) - (double)(short)((4294967295u)) / 3.0) < ((long)(int)(128) - (int)(0xffffffffffffffffUL))));
mix(v52);
} break;

case 1: {
signed char v53 = ((-2147483647) ? (~g0) : ((unsigned)(077) << ((65535) & 31)));
if ((v53 >> ((-(short)record.m5) & 31))) goto past54; {
char v55 = ((long)(int)(32767) * (int)v42); (void)&v55;
if ((v55 ^ record.m5)) goto past56; {
long v57 = ((unsigned long)v42); (void)&v57;
record.m5 = (sizeof((g0 || (record.m1 ? (077) : (1))) + 0) + ((long)('\377')));
mix(f3(((7) ? record.m2 : (0xffffffffffffffffUL)), (v53 >> (((unsigned long)v55) & 31)), (((double)(short)((1234567890123L)) * (float)(short)(g0) / 16) < (255))));
mix(record.m5 = (((unsigned long)v57 * (long)(-128)) ? record.m5 : (*(a2 + (unsigned)(v42) % 8))));
mix(v57);
} past56: ;
mix(((unsigned)(((unsigned long)record.m4 << ((0x7fffffffffffffff) & 31)) & a2[(unsigned)(('a')) % 8]) << ((sizeof(((+record.m5) / -2L) + 0) + ((unsigned)(('\377') ^ v53) + (unsigned)(3u))) & 31)));
mix(v55);
} past54: ;
mix(f22((record.m4 ? (-1) : (-128)), (sizeof(((2147483647) ? (1) : (7)) + 0) + (record.m1 % 3)), ((long)((float)(short)(record.m0) - (float)(short)((2)) / 0.7f))));
mix(v53);
} break;
case 2: {
unsigned char v58 = (sizeof(((short)record.m3 * (signed char)(0xffffffffffffffffUL)) + 0) + (077));
{ int i60 = 2; while (i60--) {
short v61 = (record.m1 ? record.m4 : (128));
if (record.m5) goto past62; {
unsigned long long v63 = record.m2;
a1[(unsigned)(((unsigned)v61 + (char)i60)) % 8] *= (unsigned long)((long)((float)(short)((-1)) * (double)(short)((0xffffffffffffffffUL)) / 16));
if (((record.m4 ^ i60) >> (record.m4 & 31))) continue;
mix((g0 ? (((long)(int)(5L) * (int)record.m2) & (-(short)record.m5)) : (v61 ? (i60 | record.m4) : ((0x7fffffffffffffff) < (-2147483647)))));
mix(v63);
} past62: ;
mix(record.bits3--);
mix(v61);
} }
mix(v58);
} 
case 3: {
short v64 = (!((32767) % 16));
mix(((short)((long)(int)(((float)(short)((0xffffffffffffffffUL)) * (double)(short)(v42) / 16) < ((unsigned short)g0)) + (int)(~((long)((double)(short)((1)) - (double)(short)(record.m2) / 16)))) - (signed char)((short)(+record.m2) - (signed char)v64)));
mix(g0 = ((unsigned)(-128) * (unsigned)v64));
mix(v64);
} break; }
mix(v42);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)record.m4);
printf("%ld ", (long)record.m5);
printf("%ld ", (long)g0);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
