int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; unsigned m0 : 18; unsigned m1 : 31; unsigned m2; int m3; char m4; } record = { 0x7fffffffffffffff, 32767 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
long long g0 = 2;
unsigned long long a1[8] = { 2147483647, 0, 1, 127, 5L, 3u, 0x7fffffffffffffff };
unsigned long f2(_Bool p3, unsigned long p4, _Bool p5) { {
unsigned short v6 = (p5 | ((unsigned char)record.m3));
if ((record.m1 >> (v6 & 31))) goto past7; {
long long v8 = ((long)((double)(short)((1)) * (double)(short)(p3) / 16));
if (((short)((long)(int)v6 - (int)(0x7fffffffffffffff)) - (signed char)(record.m2 / (((077) & 1023) + 1)))) goto past9; {
unsigned short v10 = ((long)((double)(short)(p4) - (float)(short)(g0) / 16)); (void)&v10;
record.m2 -= (unsigned long)((unsigned long)(2) - (long)p4);
v8 ^= (sizeof(record.m1 + 0) + p4);
v8 = ((unsigned)((long)(int)p5 + (int)record.m3) << ((((float)(short)(record.m2) * (float)(short)((-2147483647)) / 16) < record.m4) & 31));
mix(v10);
} past9: ;
;
switch (((2) >> (record.m1 & 31)) % 7 * 1000) { default: {
long long v16 = ((long)((double)(short)((4294967295u)) - (float)(short)(record.m0) / 3.0));
mix(small++);
;
mix(v16);
}
case -1000: {
int v12 = (sizeof((0x80000000) + 0) + ((unsigned long)p5 - (long)record.m4));
mix(++small);
mix(v12);
} break;
case 0: {
unsigned long v13 = ((long)(int)(-(unsigned long)g0) - (int)((long)(int)v6 - (int)record.m4));
;
mix(v13);
} 
case 1000: {
short v14 = p5;
mix(record.m2 = (v8 >> (record.m2 & 31)));
v14 /= ((((unsigned long)(077) * (long)v14) ^ (+g0)) & 15) + 1;
mix((((unsigned)(((float)(short)((4294967295u)) * (float)(short)(v6) / 3.0) < record.m0) - (char)record.m3) / 16));
mix(v14);
} 
case 2000: {
int v15 = ((32767) % ((((long)(int)record.m2 + (int)record.m0) & 1023) + 1)); (void)&v15;
mix(record.m2 = (-(short)(+v15)));
mix(v15 = ((unsigned)p3 << (record.m2 & 31)));
spare = same(record);
mix(v15);
} break; }
mix(v8);
} past7: ;
(*(a1 + (unsigned)(((short)p5 - (signed char)(127))) % 8)) = ((long)((double)(short)(((long)((float)(short)(record.m2) * (double)(short)(record.m2) / 3.0))) * (float)(short)(((unsigned)p5)) / 3.0));
mix(v6);
} return (record.m1 % 3); }
signed char f17(unsigned p18, _Bool p19, short p20) { {
unsigned long long v21 = ((long)(int)p18 + (int)((short)(2147483647) - (signed char)record.m2));
{ int i23 = 0; top_i23: {
unsigned short v24 = (sizeof((('\377') / -7) + 0) + ((short)g0 - (signed char)record.m3)); (void)&v24;
(*(a1 + (unsigned)((v21 | (2147483647))) % 8)) >>= ((p19 ? g0 : record.m2) & 15) + 1;
p18 = ((long)((float)(short)((p20 >> ((1234567890123L) & 31))) * (double)(short)((-(short)record.m4)) / 16));
mix(record.m0 = ((long)((float)(short)(record.m1) - (double)(short)(p18) / 3.0)));
mix(v24);
} if (++i23 < 5) goto top_i23; }
if ((g0 % 16)) goto past25; {
long v26 = (p18 | ((short)g0 + (signed char)record.m1));
if ((record.m4 >> (record.m3 & 31))) {
unsigned v28 = (~record.m1);
a1[(unsigned)((v26 ? record.m3 : (128))) % 8] = ((long)((float)(short)((record.m1 | (1))) * (float)(short)(((short)record.m3 + (signed char)record.m2)) / 16));
mix(v28);
} else {
unsigned long long v29 = ((long)((float)(short)(record.m4) * (float)(short)(record.m1) / 3.0));
g0 = ((-(unsigned)(sizeof((5L) + 0) + p20)) / ((((-2147483647) % (((4294967295u) & 1023) + 1)) & 1023) + 1));
mix(v21 = (g0 ? (sizeof(record.m3 + 0) + v26) : p19));
(*(a1 + (unsigned)(record.m2) % 8)) ^= (sizeof((record.m4 ^ (127)) + 0) + (record.m0 || (0x80000000)));
mix(v29);
}
(*(a1 + (unsigned)((((float)(short)(p18) - (double)(short)(('a')) / 16) < record.m3)) % 8)) -= (unsigned long)((char)(record.m3 >> ((128) & 31)));
switch ((((float)(short)(record.m4) + (float)(short)(v21) / 16) < (p20 ^ (0x80000000))) % 7 * 3) { case -3: {
unsigned long v31 = (p18 ? (sizeof(record.m2 + 0) + record.m3) : record.m0);
record.m4 -= (unsigned long)((long)(int)((127) & record.m3) - (int)((unsigned)(-2147483647) << (record.m3 & 31)));
mix(record.m4 = (((float)(short)(p20) * (float)(short)((1)) / 0.7f) < (((double)(short)(p19) - (double)(short)(v26) / 3.0) < v26)));
mix(v31);
} break;
case 0: {
char v32 = (((float)(short)(v26) * (float)(short)(('\377')) / 3.0) < ((unsigned)record.m4 << (v21 & 31)));
p19 /= ((sizeof((4294967295u) + 0) + record.m0) & 15) + 1;
mix(((unsigned long)(a1[(unsigned)((record.m3 < record.m0)) % 8] % 10u) << (((unsigned long)(v21 <= v21) << (((record.m0 ? (2) : v26) ? (record.m2 % ((v21 & 1023) + 1)) : record.m0) & 31)) & 31)));
mix(v32);
} 

case 3: {
int v33 = ((long)((float)(short)(g0) * (float)(short)(record.m1) / 16)); (void)&v33;
record.m4 /= (((unsigned)g0 << ((record.m2 >> (record.m0 & 31)) & 31)) & 15) + 1;
mix(record.m1 = ((1) ? ((unsigned)v21 + (unsigned)(0)) : v21));
mix(v33);
} break; }
mix(v26);
} past25: ;
mix(v21);
} return ((record.m3 / ((g0 & 1023) + 1)) >> (g0 & 31)); }
int main(void) {
{
unsigned char v35 = (record.m0 % 16);
if ((record.m4 | record.m2)) {
unsigned v37 = (((float)(short)(record.m1) + (float)(short)(record.m3) / 0.7f) < g0);
record.m0 -= (unsigned long)(g0 >> (record.m2 & 31));
mix((((unsigned long)(record.m3 & g0) << ((sizeof((3u) + 0) + record.m2) & 31)) % (((((unsigned long)v35 << (g0 & 31)) / ((((short)(65535) + (signed char)(((float)(short)(record.m4) * (float)(short)(record.m4) / 0.7f) < (0x7fffffffffffffff))) & 1023) + 1)) & 1023) + 1)));
mix(v37);
} else {
unsigned char v38 = (((float)(short)(record.m4) + (float)(short)(record.m3) / 3.0) < (((double)(short)(g0) * (float)(short)(record.m1) / 16) < record.m4));
if (((-1) & ((long)((float)(short)(record.m3) - (double)(short)(record.m4) / 0.7f)))) goto past39; {
unsigned short v40 = (sizeof(v35 + 0) + record.m3); (void)&v40;
{ int i42 = 0; top_i42: {
long long v43 = (g0 >> (((long)((float)(short)(i42) - (float)(short)(record.m4) / 16)) & 31)); (void)&v43;
switch ((!((unsigned)record.m4 << ((1) & 31))) % 7 * 1000) { case -1000: {
short v45 = (sizeof(v35 + 0) + (1));
spare = same(record);
spare = record;
mix(v45);
} 
case 0: {
unsigned v46 = (sizeof(v35 + 0) + ((short)v43 - (signed char)v35));
mix(f17(((unsigned long)(255) << ((5L) & 31)), (record.m4 || (3u)), (v43 ? v35 : record.m3)));
mix(v46);
} break;
default: {
int v49 = ((long)((double)(short)(g0) * (double)(short)((0)) / 3.0));
record = spare;
record.m2 /= ((-(unsigned long)record.m3) & 15) + 1;
mix(f2(((char)record.m2), ((unsigned long)(v38 >> (g0 & 31))), (('\377') / ((record.m0 & 1023) + 1))));
mix(v49);
}
case 1000: {
unsigned v47 = (v38 ^ (65535));
mix(f2((record.m4 | v47), ((record.m0 >> (v38 & 31)) / ((v40 & 1023) + 1)), (sizeof((077) + 0) + v43)));
record.m4 -= (unsigned long)((short)v35 * (signed char)i42);
record.m1 >>= (((v35 == v40) ? v35 : (record.m4 ? v38 : (-128))) & 15) + 1;
mix(v47);
} break;
case 2000: {
long v48 = (((short)record.m1 + (signed char)record.m3) < ((long)((float)(short)(record.m0) + (double)(short)(record.m2) / 3.0)));
mix(((unsigned)(sizeof(((short)v43 - (signed char)(0xffffffffffffffffUL)) + 0) + ((unsigned long long)i42)) + (char)((077) / ((((short)(-2147483647) - (signed char)record.m4) & 1023) + 1))));
(*(a1 + (unsigned)((sizeof((2) + 0) + record.m0)) % 8)) = (sizeof((((double)(short)((0x80000000)) + (double)(short)(v43) / 0.7f) < record.m0) + 0) + ((3u) ^ (255)));
mix(record.bits3--);
mix(v48);
}  }
if ((sizeof(((long)(int)(65535) * (int)(127)) + 0) + ((unsigned)(32767) * (int)record.m1))) {
unsigned long long v51 = ((sizeof((128) + 0) + g0) >> (((unsigned)i42) & 31));
record.m0 = ((long)((float)(short)(((unsigned long)v51 * (long)(-1))) * (float)(short)((v35 >> (v43 & 31))) / 0.7f));
v43 *= (unsigned long)((v38 ^ v35) % (((((double)(short)(g0) * (double)(short)(record.m2) / 16) < g0) & 1023) + 1));
mix((-(short)((((float)(short)(v40) + (double)(short)(v40) / 0.7f) < (((float)(short)(v43) - (double)(short)(record.m0) / 16) < record.m3)) ? ((0x80000000) >> (((char)record.m3) & 31)) : (v43 ? (077) : v40))));
mix(v51);
} else {
unsigned short v52 = ((65535) && ((long)(int)record.m1 - (int)v40)); (void)&v52;
record.m0 += (unsigned long)(((float)(short)(v38) - (float)(short)(record.m3) / 0.7f) < v38);
mix(v52);
}
mix(v43);
} if (++i42 < 6) goto top_i42; }
(*(a1 + (unsigned)(((long)(int)record.m0 + (int)record.m0)) % 8)) &= ((long long)v40);
record.m2 %= (((-(unsigned)record.m1) >> (v35 & 31)) & 15) + 1;
mix(v40);
} past39: ;
mix((v38 / 10u));
mix(v38);
}
if ((sizeof((1) + 0) + (record.m3 ^ record.m2))) goto past53; {
unsigned long long v54 = (((long long)(32767)) % 16);
record = spare;
mix(record.m2 = ((long)(int)((unsigned long)record.m3 * (long)record.m2) * (int)g0));
g0 *= (unsigned long)((unsigned long)v35 << (((-128) >> (v54 & 31)) & 31));
mix(v54);
} past53: ;
mix(v35);
} printf("%lx\n", hash);
{
short v55 = ((unsigned)(record.m3 ? record.m3 : record.m1) << (record.m3 & 31)); (void)&v55;
record.m0 = (((float)(short)((~record.m1)) - (double)(short)(((short)(128) * (signed char)v55)) / 3.0) < ((long)((double)(short)((-2147483647)) * (double)(short)((2)) / 16)));
;
if (((unsigned)(-2147483647) << ((*(a1 + (unsigned)(record.m4) % 8)) & 31))) goto past56; {
signed char v57 = ((unsigned)record.m3 - (unsigned)(record.m0 / 16)); (void)&v57;
switch ((sizeof(record.m4 + 0) + record.m4) % 7 * 1000) { case -1000: {
unsigned v59 = (record.m2 ? record.m2 : record.m3);
{ int i61 = 0; if ((((double)(short)(record.m1) + (float)(short)(record.m3) / 16) < v57)) goto in_i61; for (; i61 < 6; i61++) { mix(i61); in_i61: {
signed char v62 = (sizeof((~v55) + 0) + g0);
spare = record;
mix(v62);
} } }
a1[(unsigned)(((short)(3u) - (signed char)record.m2)) % 8] |= (v55 >> (((short)record.m3 - (signed char)v59) & 31));
mix(v59);
} break;
case 0: {
_Bool v63 = ((unsigned)(record.m3 % -2L) * (char)(g0 >= record.m4));
mix(((long)((float)(short)(((unsigned)(record.m1 >> (record.m2 & 31)) << (record.m2 & 31))) + (double)(short)((('\377') % ((record.m4 & 1023) + 1))) / 0.7f)));
mix(v63);
} 
case 1000: {
long v64 = ((short)((4294967295u) >> ((1) & 31)) * (signed char)(((double)(short)(g0) + (double)(short)((1)) / 0.7f) < v55)); (void)&v64;
mix(((((float)(short)(v55) * (double)(short)(record.m4) / 16) < (record.m3 >> (v55 & 31))) | ((unsigned long)(1234567890123L) << (record.m3 & 31))));
spare = record;
mix(v64);
} 

case 2000: {
long long v65 = ((long)(int)(4294967295u) * (int)record.m1); (void)&v65;
if (((((float)(short)(v65) - (double)(short)(g0) / 0.7f) < record.m1) && (v55 != g0))) {
int v67 = (record.m1 % 3);
record.m4 *= (unsigned long)(g0 / -2L);
;
mix(v67);
} else {
unsigned char v68 = (-(unsigned long)record.m4);
v68 += (unsigned long)((5L) & (record.m0 % -7));
mix(v68);
}
mix(v65);
} break;
case 3000: {
unsigned long long v69 = ((unsigned long)(record.m1 ? record.m2 : record.m4) * (long)((long)((double)(short)(record.m2) * (float)(short)(record.m0) / 3.0)));
;
if ((g0 % (((0xffffffffffffffffUL) & 1023) + 1))) {
int v71 = (record.m4 % 10u);
(*(a1 + (unsigned)(((unsigned long)record.m2 << ((4294967295u) & 31))) % 8)) &= ((unsigned long)((short)v71 * (signed char)record.m1) << (record.m2 & 31));
(*(a1 + (unsigned)(((short)(0x80000000) * (signed char)record.m4)) % 8)) = (((float)(short)((sizeof(record.m4 + 0) + (-1))) * (double)(short)((record.m2 >> ((077) & 31))) / 0.7f) < (v57 ? record.m3 : record.m4));
mix(v71);
} else {
signed char v72 = ((long)(2)); (void)&v72;
mix((((unsigned long)(((double)(short)(v57) + (double)(short)(record.m0) / 16) < (sizeof(v72 + 0) + v55)) - (long)((unsigned short)(-128))) & (((unsigned long)(3u) << (g0 & 31)) % 3)));
mix(f17((sizeof(record.m4 + 0) + v55), ((long)(int)v69 + (int)((short)g0 - (signed char)g0)), (v55 % ((record.m3 & 1023) + 1))));
mix(v72);
}
spare = record;
mix(v69);
} break; }
mix(v57);
} past56: ;
mix(v55);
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
