int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0 : 2; int m1 : 2; } record = { -128, 077 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
long long g0 = 3u;
_Bool g1 = 'a';
signed char g2 = 65535;
short g3 = 5L;
unsigned long g4 = 2147483647;
unsigned long a5[8] = { 7, -128, 0, 077 };
unsigned long long f6(signed char p7, signed char p8, unsigned char p9) { {
unsigned long v10 = ((sizeof((4294967295u) + 0) + g0) | ((127) & p8));
record = spare;
if (((unsigned)p8 + (int)p8)) {
unsigned short v12 = (p9 / ((a5[(unsigned)(record.m0) % 8] & 1023) + 1));
;
switch (((short)(32767) * (signed char)(0x7fffffffffffffff)) % 7 * 1) { default: {
long long v19 = (g0 != v12);
p9 *= (unsigned long)((short)g1 * (signed char)p9);
mix(v19);
}
case -1: {
long long v14 = (g4 % (((127) & 1023) + 1));
record.m1 = (((short)p8 - (signed char)v10) / -2L);
mix(v14);
} 
case 0: {
unsigned long long v15 = ((short)((unsigned long)g1 << ((3u) & 31)) * (signed char)v10);
a5[(unsigned)((p8 >> (('\377') & 31))) % 8] = (((unsigned)record.m0 * (unsigned)((int)('\377'))) % (((sizeof((0x7fffffffffffffff) + 0) + (0xffffffffffffffffUL)) & 1023) + 1));
mix(v15);
} break;
case 1: {
unsigned short v16 = (-(unsigned long)g0);
p7 = ((long)((float)(short)((!(077))) * (float)(short)((g2 / (((2) & 1023) + 1))) / 0.7f));
mix(v16);
} break;
case 2: {
_Bool v17 = (v12 >> (((short)g3 + (signed char)p9) & 31));
mix(v12 = (g1 > g0));
a5[(unsigned)((sizeof(p7 + 0) + g3)) % 8] ^= (((-128) ? v10 : v12) ? ((unsigned long)record.m1 << ((255) & 31)) : ((unsigned long)g4 - (long)record.m1));
mix(v17);
} break;
case 3: {
signed char v18 = ((short)((unsigned long long)(5L)) + (signed char)record.m0); (void)&v18;
p9 -= (unsigned long)((g2 ? g2 : p8) % ((((0xffffffffffffffffUL) >> (g1 & 31)) & 1023) + 1));
spare = same(record);
mix(step++);
mix(v18);
}  }
mix(v12);
} else {
unsigned long v20 = ((unsigned long)(-(unsigned)g4) + (long)(g0 >> (record.m0 & 31)));
v10 = ((long)(sizeof((record.m0 ? v20 : g2) + 0) + g1));
if ((((double)(short)(g3) - (float)(short)(g1) / 16) < v10)) goto past21; {
long long v22 = (((float)(short)((3u)) + (float)(short)(g2) / 0.7f) < (((float)(short)(record.m1) * (double)(short)(v10) / 16) < (-1))); (void)&v22;
mix(p9 = (sizeof((!v10) + 0) + (v22 ? v20 : (255))));
mix(record.m0 = (p7 ^ p7));
mix(v22);
} past21: ;
mix(v20);
}
if (((long)(int)(0) * (int)g1)) goto past23; {
int v24 = (sizeof((2147483647) + 0) + ((short)(7) - (signed char)p9));
;
g3 %= ((!p8) & 15) + 1;
mix(v24);
} past23: ;
mix(v10);
} return (~(p7 > (-128))); }
char f25(unsigned short p26, unsigned char p27, char p28) { {
long v29 = ((short)(2));
{ int i31 = 0; if ((v29 >> (v29 & 31))) goto in_i31; for (; i31 < 4; i31++) { mix(i31); in_i31: {
unsigned char v32 = (((float)(short)(record.m1) + (double)(short)(v29) / 3.0) < v29);
mix((p26 >> ((-(short)((1234567890123L) | p28)) & 31)));
if ((*(a5 + (unsigned)((v29 == g4)) % 8))) goto past33; {
unsigned char v34 = (((short)g0) >> (((long)(int)record.m1 + (int)g4) & 31)); (void)&v34;
mix(f6(((unsigned short)g0), ((record.m1 / 3) || p28), (+p28)));
mix(v34);
} past33: ;
mix(v32);
} } }
mix(((short)((128) >> (record.m1 & 31)) * (signed char)((long)((float)(short)(((unsigned)(5L) * (char)g0)) * (double)(short)((p28 ? g2 : g2)) / 16))));
switch (((-1) ? ((unsigned)g4 + (int)(65535)) : ((32767) | ('\377'))) % 7 * 1) { case -1: {
unsigned long long v36 = ((unsigned)((long)((double)(short)(g1) + (double)(short)((-128)) / 3.0)) + (unsigned)((short)record.m0));
;
g1 >>= (((long)(int)(record.m1 / ((record.m0 & 1023) + 1)) * (int)(p28 >> (record.m1 & 31))) & 15) + 1;
mix(((((float)(short)((5L)) + (float)(short)(g3) / 3.0) < g0) || (((long)((float)(short)(record.m1) - (float)(short)((-2147483647)) / 0.7f)) | ((-2147483647) ? v36 : g0))));
mix(v36);
} 

case 0: {
char v37 = (a5[(unsigned)(v29) % 8] ? (p26 % 10u) : p27); (void)&v37;
mix(((long)(int)((2147483647) / 16) * (int)((unsigned long)((unsigned)v37 - (char)v37) << ((sizeof((sizeof((5L) + 0) + p27) + 0) + v37) & 31))));
v29 = ((short)(sizeof(g1 + 0) + v37) * (signed char)(-(short)((long)((float)(short)(record.m1) - (float)(short)(g4) / 0.7f))));
mix(v37);
}  }
mix(v29);
} return (sizeof((g2 % ((g4 & 1023) + 1)) + 0) + (p27 / ((g1 & 1023) + 1))); }
unsigned char f39(long long p40, signed char p41, long p42) { {
unsigned long long v43 = ((unsigned long)((long)(int)g0 - (int)(077)) - (long)g0); (void)&v43;
mix(f6((((double)(short)(g1) * (double)(short)(record.m1) / 16) < (7)), (g4 >> (((unsigned long)(65535) * (long)p41) & 31)), (g4 ? g1 : (0x80000000))));
mix(v43);
} return ((signed char)g1); }
int main(void) {
{
_Bool v44 = (-(short)g3);
for (int i46 = 0; i46 < 4; i46++) {
signed char v47 = ((short)(g1 ? g0 : g3) + (signed char)v44); (void)&v47;
mix(--step);
mix(v47);
}
mix(record.m1 = ((unsigned long)((unsigned long)record.m0 + (long)(3u)) << ((g4 || record.m1) & 31)));
mix(v44);
} printf("%lx\n", hash);
{
unsigned long v48 = record.m0;
if (((unsigned long)(sizeof((7) + 0) + (3u)) << (g4 & 31))) goto past49; {
char v50 = (sizeof((g2 ^ record.m0) + 0) + ((unsigned long)record.m0 - (long)g0)); (void)&v50;
if (((short)g4 - (signed char)record.m0)) {
unsigned short v52 = (((unsigned long)g3 * (long)g3) / ((((unsigned)record.m1 << (record.m1 & 31)) & 1023) + 1));
switch (((4294967295u) ^ (-128)) % 7 * 1000) { case -1000: {
char v54 = ((long)(int)g3 + (int)record.m1); (void)&v54;
mix(++small);
mix(f39(((unsigned long)(1) - (long)(-128)), ((short)(sizeof(g2 + 0) + g0) * (signed char)g4), ((short)record.m0 - (signed char)g3)));
a5[(unsigned)(((unsigned)v52 << ((4294967295u) & 31))) % 8] |= (g0 >> ((4294967295u) & 31));
mix(v54);
} break;
case 0: {
long v55 = (g4 | (((double)(short)(record.m0) - (double)(short)((65535)) / 3.0) < v52));
spare = same(record);
v50 -= (unsigned long)((unsigned long)(0xffffffffffffffffUL) * (long)record.m1);
mix(v55);
} break;
default: {
unsigned short v57 = g2;
v48 /= (((short)record.m0 + (signed char)((long)((float)(short)(g2) * (float)(short)(g3) / 16))) & 15) + 1;
mix(f25(((short)g4 + (signed char)record.m0), (((unsigned long)(2147483647) * (long)g2) != (127)), (-(unsigned)g4)));
mix(v57);
}
case 1000: {
char v56 = ((short)g4 * (signed char)(3u)); (void)&v56;
g2 /= (((128) && v50) & 15) + 1;
mix(((long)(int)((unsigned long)(((float)(short)((1)) - (float)(short)((2)) / 0.7f) < g1) << (((unsigned)v52 * (unsigned)(077)) & 31)) + (int)(sizeof(record.m1 + 0) + ((long)(int)record.m0 - (int)v56))));
mix(v56);
} break; }
if (((unsigned long)v50)) goto past58; {
int v59 = (sizeof((g1 >> (record.m1 & 31)) + 0) + record.m0);
{ int i61 = 0; top_i61: {
long v62 = ((!g4) % -2L);
mix(record.m1 = ((unsigned)(0) - (char)(128)));
mix(v62);
} if (++i61 < 5) goto top_i61; }
g1 /= (((short)(077) + (signed char)v48) & 15) + 1;
mix(v59);
} past58: ;
mix(v52);
} else {
unsigned v63 = (-(unsigned long)(g2 / -7));
if (((short)(sizeof((2147483647) + 0) + g3) + (signed char)g4)) goto past64; {
unsigned long long v65 = (+record.m0); (void)&v65;
if (((unsigned)v65 << (((signed char)(-128)) & 31))) {
char v67 = (-(unsigned long)(record.m0 / ((record.m1 & 1023) + 1))); (void)&v67;
mix(--step);
mix(v67);
} else {
_Bool v68 = ((long)(int)g2 - (int)((long)(int)g4 * (int)(65535)));
mix(f39(((unsigned)g2 << (v50 & 31)), (v68 / 16), (v48 > v68)));
v68 |= ((sizeof(g4 + 0) + record.m1) == v68);
mix(v68);
}
mix(v65);
} past64: ;
if (((((double)(short)(g4) + (float)(short)(v50) / 16) < (-1)) / 3)) goto past69; {
signed char v70 = ((long)(int)v48 * (int)(4294967295u)); (void)&v70;
spare = same(record);
if ((((short)v50 + (signed char)g0) % ((g3 & 1023) + 1))) {
long long v72 = ((long)((double)(short)(v63) + (double)(short)(v63) / 16)); (void)&v72;
a5[(unsigned)(((short)g2 * (signed char)v48)) % 8] = ((long)((float)(short)(((short)g0 + (signed char)(2147483647))) * (float)(short)((*(a5 + (unsigned)(('a')) % 8))) / 0.7f));
;
mix(v72);
} else {
unsigned char v73 = ((unsigned long)((short)(5L)) << ((g4 ? g4 : (-2147483647)) & 31)); (void)&v73;
mix(f39(((unsigned)g0 - (unsigned)(-1)), ((long)((double)(short)(v73) + (float)(short)((127)) / 3.0)), (g2 | record.m1)));
mix(v73);
}
g0 *= (unsigned long)(!((long long)g3));
mix(v70);
} past69: ;
mix(v63);
}
if (((3u) > (((float)(short)(g4) * (float)(short)(record.m0) / 16) < g0))) goto past74; {
unsigned v75 = ((((float)(short)((077)) * (double)(short)((2147483647)) / 0.7f) < g2) > (sizeof(record.m1 + 0) + g3));
for (int i77 = 0; i77 < 3; i77++) {
signed char v78 = ((unsigned long)g3 << (i77 & 31));
if (((int)v48)) continue;
v50 ^= (!(077));
mix(v78);
}
if (((unsigned long long)(sizeof(g1 + 0) + v48))) {
unsigned short v80 = ((sizeof((3u) + 0) + v50) ? g1 : (g4 && v75));
g3 %= ((v80 | ((unsigned)g3 << (v50 & 31))) & 15) + 1;
mix(v80);
} else {
unsigned short v81 = (sizeof(g0 + 0) + (record.m0 / ((record.m1 & 1023) + 1)));
if ((g2 % 3)) goto past82; {
short v83 = (sizeof(((unsigned long)(7) << ((077) & 31)) + 0) + record.m0);
mix(step++);
g0 %= (((char)v81) & 15) + 1;
mix(g4 = ((short)v81 + (signed char)(128)));
mix(v83);
} past82: ;
mix(++small);
mix(v81);
}
mix(v75);
} past74: ;
switch ((g4 % 3) % 7 * 1000) { default: {
char v86 = ((unsigned)g3 << (g0 & 31));
record = spare;
spare = same(record);
mix(v86);
}
case -1000: {
long v85 = ((0x80000000) >> ((g2 == g2) & 31));
v50 = (((long)((double)(short)(v48) + (float)(short)(g4) / 3.0)) >> (((unsigned char)record.m0) & 31));
mix(v85);
} break; }
mix(v50);
} past49: ;
mix(f25(((unsigned)g0 << ((077) & 31)), ((long)((float)(short)(record.m0) + (float)(short)(g0) / 3.0)), (record.m1 ? (4294967295u) : (255))));
mix((((unsigned)((long)(int)g3 - (int)(5L)) - (int)((char)(2))) ? ((unsigned char)g3) : ((short)((long)((float)(short)((4294967295u)) * (double)(short)(g1) / 3.0)) + (signed char)record.m0)));
mix(v48);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%ld ", (long)g4);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
