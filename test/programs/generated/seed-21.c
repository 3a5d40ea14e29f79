int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; long m0; unsigned m1 : 15; int m2 : 5; short m3; _Bool m4; } record = { 255, 3u }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long g0 = 5L;
char g1 = '\377';
unsigned long g2 = 0x7fffffffffffffff;
signed char a3[8] = { 4294967295u, 32767, 65535, 32767, 128, 3u, 077 };
signed char f4(signed char p5, unsigned char p6, unsigned long long p7) { {
int v8 = (((unsigned)record.m3 << ((7) & 31)) == (sizeof(p7 + 0) + record.m2));
if (((long)((double)(short)((-128)) * (float)(short)(p7) / 3.0))) goto past9; {
int v10 = ((short)record.m4 * (signed char)(sizeof(record.m2 + 0) + v8));
record.m0 ^= ((unsigned char)g2);
mix(((((unsigned long)(('a') ^ record.m1) << ((1234567890123L) & 31)) >> (((127) ? record.m0 : p7) & 31)) & (-(short)(p7 && v10))));
p6 &= (((short)p7) >> ((((double)(short)((7)) - (double)(short)(record.m0) / 16) < g2) & 31));
mix(v10);
} past9: ;
if ((((float)(short)(g0) + (double)(short)(p6) / 0.7f) < ((long)(int)p7 - (int)record.m3))) goto past11; {
_Bool v12 = (record.m4 ? p7 : (1)); (void)&v12;
mix(v8 = (v8 >> ((v8 || record.m4) & 31)));
{ int i14 = 0; top_i14: {
signed char v15 = ((short)(127));
mix(record.m1 = ((unsigned long)record.m4 << (((long)((float)(short)(record.m2) * (double)(short)((3u)) / 0.7f)) & 31)));
mix(v15);
} if (++i14 < 2) goto top_i14; }
mix(v12);
} past11: ;
mix(v8);
} return ((unsigned)record.m0 << (p7 & 31)); }
long long f16(long p17, char p18, unsigned p19) { {
unsigned long v20 = (((double)(short)((0x80000000)) - (float)(short)(g0) / 3.0) < (5L));
if ((~record.m4)) goto past21; {
unsigned char v22 = ((long)(int)(record.m2 % ((v20 & 1023) + 1)) + (int)(2)); (void)&v22;
if (((long)(int)p19 - (int)(('a') | (-128)))) goto past23; {
signed char v24 = (((short)v20 * (signed char)p19) ? g2 : p18);
g0 %= ((record.m4 ^ (-2147483647)) & 15) + 1;
mix(f4(((0x80000000) ? p19 : (2147483647)), (record.m4 != (32767)), ((unsigned char)(077))));
mix(v24);
} past23: ;
switch (((record.m3 / (((2147483647) & 1023) + 1)) ? (p17 >> ((1) & 31)) : ((unsigned long)g0 << (v22 & 31))) % 7 * 3) { case -3: {
short v26 = (sizeof((v22 | record.m1) + 0) + (g2 ^ (0xffffffffffffffffUL))); (void)&v26;
;
mix(v26);
} break;
case 0: {
unsigned long long v27 = (g0 ^ (p17 ? g0 : record.m2)); (void)&v27;
g2 += (unsigned long)(record.m4 ? ((unsigned char)p17) : g2);
v22 *= (unsigned long)((record.m2 ? p19 : v22) >> (g1 & 31));
mix(v27);
} break;
case 3: {
int v28 = ((g1 & g2) >> ((-1) & 31)); (void)&v28;
mix(record.m2 = ((long)(int)(record.m0 / 16) * (int)(record.m1 / -2L)));
spare = same(record);
mix(((unsigned)(((float)(short)(record.m4) * (double)(short)(v28) / 0.7f) < ((unsigned)record.m1 * (int)record.m0)) << ((-(short)record.m2) & 31)));
mix(v28);
} break;

case 6: {
unsigned long v29 = (((-1) ? p19 : (65535)) % (((1234567890123L) & 1023) + 1));
v29 += (unsigned long)(((float)(short)(record.m4) * (float)(short)(p19) / 0.7f) < p19);
p17 = (((p19 / ((record.m2 & 1023) + 1)) != (g1 ? p19 : g1)) >> ((('\377') ^ p18) & 31));
record = spare;
mix(v29);
}  }
mix(v22);
} past21: ;
mix(f4(p17, (((unsigned long)record.m3 + (long)record.m3) >> (((unsigned long)(32767) * (long)(127)) & 31)), ((short)p17 + (signed char)g1)));
mix(v20);
} return (((short)record.m1 + (signed char)('a')) % -7); }
long f31(char p32, unsigned p33, int p34) { {
unsigned char v35 = (record.m0 / ((g1 & 1023) + 1));
if ((((unsigned)g0 << (p32 & 31)) % (((sizeof(record.m0 + 0) + (32767)) & 1023) + 1))) goto past36; {
unsigned char v37 = (-(short)record.m2);
if ((((long)((float)(short)(p33) * (double)(short)(record.m0) / 0.7f)) ^ g0)) {
char v39 = (((long)((float)(short)(record.m0) + (float)(short)((0x80000000)) / 0.7f)) >> ((sizeof(g1 + 0) + v37) & 31)); (void)&v39;
p32 += (unsigned long)(record.m3 && g0);
p32 -= (unsigned long)((v37 & record.m2) % -2L);
mix(v39);
} else {
signed char v40 = ((record.m0 / ((record.m0 & 1023) + 1)) >> (p32 & 31)); (void)&v40;
;
mix(v40);
}
mix(v37);
} past36: ;
{ int i42 = 4; while (i42--) {
short v43 = ((unsigned)v35 - (unsigned)((unsigned)i42 << (g0 & 31)));
mix(v43);
mix(v43);
} }
mix(v35);
} return ((unsigned long)((unsigned long)g2 * (long)g1) << ((5L) & 31)); }
int main(void) {
{
char v44 = ((short)((long)((float)(short)((0x80000000)) + (double)(short)(record.m0) / 3.0)) * (signed char)g1);
switch ((g1 % 10u) % 7 * 1000) { case -1000: {
char v46 = ((-1) / 10u); (void)&v46;
(*(a3 + (unsigned)(((short)(0x80000000) * (signed char)record.m2)) % 8)) = ((long)((double)(short)((record.m1 / 3)) * (double)(short)((record.m3 / 16)) / 3.0));
mix(v46);
} 
default: {
unsigned long v54 = ((unsigned)record.m1 + (int)record.m1);
spare = record;
mix(++small);
;
mix(v54);
}
case 0: {
unsigned long long v47 = (((float)(short)(g1) + (float)(short)(g0) / 3.0) < (-2147483647));
mix(record.m1 = ((unsigned long)((long)(int)record.m4 + (int)record.m1) * (long)((short)g1 + (signed char)v44)));
{ int i49 = 0; top_i49: {
short v50 = ((signed char)((unsigned long)i49 << (record.m2 & 31)));
spare = record;
if ((~record.m2)) {
unsigned short v52 = ((unsigned)((long)(int)record.m4 + (int)(0x80000000)) << ((record.m3 && record.m2) & 31)); (void)&v52;
mix(record.m1 = ((unsigned)((short)record.m2 - (signed char)v52) << ((3u) & 31)));
mix(v52);
} else {
unsigned short v53 = record.m0;
mix(--step);
mix(v53);
}
g0 = ((long)(int)(v44 >= record.m1) + (int)(v47 ? (7) : (0xffffffffffffffffUL)));
mix(v50);
} if (++i49 < 1) goto top_i49; }
mix(v47);
}  }
if (((long)(int)(0) - (int)(sizeof((2) + 0) + g0))) {
_Bool v56 = ((long)((float)(short)((0)) - (double)(short)(g2) / 0.7f));
record.m1 += (unsigned long)record.m3;
if (((long)(int)v56 * (int)((unsigned)v56 << ((7) & 31)))) {
unsigned long long v58 = a3[(unsigned)(((unsigned)(4294967295u) << (g1 & 31))) % 8]; (void)&v58;
{ int i60 = 0; do {
long v61 = (record.m1 % ((i60 & 1023) + 1));
for (int i63 = 0; i63 < 6; i63++) {
int v64 = (g2 != record.m1);
v61 += (unsigned long)(((unsigned)record.m0 << (v61 & 31)) | record.m0);
record.m2 >>= (((long)((float)(short)(record.m4) * (double)(short)((0)) / 16)) & 15) + 1;
mix(v64);
}
if ((((long)record.m1) ? (g0 | record.m3) : i60)) goto past65; {
int v66 = (!v44); (void)&v66;
mix(g1 = (v44 / (((0xffffffffffffffffUL) & 1023) + 1)));
mix(((long)(int)((unsigned long)(sizeof(((long)((double)(short)(v66) - (double)(short)(v58) / 16)) + 0) + (record.m4 / (((-2147483647) & 1023) + 1))) << ((((double)(short)((1)) * (double)(short)((65535)) / 3.0) < i60) & 31)) + (int)((v66 | record.m1) / 10u)));
mix(v66);
} past65: ;
mix(v61);
} while (++i60 < 6); }
mix(v58);
} else {
_Bool v67 = ((g0 < (0x7fffffffffffffff)) / -7);
switch (((unsigned char)(-1)) % 7 * 1000) { case -1000: {
unsigned long v69 = ((unsigned long)((unsigned long long)g2) * (long)g1); (void)&v69;
record.m1 %= ((sizeof(record.m0 + 0) + (7)) & 15) + 1;
record.m1 += (unsigned long)(sizeof(v56 + 0) + (65535));
;
mix(v69);
} 

case 0: {
long long v70 = ((short)(record.m2 % ((g2 & 1023) + 1)) * (signed char)((0x7fffffffffffffff) >> (record.m4 & 31)));
;
mix(++small);
g2 = ((record.m3 && g0) / (((g2 % (((v44 / ((record.m3 & 1023) + 1)) & 1023) + 1)) & 1023) + 1));
mix(v70);
} break; }
mix(v67);
}
record.m1 = ((long)(int)(((long)((double)(short)(g2) + (double)(short)((0)) / 0.7f)) >> (record.m1 & 31)) + (int)(g0 ^ g2));
mix(v56);
} else {
int v72 = ((unsigned)g2 - (unsigned)g0); (void)&v72;
g2 = ((g1 | v72) % (((((double)(short)(g0) * (double)(short)(g1) / 0.7f) < g1) & 1023) + 1));
mix(v72);
}
if ((record.m4 ? ('\377') : (v44 ? (65535) : record.m2))) goto past73; {
long long v74 = (((unsigned long)(0x80000000) - (long)('\377')) >> (g0 & 31));
record.m1 *= (unsigned long)(record.m0 >> (((short)record.m3 - (signed char)g2) & 31));
mix(((-(short)((65535) >> (record.m1 & 31))) % ((((short)((unsigned)g2 + (char)g2) - (signed char)(record.m4 ^ record.m4)) & 1023) + 1)));
if ((((0) < record.m3) >> (record.m4 & 31))) goto past75; {
char v76 = (+record.m1);
record.m2 = ((*(a3 + (unsigned)(v76) % 8)) % ((((short)('\377') + (signed char)(127)) & 1023) + 1));
switch (((long)(int)((32767) >> (v76 & 31)) - (int)(('a') % 16)) % 7 * 3) { case -3: {
int v78 = ((unsigned long)((-128) / (((5L) & 1023) + 1)) << (g0 & 31)); (void)&v78;
record.m4 >>= ((sizeof((g0 ? g1 : v76) + 0) + ((-2147483647) % 10u)) & 15) + 1;
mix(v78);
} break;
 }
if ((((double)(short)(record.m3) - (float)(short)(record.m3) / 16) < g2)) goto past80; {
long v81 = ((long)(int)((short)v76 + (signed char)record.m0) * (int)a3[(unsigned)((2)) % 8]);
record.m0 ^= (((unsigned long)g2 + (long)v76) / 16);
record.m0 = ((('a') && (2)) & (+(g1 >> (('\377') & 31))));
mix(v81);
} past80: ;
mix(v76);
} past75: ;
mix(v74);
} past73: ;
mix(v44);
} printf("%lx\n", hash);
{
signed char v82 = ((unsigned)(-(short)(-2147483647)) << (record.m4 & 31));
switch ((g2 ? (~record.m3) : ((short)g1 * (signed char)v82)) % 7 * 1) { case -1: {
unsigned v84 = ((unsigned long)((unsigned long)record.m2 * (long)g2) << (((5L) || v82) & 31)); (void)&v84;
if ((+((unsigned)(2147483647) * (unsigned)(0x80000000)))) goto past85; {
unsigned char v86 = (-(unsigned long)((255) % ((g2 & 1023) + 1)));
{ int i88 = 0; top_i88: {
unsigned long v89 = (*(a3 + (unsigned)(((int)record.m3)) % 8)); (void)&v89;
spare = same(record);
mix(v89);
} if (++i88 < 3) goto top_i88; }
mix(step++);
switch (((short)v86 - (signed char)((unsigned)(2) * (int)record.m3)) % 7 * 3) { default: {
int v93 = (v84 / (((sizeof((-128) + 0) + record.m4) & 1023) + 1));
mix(v84 = record.m4);
mix((sizeof(((long)(int)((long)(int)record.m1 + (int)((long)(int)record.m4 - (int)(32767))) - (int)(record.m3 % 10u)) + 0) + (g0 / -7)));
record.m4 = ((record.m3 | g1) | (sizeof((0x80000000) + 0) + record.m1));
mix(v93);
}
case -3: {
unsigned char v91 = ((unsigned)(sizeof(record.m3 + 0) + record.m3) << ((*(a3 + (unsigned)((0xffffffffffffffffUL)) % 8)) & 31)); (void)&v91;
record.m2 %= (((unsigned long)((long)(int)(0) * (int)record.m1) * (long)record.m0) & 15) + 1;
mix(v91);
} break;
case 0: {
unsigned long long v92 = ((long)((double)(short)(g2) + (float)(short)(g2) / 16)); (void)&v92;
mix(--step);
v82 += (unsigned long)record.m3;
spare = same(record);
mix(v92);
} break; }
mix(v86);
} past85: ;
record = spare;
mix(v84);
} break;
default: {
short v100 = g0;
record.m3 &= ((long)record.m3);
mix(v100);
}
case 0: {
unsigned long v94 = (((-2147483647) >> ((2147483647) & 31)) / ((((unsigned long)g0 - (long)record.m0) & 1023) + 1));
record.m2 %= (record.m4 & 15) + 1;
{ int i96 = 0; do {
unsigned char v97 = record.m2;
mix(record.m2 = ((unsigned)i96 << ((((double)(short)((0x80000000)) + (float)(short)(v97) / 0.7f) < record.m0) & 31)));
mix(v97);
} while (++i96 < 6); }
mix(v94);
} break;
case 1: {
unsigned v98 = (+(((double)(short)(record.m1) + (double)(short)((127)) / 3.0) < g0)); (void)&v98;
mix(((unsigned long)((short)(((-2147483647) ? g1 : record.m1) == (077)) * (signed char)((unsigned long)record.m0 << ((1) & 31))) + (long)(sizeof((((long)(int)g0 * (int)record.m2) & g2) + 0) + ((unsigned)(~record.m4) * (unsigned)record.m2))));
mix(g0 = ((long)(int)record.m4 + (int)((long)record.m2)));
mix(v98);
} 
case 2: {
_Bool v99 = (record.m2 / -7);
a3[(unsigned)(((unsigned long long)g2)) % 8] /= (((((double)(short)((077)) - (float)(short)(g1) / 0.7f) < g1) >> ((record.m1 ? g2 : g1) & 31)) & 15) + 1;
mix(v99);
} break; }
mix(v82);
} printf("%lx\n", hash);
{
unsigned v101 = (record.m0 / -2L); (void)&v101;
switch ((sizeof((sizeof(record.m0 + 0) + (3u)) + 0) + g1) % 7 * 3) { case -3: {
char v103 = ((long)(int)((7) | record.m2) + (int)record.m3);
a3[(unsigned)((record.m4 % 10u)) % 8] ^= (((short)g1 * (signed char)record.m3) != (sizeof(record.m4 + 0) + g0));
mix(v103);
} break;
case 0: {
unsigned long long v104 = (sizeof((2) + 0) + ((-128) >> (record.m3 & 31)));
record = spare;
mix(v104);
} break;

case 3: {
unsigned v105 = ((unsigned long)(!record.m3) << (g1 & 31)); (void)&v105;
if ((record.m0 ^ v105)) goto past106; {
unsigned char v107 = ((unsigned)v105 - (unsigned)('a')); (void)&v107;
mix(record.bits3--);
if (((long)((float)(short)(v101) - (double)(short)(record.m2) / 0.7f))) goto past108; {
long long v109 = ((unsigned)(65535) - (int)(record.m2 / -2L));
mix(((((float)(short)(('\377')) + (double)(short)(record.m4) / 3.0) < ((short)record.m0 + (signed char)g0)) / -7));
mix(--step);
mix(v109);
} past108: ;
mix(v107);
} past106: ;
mix(f16(((0) / ((record.m3 & 1023) + 1)), (g2 / ((v101 & 1023) + 1)), ((-128) % 3)));
record.m3 &= (('a') >> (record.m2 & 31));
mix(v105);
} 
case 6: {
short v110 = (+g1); (void)&v110;
for (int i112 = 0; i112 < 3; i112++) {
unsigned long long v113 = (g1 >> (((unsigned long)g1 << ((-1) & 31)) & 31));
if (g0) break;
mix(v113);
}
if ((g0 & ((32767) & record.m3))) goto past114; {
short v115 = ((unsigned long)(record.m4 >> (v101 & 31)) + (long)record.m0);
mix(++small);
mix(v115);
} past114: ;
;
mix(v110);
} break;
case 9: {
unsigned long v116 = (((long)(int)record.m1 * (int)record.m1) >> (record.m2 & 31)); (void)&v116;
g0 &= ((unsigned)v116 - (char)((long)((float)(short)(v101) + (float)(short)(g0) / 3.0)));
{ int i118 = 6; while (i118--) {
signed char v119 = ((unsigned)record.m3 << ((5L) & 31)); (void)&v119;
for (int i121 = 0; i121 < 5; i121++) {
_Bool v122 = (((long)(int)i121 * (int)(32767)) && (0)); (void)&v122;
mix(f16((v101 >> (record.m4 & 31)), ((unsigned short)(-(unsigned)v116)), ((short)(255) - (signed char)v119)));
(*(a3 + (unsigned)(((unsigned long)v119 + (long)record.m4)) % 8)) *= (unsigned long)(((unsigned)v101 - (int)(5L)) / -7);
record.m2 %= (((5L) ^ i118) & 15) + 1;
mix(v122);
}
if ((g2 >> ((record.m2 >> ((255) & 31)) & 31))) {
signed char v124 = (+(0));
spare = record;
record = spare;
record.m4 += (unsigned long)(((float)(short)((1234567890123L)) - (double)(short)(record.m4) / 3.0) < (((float)(short)(g2) * (double)(short)(v124) / 16) < v124));
mix(v124);
} else {
short v125 = ((unsigned long long)record.m0); (void)&v125;
g2 ^= ((1234567890123L) / 16);
mix(v125);
}
mix(f31(((3u) >> (record.m1 & 31)), (g1 / 16), ((unsigned long)record.m3 << (i118 & 31))));
mix(v119);
} }
switch ((((short)g2 - (signed char)g0) ? g1 : record.m3) % 7 * 1) { case -1: {
signed char v127 = g0;
mix(small++);
v116 = (((float)(short)((v116 & g2)) * (float)(short)(((long)(int)record.m3 + (int)(3u))) / 16) < ((unsigned)g1));
g2 |= ((short)(g0 & record.m2) - (signed char)(~v116));
mix(v127);
} 

case 0: {
unsigned char v128 = ((short)g1 + (signed char)record.m3); (void)&v128;
mix((((((unsigned long)record.m4 << ((-2147483647) & 31)) ? (sizeof((127) + 0) + g1) : (5L)) == ((long)(int)((_Bool)record.m1) * (int)((unsigned)record.m3 - (unsigned)(0)))) != (v116 / -2L)));
mix(v128);
} break; }
mix(v116);
}  }
mix(v101);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)record.m4);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
