int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0 : 25; int m1 : 31; unsigned char m2; unsigned char m3; } record = { 1234567890123L, 32767, 65535, 65535, 2147483647 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
_Bool g0 = 0x7fffffffffffffff;
unsigned long long g1 = 1234567890123L;
unsigned char g2 = -2147483647;
char a3[8] = { 1, 0xffffffffffffffffUL, 1, 2, 2147483647, 255, 'a' };
unsigned short a4[8] = { 0xffffffffffffffffUL, 'a', 0xffffffffffffffffUL, 0 };
unsigned long long f5(signed char p6, unsigned long p7, unsigned char p8) { {
unsigned long v9 = (sizeof((-128) + 0) + ((long)((double)(short)(record.m1) - (double)(short)((5L)) / 0.7f))); (void)&v9;
switch ((((unsigned)record.m2 << (record.m0 & 31)) || (255)) % 7 * 3) { default: {
long long v14 = p6;
(*(a3 + (unsigned)((record.m1 % -2L)) % 8)) %= ((record.m1 / 10u) & 15) + 1;
;
record = spare;
mix(v14);
}
case -3: {
unsigned short v11 = (((double)(short)(p6) - (float)(short)(g0) / 0.7f) < (128));
record.m0 *= (unsigned long)((unsigned)record.m3 << (p7 & 31));
mix(v11);
} break;
case 0: {
unsigned long v12 = ((unsigned)('a') << (g1 & 31)); (void)&v12;
mix(((unsigned)(((unsigned)(5L) << (record.m1 & 31)) / -7) << ((~(g0 / ((g0 & 1023) + 1))) & 31)));
mix(v12);
} break;
case 3: {
_Bool v13 = (g1 ? record.m2 : record.m1);
spare = record;
mix(v13);
}  }
mix(v9);
} return (sizeof(record.m0 + 0) + ((short)p7 - (signed char)record.m0)); }
_Bool f15(unsigned long p16, long long p17, unsigned char p18) { {
unsigned char v19 = (((double)(short)(record.m1) * (float)(short)((077)) / 16) < ((unsigned long)g2 + (long)g0));
v19 = (((float)(short)((sizeof(g0 + 0) + p18)) * (double)(short)(((unsigned)record.m3 << (record.m3 & 31))) / 16) < ((g2 / ((p16 & 1023) + 1)) % 3));
if (((_Bool)(5L))) {
char v21 = ((long)((float)(short)((127)) * (double)(short)(record.m3) / 0.7f)); (void)&v21;
if (((long)((float)(short)(g2) * (float)(short)(v21) / 0.7f))) {
long v23 = (p16 >> ((sizeof(p16 + 0) + v21) & 31));
mix((((double)(short)(((unsigned long)g2 - (long)(((float)(short)((65535)) - (double)(short)(record.m0) / 0.7f) < record.m1))) + (float)(short)((((signed char)g2) / 16)) / 0.7f) < (((long)((float)(short)((0)) * (double)(short)(g0) / 16)) % ((v23 & 1023) + 1))));
mix(f5((g1 / -2L), ((v21 ? v21 : record.m1) / ((record.m2 & 1023) + 1)), ((unsigned)record.m1 - (int)p17)));
mix(f5(((unsigned)(2147483647) - (char)record.m2), ((unsigned)((unsigned long)g1 << (g0 & 31)) << (((unsigned)(5L) << (g0 & 31)) & 31)), (record.m1 | p16)));
mix(v23);
} else {
char v24 = (record.m1 & (!p16)); (void)&v24;
spare = same(record);
mix(f5(((long)((double)(short)(record.m2) + (double)(short)(p17) / 3.0)), (v21 % -2L), ((unsigned long)g2 << (record.m1 & 31))));
mix(record.m3 = ((long)((float)(short)(v24) * (float)(short)((0x80000000)) / 0.7f)));
mix(v24);
}
mix(v21);
} else {
long v25 = (p16 ^ (record.m1 > (2))); (void)&v25;
switch (((0x80000000) % ((v25 & 1023) + 1)) % 7 * 3) { case -3: {
long v27 = (sizeof((('\377') / -7) + 0) + p17);
;
mix(v19 = (p16 == ((unsigned)record.m0 + (int)p18)));
a4[(unsigned)((((double)(short)(v19) * (double)(short)(record.m3) / 0.7f) < record.m2)) % 8] = ((_Bool)(record.m0 / ((g0 & 1023) + 1)));
mix(v27);
} break;
case 0: {
unsigned short v28 = (v19 % (((((double)(short)(p17) - (float)(short)(record.m1) / 16) < (0xffffffffffffffffUL)) & 1023) + 1));
mix(--step);
mix(f5(((-1) || g2), (*(a3 + (unsigned)((*(a3 + (unsigned)(('\377')) % 8))) % 8)), ((unsigned long)v19 << ((4294967295u) & 31))));
mix(v28);
} break;
case 3: {
unsigned char v29 = ((record.m1 ? record.m1 : (-1)) | (((float)(short)(g1) - (float)(short)((128)) / 0.7f) < p18));
mix(record.bits3--);
mix(v29);
} 
case 6: {
unsigned char v30 = ((short)(g2 / -2L) - (signed char)g1);
a3[(unsigned)(((128) % 16)) % 8] -= (unsigned long)((long)((double)(short)(v19) + (double)(short)((-2147483647)) / 16));
mix(v19 = (((long)(int)record.m2 - (int)g2) >> ((-(short)p16) & 31)));
mix(v30);
} break;
default: {
unsigned short v33 = ((short)(record.m3 ? record.m0 : g2) * (signed char)(0)); (void)&v33;
mix(++small);
mix(p18 = (((127) ? record.m3 : record.m2) >= ((short)p16 + (signed char)(0x7fffffffffffffff))));
mix(v33);
}
case 9: {
long long v31 = (sizeof(record.m0 + 0) + (-1));
record.m0 = ((long)((float)(short)(((long)((float)(short)(record.m3) - (float)(short)(g2) / 0.7f))) * (double)(short)((!p17)) / 16));
mix(v31);
} 
case 12: {
_Bool v32 = (((double)(short)((7)) - (double)(short)(g0) / 16) < v19);
mix(f5((record.m1 >> (p16 & 31)), ((short)((short)(127) + (signed char)('\377')) - (signed char)(128)), ((-128) % 10u)));
mix(record.bits3--);
mix(record.m3 = (((double)(short)(p16) + (float)(short)(record.m3) / 0.7f) < (p17 / ((g1 & 1023) + 1))));
mix(v32);
} break; }
if (((unsigned)((short)(4294967295u) * (signed char)(0)) - (int)(127))) goto past34; {
int v35 = (-(short)(077));
;
mix(v35);
} past34: ;
spare = same(record);
mix(v25);
}
switch ((p17 <= g2) % 7 * 1) { case -1: {
unsigned short v37 = ((unsigned)g1 << (((unsigned long)record.m3 + (long)g2) & 31));
g0 = (sizeof((p18 / -7) + 0) + ((unsigned long)v37 * (long)record.m2));
mix(v37);
} 
case 0: {
unsigned long long v38 = (v19 / -7); (void)&v38;
mix(f5(g0, ((unsigned long long)p17), ((unsigned)(0x7fffffffffffffff) << (record.m0 & 31))));
mix(step++);
mix((((unsigned char)((unsigned long)g2 << ((0xffffffffffffffffUL) & 31))) % 16));
mix(v38);
} break;
case 1: {
unsigned long long v39 = ((unsigned short)((long)(int)g1 + (int)record.m2));
mix(p16 = record.m3);
mix(v39);
} break;
case 2: {
unsigned long long v40 = record.m0;
mix(p17 = ((record.m2 % ((v19 & 1023) + 1)) & (-(unsigned long)v40)));
record.m2 -= (unsigned long)((2147483647) / (((-2147483647) & 1023) + 1));
mix(v19 = ((signed char)((unsigned)(5L) + (unsigned)p16)));
mix(v40);
} break;
case 3: {
short v41 = p18;
mix(f5(((1) % 16), (((double)(short)(p16) + (float)(short)(p17) / 16) < g2), p18));
mix(v41);
} break;
case 4: {
unsigned long long v42 = (~(g1 ? record.m1 : record.m3));
p18 += (unsigned long)(((float)(short)((077)) * (double)(short)((128)) / 0.7f) < ((unsigned long)record.m3 - (long)g2));
mix(((unsigned)record.m3 << (((unsigned)(record.m1 ? p17 : p17)) & 31)));
mix(f5((record.m2 | (127)), (((unsigned)(0xffffffffffffffffUL) * (int)v19) % ((p18 & 1023) + 1)), ((1) >> (record.m1 & 31))));
mix(v42);
} break;
 }
mix(v19);
} return ((long)(int)record.m2 + (int)record.m3); }
unsigned char f44(unsigned long long p45, int p46, long p47) { {
signed char v48 = ((short)record.m2 - (signed char)record.m0);
{ int i50 = 0; do {
signed char v51 = ((long)(int)(g0 >= (0)) - (int)p46);
p45 -= (unsigned long)((long)(int)record.m3 + (int)((unsigned)g1 << (record.m2 & 31)));
{ int i53 = 1; while (i53--) {
unsigned short v54 = ((unsigned)record.m1 << ((1234567890123L) & 31));
mix(((long)((float)(short)(((long)(int)record.m1 * (int)((unsigned)g2 << (p45 & 31)))) + (float)(short)((sizeof((record.m0 % -2L) + 0) + record.m1)) / 3.0)));
mix(((p47 ^ ((7) | record.m1)) % ((((v54 && g2) >> ((!p46) & 31)) & 1023) + 1)));
mix(v54);
} }
mix(v51);
} while (++i50 < 3); }
g0 = ((unsigned)((_Bool)(2)) << ((g1 ? v48 : g2) & 31));
mix(v48);
} return ((g2 % -7) / -2L); }
int main(void) {
{
unsigned long long v55 = ((unsigned long)record.m2 << (record.m2 & 31));
if ((record.m0 ^ g1)) goto past56; {
unsigned long long v57 = (((long)((float)(short)((1234567890123L)) * (float)(short)(record.m3) / 16)) || ((unsigned)record.m3 - (int)(4294967295u))); (void)&v57;
switch ((((unsigned)g1 + (unsigned)g0) ? g1 : record.m2) % 7 * 3) { case -3: {
unsigned char v59 = (record.m0 / 3); (void)&v59;
v55 %= (((long)(int)record.m3 * (int)record.m0) & 15) + 1;
;
mix(v59);
} 

case 0: {
unsigned v60 = ((long)((float)(short)(record.m1) * (double)(short)(record.m3) / 16));
if ((record.m0 / ((((long)(int)record.m3 + (int)g1) & 1023) + 1))) goto past61; {
short v62 = (sizeof((v57 >> ((0x80000000) & 31)) + 0) + (-(short)(-2147483647))); (void)&v62;
mix(f15(((long)((double)(short)(v62) + (double)(short)(record.m3) / 0.7f)), ((~(5L)) % 16), ((unsigned long)record.m2 << (v60 & 31))));
record.m1 %= (((long)((float)(short)(v60) - (float)(short)(record.m2) / 3.0)) & 15) + 1;
mix(v62);
} past61: ;
if (v55) goto past63; {
unsigned long long v64 = (((long)((float)(short)((1234567890123L)) * (double)(short)(v60) / 16)) >> (record.m0 & 31));
g2 = g2;
spare = same(record);
mix(v64);
} past63: ;
switch ((v57 >> (((-1) ^ record.m2) & 31)) % 7 * 3) { default: {
unsigned char v67 = ((unsigned long)(32767) + (long)((short)v57 * (signed char)(32767)));
mix(f5((g0 <= v60), ((unsigned)(255) << (((short)v67 - (signed char)(7)) & 31)), (sizeof(g2 + 0) + (0x80000000))));
mix(v67);
}
case -3: {
unsigned short v66 = ((unsigned long)(2147483647) << (record.m3 & 31));
g0 -= (unsigned long)((32767) || ((unsigned long)g1 - (long)record.m2));
mix(((unsigned)(v55 ? (5L) : v55) - (unsigned)(((float)(short)(((255) ? (-128) : record.m0)) - (double)(short)(((077) ? record.m0 : record.m1)) / 0.7f) < ((unsigned)record.m2 * (char)(0xffffffffffffffffUL)))));
g0 = (((unsigned)(32767) << (record.m3 & 31)) | ((long long)g0));
mix(v66);
} break; }
mix(v60);
} 
case 3: {
long long v68 = ((unsigned)record.m0 << (((short)(5L) + (signed char)record.m3) & 31));
mix(f15((g0 ? v68 : record.m3), (record.m1 % ((v57 & 1023) + 1)), (sizeof(g2 + 0) + (128))));
mix(v68);
} 
case 6: {
_Bool v69 = (+v55);
g2 |= ((record.m2 % ((v69 & 1023) + 1)) / ((v69 & 1023) + 1));
switch ((!(((double)(short)(record.m1) - (double)(short)(v57) / 16) < v55)) % 7 * 1) { case -1: {
int v71 = (g1 ^ v57); (void)&v71;
mix((~(((7) | g0) ? ((4294967295u) % ((((unsigned)v71 << ((1) & 31)) & 1023) + 1)) : (g0 ? v69 : g1))));
record.m1 /= (((short)(v69 ? record.m3 : v71) + (signed char)record.m2) & 15) + 1;
mix(v71);
} break;
case 0: {
short v72 = (!g1);
a3[(unsigned)((sizeof((-2147483647) + 0) + g1)) % 8] *= (unsigned long)(((unsigned)(4294967295u) - (unsigned)(65535)) >> (record.m1 & 31));
record.m0 *= (unsigned long)((short)(record.m1 % ((record.m1 & 1023) + 1)) + (signed char)(1));
spare = same(record);
mix(v72);
} 
 }
mix(v69);
} 
case 9: {
unsigned char v74 = ((long)(int)v57 - (int)(record.m3 & record.m3));
;
switch ((record.m2 >= g0) % 7 * 1000) { case -1000: {
unsigned long long v76 = ((unsigned long)((long)((float)(short)((2147483647)) * (float)(short)(record.m2) / 0.7f)) - (long)v55);
v57 |= (((unsigned long)record.m2 + (long)(1)) & record.m1);
;
mix(v76);
} 

case 0: {
unsigned char v77 = ((unsigned long)(~v55) << (v57 & 31));
mix((((float)(short)((+g2)) * (double)(short)((~(v74 % ((record.m0 & 1023) + 1)))) / 0.7f) < (((long)(int)record.m3 - (int)g1) ? ((long)((float)(short)((0xffffffffffffffffUL)) - (double)(short)(g1) / 16)) : v57)));
g1 -= (unsigned long)((char)((unsigned long long)(077)));
v77 *= (unsigned long)((record.m2 | (-2147483647)) / ((record.m1 & 1023) + 1));
mix(v77);
} break;
case 1000: {
char v78 = (record.m0 ? g0 : v57);
mix(v57 = (((short)g2 * (signed char)v57) >> ((record.m0 / -2L) & 31)));
mix((((long)(int)(((unsigned long long)record.m3) >> (g2 & 31)) + (int)(record.m0 == g2)) >> (((unsigned)((char)record.m3) * (int)((short)record.m0 * (signed char)v57)) & 31)));
mix(v78);
}  }
if (((long)(int)((unsigned long long)g1) * (int)v55)) {
unsigned long v81 = (!((unsigned long)g2 - (long)(5L)));
(*(a3 + (unsigned)((record.m2 ? record.m2 : record.m2)) % 8)) += (unsigned long)(g1 < g0);
mix(v81);
} else {
unsigned long v82 = (+a4[(unsigned)(v55) % 8]);
mix(f5(((short)(2) + (signed char)g0), ((unsigned)g0 << (('a') & 31)), ((077) >= g1)));
spare = record;
v74 ^= (((long long)record.m3) == v55);
mix(v82);
}
mix(v74);
} break;
case 12: {
unsigned short v83 = ((0) % (((128) & 1023) + 1));
record.m0 += (unsigned long)g2;
if (g2) goto past84; {
unsigned short v85 = ((32767) ? ((unsigned long)record.m1 + (long)('a')) : (v57 ? v57 : record.m1));
mix(f15(((unsigned)v57 << (g0 & 31)), (sizeof(((unsigned short)v55) + 0) + ((7) >> ((32767) & 31))), (sizeof(record.m0 + 0) + v85)));
v55 %= (((unsigned)(g0 / -7) << ((3u) & 31)) & 15) + 1;
mix(v85);
} past84: ;
mix(v83);
} break; }
g0 += (unsigned long)g1;
mix(v57);
} past56: ;
{ int i88 = 6; while (i88--) {
long v89 = ((((double)(short)(record.m2) + (double)(short)(v55) / 0.7f) < record.m1) % -7);
{ int i91 = 5; while (i91--) {
unsigned long long v92 = (sizeof(a4[(unsigned)((077)) % 8] + 0) + ((long)(int)v89 * (int)record.m3));
a3[(unsigned)(((short)(077) - (signed char)(5L))) % 8] %= (((short)record.m1 + (signed char)((long)(2147483647))) & 15) + 1;
if ((((65535) >> (record.m1 & 31)) ^ g2)) {
signed char v94 = (record.m3 % 16);
mix(f44((-(short)g0), ((unsigned char)v92), ((short)g2 - (signed char)g1)));
mix(v94);
} else {
unsigned long v95 = ((unsigned short)((unsigned long)record.m1 * (long)v92));
mix(small++);
for (int i97 = 0; i97 < 6; i97++) {
unsigned char v98 = ((unsigned long)(3u) + (long)((1234567890123L) | (-128)));
mix(record.m2 = ((unsigned long)i91));
mix(v98);
}
if (((long)(int)((unsigned long)v89 - (long)record.m0) - (int)v55)) {
long v100 = (((float)(short)(g0) - (double)(short)(record.m2) / 0.7f) < ((unsigned long)g0 << (record.m0 & 31)));
mix(small++);
v92 >>= (((unsigned char)(v89 & g2)) & 15) + 1;
mix((((unsigned char)(g0 ? (0x7fffffffffffffff) : (128))) >> ((((float)(short)((i88 >> ((0) & 31))) * (float)(short)(((unsigned long)v92)) / 16) < ((unsigned)v100 - (int)record.m0)) & 31)));
mix(v100);
} else {
short v101 = ((short)((long)v89) * (signed char)(((double)(short)(i91) - (double)(short)(('\377')) / 0.7f) < v92)); (void)&v101;
record.m0 -= (unsigned long)((unsigned long)(4294967295u) - (long)i91);
mix(--step);
mix(v101);
}
mix(v95);
}
mix(v92);
} }
if ((((float)(short)(record.m2) - (double)(short)(record.m1) / 16) < g0)) goto past102; {
unsigned long v103 = ((((double)(short)(g2) + (float)(short)((077)) / 16) < v55) >> (((unsigned long)record.m0 << (record.m1 & 31)) & 31)); (void)&v103;
if (((unsigned long)g0 * (long)(record.m2 / 16))) continue;
mix(v103);
} past102: ;
record = spare;
mix(v89);
} }
record.m3 = ((+g2) >> ((a4[(unsigned)((2)) % 8] / ((((1234567890123L) >> ((3u) & 31)) & 1023) + 1)) & 31));
mix(v55);
} printf("%lx\n", hash);
{
long long v104 = ((unsigned)(record.m0 ? (127) : record.m2) - (unsigned)g0);
g0 = (((double)(short)((record.m2 ? g2 : (65535))) * (float)(short)((g2 ^ (1234567890123L))) / 16) < ((long)(int)(record.m3 / 10u) + (int)g0));
if (((unsigned char)(sizeof(record.m2 + 0) + (65535)))) {
int v106 = (sizeof(g2 + 0) + (g0 ? g1 : g2));
if ((sizeof(((char)v106) + 0) + record.m0)) goto past107; {
char v108 = (((unsigned)(077) << (record.m1 & 31)) >> (v106 & 31));
mix(f15(((32767) >> ((7) & 31)), ((long)(int)(v104 % -2L) * (int)record.m0), ((unsigned)v106)));
if (((long)((double)(short)(g0) - (float)(short)((127)) / 16))) goto past109; {
unsigned short v110 = (a4[(unsigned)(record.m1) % 8] <= record.m2);
switch (((long)(int)v106 - (int)record.m2) % 7 * 3) { case -3: {
unsigned long v112 = ((long)(int)record.m0 * (int)((5L) ^ g0)); (void)&v112;
mix(record.m2 = (!((short)(0) * (signed char)(32767))));
mix((-(short)((0x7fffffffffffffff) >> ((g0 || (2)) & 31))));
g2 &= (v108 & record.m2);
mix(v112);
} break;
case 0: {
unsigned char v113 = (v108 / (((v110 / 10u) & 1023) + 1));
mix(f44((record.m2 ? g0 : record.m3), record.m1, ((long)(int)g1 + (int)v106)));
mix(v104 = record.m0);
mix(v113);
} 
case 3: {
long long v114 = ((short)(record.m0 ? record.m1 : record.m1) - (signed char)record.m2); (void)&v114;
mix(f15(((long)(int)record.m3 * (int)(077)), ((('a') % 3) / (((record.m2 ? v110 : g0) & 1023) + 1)), ((long long)(3u))));
mix(v114);
} break;
case 6: {
int v115 = ((unsigned long)(sizeof(v108 + 0) + (5L)) << (((long)((float)(short)(g0) + (double)(short)((32767)) / 16)) & 31));
record.m1 /= (((record.m1 & v110) / 10u) & 15) + 1;
mix(v115);
} 
case 9: {
long v116 = (((float)(short)(v110) + (float)(short)(g1) / 3.0) < (g0 / 10u)); (void)&v116;
mix(small++);
mix(--step);
v116 = (((double)(short)((((float)(short)(g0) + (float)(short)(v116) / 3.0) < g2)) * (float)(short)((v104 ? (65535) : g1)) / 16) < (((unsigned)g2 * (unsigned)(0)) % -2L));
mix(v116);
} break;
case 12: {
unsigned char v117 = ((unsigned)v110 * (unsigned)((unsigned)record.m3 * (unsigned)record.m1)); (void)&v117;
mix(v104 = (*(a4 + (unsigned)((v117 ^ record.m1)) % 8)));
mix(v117);
} break;
 }
record = spare;
mix(v110);
} past109: ;
a3[(unsigned)(((long)(int)v104 - (int)g0)) % 8] = ((g0 / -2L) ? ((long)((float)(short)(v104) + (double)(short)(g2) / 0.7f)) : ((!v106) % (((0xffffffffffffffffUL) & 1023) + 1)));
mix(v108);
} past107: ;
mix(v106);
} else {
unsigned v119 = ((sizeof(record.m3 + 0) + v104) | ((unsigned long)g1));
if (record.m2) {
_Bool v121 = ((long)(int)g1 + (int)((unsigned long)v104 << (g2 & 31))); (void)&v121;
switch ((record.m1 ^ record.m1) % 7 * 1) { 
case -1: {
unsigned long v123 = (v121 & v121);
mix(record.m0 = record.m3);
g1 &= (((2) % -7) >> (g2 & 31));
v119 %= ((g1 % 10u) & 15) + 1;
mix(v123);
} break; }
{ int i126 = 0; if (record.m0) goto in_i126; for (; i126 < 4; i126++) { mix(i126); in_i126: {
unsigned long v127 = (((float)(short)(record.m0) + (float)(short)(v121) / 16) < g2);
g1 %= ((((long)(int)(32767) - (int)(-128)) >> (((long)((double)(short)(v119) * (float)(short)(record.m3) / 3.0)) & 31)) & 15) + 1;
mix(v127);
} } }
record.m1 = ((unsigned long)(record.m2 ? (32767) : v104) << (((record.m2 ^ (1)) ? record.m0 : (record.m0 ? record.m1 : record.m3)) & 31));
mix(v121);
} else {
long v128 = (-(unsigned)(g0 ? record.m0 : g1));
;
mix(v128);
}
mix(v119);
}
mix(f5(((short)v104 * (signed char)(65535)), (((float)(short)(g1) * (float)(short)(g0) / 3.0) < a4[(unsigned)(g0) % 8]), (!v104)));
mix(v104);
} printf("%lx\n", hash);
{
int v129 = ((long)(int)(((double)(short)(record.m3) + (float)(short)(record.m3) / 16) < record.m2) - (int)g1);
record.m2 /= (((unsigned)(record.m3 ? record.m0 : record.m2) - (char)(v129 ? record.m0 : ('a'))) & 15) + 1;
spare = same(record);
mix(v129);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
