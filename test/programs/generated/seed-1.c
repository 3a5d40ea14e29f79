int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0 : 19; unsigned m1; int m2 : 1; } record = { 32767, 65535, 1234567890123L, 65535 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned char g0 = 0xffffffffffffffffUL;
short a1[8] = { '\377', 32767, 127, 127, 65535 };
long f2(long long p3, char p4, unsigned p5) { {
_Bool v6 = ((p3 >> ((2147483647) & 31)) & g0);
if (((record.m2 % 16) | g0)) goto past7; {
short v8 = (g0 < p3);
if ((p4 >> (((int)record.m0) & 31))) {
char v10 = (((unsigned long)v8 * (long)g0) / 10u); (void)&v10;
spare = same(record);
v6 = ((long)(int)(((float)(short)(v6) - (double)(short)(v8) / 3.0) < p4) + (int)((long)(int)p5 - (int)record.m1));
v6 = ((long)((double)(short)((p5 >> ((128) & 31))) * (float)(short)(((unsigned)p3 << ((0xffffffffffffffffUL) & 31))) / 3.0));
mix(v10);
} else {
unsigned long v11 = ((_Bool)('\377'));
spare = record;
mix(((+v11) ? (-(unsigned long)(sizeof(record.m2 + 0) + p5)) : (((float)(short)(p5) - (float)(short)(p3) / 0.7f) < p5)));
(*(a1 + (unsigned)(((long)((float)(short)(record.m1) + (double)(short)(record.m2) / 0.7f))) % 8)) ^= (((unsigned)v6 << (p3 & 31)) | p4);
mix(v11);
}
if ((((short)record.m2 * (signed char)g0) != p4)) goto past12; {
unsigned long v13 = (((unsigned)(255) + (char)p3) ? (p5 / ((p5 & 1023) + 1)) : (('a') >> (record.m2 & 31)));
mix(record.m1 = (((-2147483647) / 10u) & p5));
mix(v13);
} past12: ;
spare = record;
mix(v8);
} past7: ;
mix(v6);
} return ((short)p3); }
unsigned f14(unsigned long p15, long long p16, int p17) { {
unsigned char v18 = ((p16 < (077)) % -2L);
;
mix(v18);
} return (record.m0 % -7); }
char f19(unsigned p20, unsigned long long p21, short p22) { {
long v23 = ((((float)(short)(p21) + (double)(short)((-2147483647)) / 0.7f) < record.m0) | (p21 >> (record.m1 & 31)));
{ int i25 = 0; do {
int v26 = (sizeof(p21 + 0) + (p21 ? record.m0 : p22)); (void)&v26;
record.m1 >>= (((record.m2 ? record.m1 : record.m0) | ((short)record.m1)) & 15) + 1;
if ((!((long)(int)v26 - (int)('a')))) break;
mix(v26);
} while (++i25 < 6); }
a1[(unsigned)(((unsigned long)g0 << (p21 & 31))) % 8] = (((unsigned long)record.m1 - (long)record.m1) / ((((unsigned long)g0 << ((127) & 31)) & 1023) + 1));
mix(v23);
} return ((short)((077) % ((g0 & 1023) + 1)) + (signed char)(((float)(short)(p20) - (float)(short)((32767)) / 0.7f) < record.m0)); }
int main(void) {
{
short v27 = ((unsigned long)g0 << ((1234567890123L) & 31));
if (((unsigned long)((short)record.m2 - (signed char)record.m1) - (long)(255))) goto past28; {
unsigned short v29 = ((long long)g0);
a1[(unsigned)(((long)((float)(short)(g0) * (double)(short)(record.m2) / 3.0))) % 8] -= (unsigned long)g0;
mix(v29);
} past28: ;
mix(v27);
} printf("%lx\n", hash);
{
unsigned short v30 = ((unsigned)((long long)record.m1) << ((((double)(short)(record.m2) * (double)(short)(record.m1) / 0.7f) < (1)) & 31)); (void)&v30;
switch (((long)((float)(short)(record.m0) - (float)(short)((2)) / 0.7f)) % 7 * 1) { default: {
long long v63 = ((short)record.m1 + (signed char)((unsigned long long)(-1)));
record.m0 = ((v63 || record.m1) > ((long)((double)(short)(g0) + (float)(short)((4294967295u)) / 16)));
mix(v63);
}
case -1: {
long v32 = (sizeof((record.m0 ^ record.m0) + 0) + ((short)(-1) * (signed char)record.m2));
mix(--step);
mix(v32);
} break;
case 0: {
int v33 = ((short)(v30 % -2L) + (signed char)(v30 / -2L)); (void)&v33;
mix(--step);
{ int i35 = 0; top_i35: {
unsigned long long v36 = (!((long)(int)i35 + (int)(127)));
{ int i38 = 1; while (i38--) {
_Bool v39 = (*(a1 + (unsigned)(((long)((float)(short)((1)) - (float)(short)((2147483647)) / 16))) % 8)); (void)&v39;
v33 &= ((long)((double)(short)((0xffffffffffffffffUL)) - (float)(short)(v39) / 16));
mix(record.m2 = (((short)record.m0 + (signed char)v33) <= (4294967295u)));
record.m2 *= (unsigned long)((long)((float)(short)(i35) + (float)(short)(g0) / 16));
mix(v39);
} }
if ((sizeof(v30 + 0) + (((float)(short)(record.m0) * (float)(short)(i35) / 0.7f) < (128)))) goto past40; {
long long v41 = (g0 % 10u); (void)&v41;
v30 &= ((unsigned)(0x80000000) << (g0 & 31));
mix(v41);
} past40: ;
mix(v36);
} if (++i35 < 2) goto top_i35; }
switch (((long)(int)((unsigned char)v30) * (int)record.m2) % 7 * 1000) { case -1000: {
_Bool v43 = a1[(unsigned)((((double)(short)((3u)) + (float)(short)(record.m0) / 16) < (0x80000000))) % 8]; (void)&v43;
v43 ^= (v30 ? ('\377') : (sizeof(record.m1 + 0) + (32767)));
mix((((long)(~record.m0)) == (((short)(v43 % ((record.m0 & 1023) + 1)) * (signed char)(v33 % 16)) <= (('a') ? v33 : record.m2))));
mix(f19((v30 % ((record.m0 & 1023) + 1)), (((float)(short)(record.m0) - (double)(short)(record.m0) / 16) < ((long)(int)record.m2 - (int)v43)), ((long)((float)(short)(('a')) - (float)(short)(g0) / 0.7f))));
mix(v43);
} 
 }
mix(v33);
} break;
case 1: {
long long v45 = ((unsigned long)(v30 ^ record.m1) << ((-128) & 31)); (void)&v45;
if (record.m2) goto past46; {
short v47 = ((unsigned)record.m1 - (char)(record.m1 % (((2147483647) & 1023) + 1))); (void)&v47;
if (((long)((float)(short)((128)) - (double)(short)(record.m1) / 3.0))) {
unsigned long long v49 = ((long long)(v30 / ((v47 & 1023) + 1))); (void)&v49;
record = spare;
record.m0 |= ((long)((double)(short)(v45) + (double)(short)(v45) / 3.0));
mix(v49);
} else {
int v50 = (v47 | record.m1);
mix(((long long)((unsigned)(record.m0 && g0) * (unsigned)v50)));
record.m1 &= ((long)((double)(short)(v47) + (double)(short)((077)) / 0.7f));
g0 ^= (sizeof(v50 + 0) + (sizeof(g0 + 0) + (2)));
mix(v50);
}
mix(v47);
} past46: ;
if (((short)('a') * (signed char)((unsigned)record.m0))) goto past51; {
unsigned v52 = ((unsigned long long)(v45 / -2L));
if ((v30 | (record.m0 >> (v30 & 31)))) goto past53; {
char v54 = (v45 ? ((short)v45 - (signed char)v45) : record.m2);
mix(small++);
mix(record.m0 = ((unsigned)(sizeof(record.m2 + 0) + (0)) << (v54 & 31)));
mix(v54);
} past53: ;
mix(v52);
} past51: ;
mix(v45);
} break;
case 2: {
char v55 = ((record.m0 >> (v30 & 31)) <= (g0 >> (g0 & 31))); (void)&v55;
record = spare;
mix(--step);
mix(v55);
} 
case 3: {
unsigned long long v56 = record.m1;
{ int i58 = 6; while (i58--) {
unsigned long long v59 = ((unsigned)g0);
if (((v59 < v59) ? (1) : v30)) {
int v61 = ((((double)(short)(record.m1) + (double)(short)((-2147483647)) / 0.7f) < record.m2) / 10u); (void)&v61;
mix((v61 ^ ((short)(-(short)(-2147483647)) + (signed char)i58)));
record.m2 >>= ((sizeof(i58 + 0) + record.m2) & 15) + 1;
record = spare;
mix(v61);
} else {
unsigned short v62 = ((5L) != ((long)(int)v59 * (int)i58));
g0 *= (unsigned long)(((float)(short)(g0) - (float)(short)(i58) / 3.0) < ((long)((float)(short)((0)) + (double)(short)((4294967295u)) / 16)));
v56 = (((short)record.m0 * (signed char)(5L)) & ((unsigned)(0x80000000) << (v59 & 31)));
if (v62) continue;
mix(v62);
}
mix(v59);
} }
mix(v56);
}  }
if (((long)(int)(4294967295u) * (int)(g0 ^ record.m0))) {
short v65 = ((long)((float)(short)((128)) * (float)(short)(record.m1) / 3.0)); (void)&v65;
{ int i67 = 0; if (((unsigned long)record.m1 << (v30 & 31))) goto in_i67; for (; i67 < 2; i67++) { mix(i67); in_i67: {
signed char v68 = ((long)(int)g0 + (int)(((float)(short)(v30) + (double)(short)((077)) / 16) < (1234567890123L)));
mix(++small);
mix(v68);
} } }
mix(v65);
} else {
int v69 = ((short)(g0 ? (32767) : g0));
{ int i71 = 0; do {
_Bool v72 = (g0 >> ((sizeof((128) + 0) + i71) & 31));
{ int i74 = 0; top_i74: {
unsigned long v75 = ((unsigned short)(record.m0 ? i74 : (0x80000000)));
switch (((((float)(short)((128)) - (float)(short)(('\377')) / 0.7f) < record.m0) ? (v69 ? record.m2 : record.m2) : v72) % 7 * 3) { default: {
char v78 = ((-(unsigned)v72) / 10u);
mix(((((unsigned)v30 << (v75 & 31)) && i74) || (sizeof((record.m1 % 16) + 0) + ((unsigned long)record.m1 << (i74 & 31)))));
mix(v78);
}
case -3: {
unsigned short v77 = ((long)((float)(short)((2147483647)) * (double)(short)(v30) / 16)); (void)&v77;
mix(record.bits3--);
mix(v77);
}  }
if (((unsigned)((long)((float)(short)(v69) - (double)(short)((7)) / 0.7f)) << (v75 & 31))) {
unsigned v80 = a1[(unsigned)(((unsigned)(3u) * (char)v30)) % 8];
v69 -= (unsigned long)(v69 / 16);
mix(v80);
} else {
char v81 = ((short)record.m2 - (signed char)(1234567890123L));
a1[(unsigned)((*(a1 + (unsigned)(i71) % 8))) % 8] = ((int)((long)(int)v81 * (int)record.m0));
mix(((long)((float)(short)((+((long)(int)(0xffffffffffffffffUL) + (int)v69))) - (double)(short)(((v81 / ((v69 & 1023) + 1)) / (((sizeof(v72 + 0) + v30) & 1023) + 1))) / 16)));
mix(v81);
}
mix(v75);
} if (++i74 < 2) goto top_i74; }
if (((unsigned)v30 - (char)(-(unsigned long)v69))) goto past82; {
_Bool v83 = (record.m1 | (v72 / -7));
if (((unsigned char)((unsigned)v30 << (record.m0 & 31)))) {
unsigned short v85 = ((unsigned)record.m2);
mix(--step);
g0 -= (unsigned long)(g0 | v72);
mix(f2(((short)g0 + (signed char)(128)), ((short)v72 * (signed char)g0), (i71 / -2L)));
mix(v85);
} else {
long v86 = ((long)((float)(short)(i71) * (float)(short)(i71) / 3.0)); (void)&v86;
mix(g0 = ((long)((unsigned long)(32767) + (long)v83)));
if (((long)((double)(short)(v86) * (float)(short)(v30) / 3.0))) break;
mix(v86);
}
mix(v83);
} past82: ;
mix(v72);
} while (++i71 < 3); }
(*(a1 + (unsigned)((g0 % 16)) % 8)) &= ((g0 % ((v30 & 1023) + 1)) || (32767));
if (((unsigned long)v69 - (long)record.m0)) goto past87; {
unsigned char v88 = ((unsigned)g0);
mix((((record.m2 ? (4294967295u) : record.m2) ? (255) : ((short)v88 * (signed char)(2))) / ((((unsigned)(((long)((double)(short)(record.m2) - (float)(short)(v30) / 16)) == (32767))) & 1023) + 1)));
mix(v88);
} past87: ;
mix(v69);
}
record = spare;
mix(v30);
} printf("%lx\n", hash);
{
char v89 = (record.m2 ? record.m1 : ((int)g0));
if ((sizeof((g0 % -2L) + 0) + record.m0)) {
unsigned long long v91 = (((unsigned long)(5L) - (long)record.m0) % ((g0 & 1023) + 1));
mix(f14(((65535) & v89), g0, ((unsigned long)(1234567890123L) + (long)(3u))));
if (record.m2) goto past92; {
unsigned short v93 = (sizeof((record.m0 >> (v89 & 31)) + 0) + (record.m0 | record.m1));
g0 |= (record.m1 / ((v89 & 1023) + 1));
mix((+((1234567890123L) >> (((0) % 3) & 31))));
mix(v93);
} past92: ;
mix(v91);
} else {
unsigned short v94 = (~((long)((double)(short)((5L)) + (double)(short)(record.m0) / 3.0)));
switch (((unsigned long)record.m0 - (long)((2) ? ('a') : record.m2)) % 7 * 1000) { default: {
long v102 = (((double)(short)(record.m2) + (double)(short)(g0) / 0.7f) < ((unsigned)(-1) - (unsigned)v94));
mix((((long)(int)(((float)(short)(record.m1) * (double)(short)((0)) / 3.0) < record.m0) + (int)v94) >> ((~(sizeof(record.m0 + 0) + v102)) & 31)));
mix(record.m2 = ((unsigned)g0 << ((((float)(short)(v94) - (double)(short)(v89) / 0.7f) < v89) & 31)));
mix(v102);
}
case -1000: {
long long v96 = (v89 || g0);
switch ((((double)(short)(v94) * (double)(short)(('a')) / 16) < (2)) % 7 * 1000) { default: {
_Bool v99 = (!v94); (void)&v99;
a1[(unsigned)(((long)((float)(short)(record.m0) - (float)(short)(record.m1) / 16))) % 8] *= (unsigned long)((v96 >= v99) > record.m2);
record.m1 >>= (((short)(-128) - (signed char)v94) & 15) + 1;
mix(v99);
}
case -1000: {
char v98 = ((short)((long)((double)(short)(g0) + (double)(short)(v96) / 0.7f)) * (signed char)(record.m2 > record.m1));
mix(--step);
mix(v98);
} break; }
if (((short)record.m2 * (signed char)record.m1)) goto past100; {
long v101 = ((long)(int)(!record.m2) - (int)((long)(int)record.m1 + (int)g0));
mix((~((long)(int)(-(short)v89) * (int)((unsigned)(077) << (v96 & 31)))));
mix(v101);
} past100: ;
record.m1 %= (((unsigned long)(-128)) & 15) + 1;
mix(v96);
} break; }
if ((-(unsigned)(sizeof(g0 + 0) + record.m1))) goto past103; {
int v104 = (record.m1 % ((v89 & 1023) + 1));
if (((unsigned long)v94 << ((2) & 31))) goto past105; {
unsigned short v106 = (((short)(128) - (signed char)(7)) == ((short)(2147483647)));
switch ((((long)(int)record.m2 * (int)(127)) || (5L)) % 7 * 1) { case -1: {
int v108 = ((unsigned short)((unsigned long)v94 << ((-128) & 31)));
mix(small++);
mix(v108);
} 
case 0: {
long v109 = ((unsigned long)((long)((double)(short)((0x80000000)) - (double)(short)(record.m0) / 0.7f)) << (record.m0 & 31));
mix((sizeof(((unsigned)((char)(0x7fffffffffffffff)) << (((long)((float)(short)(v106) * (double)(short)((255)) / 0.7f)) & 31)) + 0) + ((long)((double)(short)(((short)record.m0 * (signed char)(65535))) + (float)(short)((record.m0 && v89)) / 16))));
mix(record.bits3--);
record = spare;
mix(v109);
} 
case 1: {
unsigned long long v110 = ((v94 ? v106 : v94) ^ (2147483647)); (void)&v110;
;
a1[(unsigned)((sizeof(g0 + 0) + record.m2)) % 8] *= (unsigned long)((char)((short)v94 * (signed char)(0xffffffffffffffffUL)));
v89 = ((-(unsigned long)(077)) & ((_Bool)v89));
mix(v110);
} break;
default: {
long v114 = v94;
(*(a1 + (unsigned)(record.m2) % 8)) = v104;
mix(step++);
(*(a1 + (unsigned)(((short)record.m2 + (signed char)record.m1)) % 8)) = ((unsigned long)((unsigned)record.m0 + (unsigned)g0) << (((unsigned)v114 - (int)v104) & 31));
mix(v114);
}
case 2: {
unsigned char v111 = (record.m0 | record.m0); (void)&v111;
spare = record;
mix(v111);
} 
case 3: {
unsigned long v112 = (v89 % 10u);
;
mix(((unsigned long)((unsigned)(record.m1 / ((record.m1 & 1023) + 1)) - (char)record.m2) << ((((long)((float)(short)(record.m2) + (float)(short)(v94) / 3.0)) % 10u) & 31)));
mix(v94 = (((unsigned long long)record.m2) ? record.m1 : (32767)));
mix(v112);
} break;
case 4: {
short v113 = record.m1; (void)&v113;
;
mix(v113);
} break; }
if (((long)((double)(short)((2147483647)) * (double)(short)((3u)) / 0.7f))) {
unsigned v116 = ((short)(record.m0 >> (v104 & 31)) * (signed char)v106);
mix(record.bits3--);
mix(f19(record.m0, (((unsigned)v106 << (record.m1 & 31)) | v89), ((short)(1234567890123L) - (signed char)v116)));
record.m1 |= v104;
mix(v116);
} else {
short v117 = (((long)(int)record.m0 * (int)v104) % 3);
mix(f2((((float)(short)(record.m1) - (float)(short)((0x7fffffffffffffff)) / 3.0) < g0), (-(unsigned long)record.m0), ((unsigned char)v89)));
;
a1[(unsigned)(((-1) ? v104 : g0)) % 8] += (unsigned long)v94;
mix(v117);
}
mix(v106);
} past105: ;
mix(v104);
} past103: ;
if ((((double)(short)(v89) * (float)(short)(v89) / 0.7f) < (record.m2 >> (record.m1 & 31)))) goto past118; {
long long v119 = (-(unsigned long)(+v89)); (void)&v119;
a1[(unsigned)((v119 >= (-1))) % 8] *= (unsigned long)(((unsigned long)record.m0 << (record.m0 & 31)) < v94);
mix(v119);
} past118: ;
mix(v94);
}
if (((unsigned long)(-(unsigned long)(2)) - (long)record.m2)) {
signed char v121 = ((7) / 10u); (void)&v121;
mix(record.m0 = ((v89 % ((record.m1 & 1023) + 1)) ? (v121 || (0x80000000)) : g0));
v121 += (unsigned long)((unsigned)g0 - (int)record.m1);
mix(v121);
} else {
unsigned short v122 = ((long)(int)(g0 <= record.m0) * (int)record.m2); (void)&v122;
{ int i124 = 0; top_i124: {
char v125 = ((long)(int)(3u) - (int)(record.m0 ? record.m0 : g0)); (void)&v125;
if ((((double)(short)(record.m2) - (float)(short)((1234567890123L)) / 3.0) < (record.m2 % -7))) {
unsigned short v127 = ((unsigned long)((unsigned long)record.m2 << (i124 & 31)) + (long)(-128));
if ((record.m2 | record.m2)) goto past128; {
short v129 = (((float)(short)(v127) - (double)(short)(i124) / 0.7f) < record.m0);
v127 ^= ((('\377') >= (32767)) & (2147483647));
mix(v122);
v127 = (((sizeof(record.m1 + 0) + v122) % -7) % 16);
mix(v129);
} past128: ;
record = spare;
mix(v127);
} else {
char v130 = ((unsigned)i124 << (((long)((float)(short)(i124) * (float)(short)((-1)) / 3.0)) & 31)); (void)&v130;
mix(((((short)v130 * (signed char)(sizeof(v130 + 0) + v130)) >> ((('a') / ((v122 & 1023) + 1)) & 31)) & ((v125 >> (v130 & 31)) || (i124 ? record.m0 : (3u)))));
if ((((double)(short)(i124) + (float)(short)((7)) / 3.0) < (2))) {
long long v132 = ((unsigned long)g0 + (long)(-1));
record.m2 %= ((v122 ^ (g0 <= i124)) & 15) + 1;
mix(((long)(int)(((unsigned)v130 * (int)v132) ^ ((-1) / 16)) - (int)(record.m0 ? ('\377') : (record.m0 ^ record.m2))));
mix((+(((v122 % 16) / ((((unsigned long)record.m0 << (v130 & 31)) & 1023) + 1)) / 3)));
mix(v132);
} else {
char v133 = (i124 >> (((32767) % -2L) & 31));
mix(f14((g0 % 3), (~v125), (record.m1 < (2))));
(*(a1 + (unsigned)((+record.m1)) % 8)) += (unsigned long)(sizeof(record.m0 + 0) + ((unsigned long)v89 << (v122 & 31)));
mix(v133);
}
mix((((long)(int)v125 - (int)(record.m1 && ('\377'))) & ((-128) | ((-2147483647) / (((0x7fffffffffffffff) & 1023) + 1)))));
mix(v130);
}
if (((long)((float)(short)(v122) + (double)(short)(g0) / 16))) goto past134; {
int v135 = ((-1) || (sizeof(record.m2 + 0) + v122));
{ int i137 = 4; while (i137--) {
unsigned long long v138 = ((-(short)record.m2) / 16);
v89 &= record.m0;
record = spare;
a1[(unsigned)(((unsigned long)v89 << (('a') & 31))) % 8] *= (unsigned long)(sizeof(((unsigned)(1) - (char)v125) + 0) + ((0x7fffffffffffffff) <= v122));
mix(v138);
} }
mix(v135);
} past134: ;
mix(v125);
} if (++i124 < 4) goto top_i124; }
if ((((float)(short)(v89) + (double)(short)((32767)) / 0.7f) < record.m1)) {
short v140 = ((long)(int)record.m1 + (int)record.m2); (void)&v140;
if ((-(unsigned)g0)) {
signed char v142 = (((double)(short)(g0) + (double)(short)(g0) / 16) < (1)); (void)&v142;
;
switch (g0 % 7 * 1) { case -1: {
long v144 = ((-1) | (((float)(short)(record.m1) - (double)(short)((0xffffffffffffffffUL)) / 3.0) < (077)));
mix(v122 = ((unsigned)v142));
mix(v144);
} 
case 0: {
unsigned long long v145 = (-(short)record.m2); (void)&v145;
mix(((long)((float)(short)(((1) % (((127) & 1023) + 1))) - (double)(short)((g0 ? (0x80000000) : record.m1)) / 3.0)));
mix(f14(((long)((double)(short)(g0) - (float)(short)((0xffffffffffffffffUL)) / 16)), (sizeof((record.m1 / 16) + 0) + (1)), (((double)(short)((4294967295u)) * (double)(short)(record.m1) / 0.7f) < v145)));
mix(v145);
} break;

case 1: {
char v146 = (sizeof(((1234567890123L) >> (v89 & 31)) + 0) + record.m2); (void)&v146;
record.m1 /= ((-(unsigned)record.m1) & 15) + 1;
mix(v146);
} break; }
a1[(unsigned)(((unsigned long)(0x7fffffffffffffff) * (long)record.m0)) % 8] >>= ((~(077)) & 15) + 1;
mix(v142);
} else {
unsigned v148 = ((short)((unsigned long)(-2147483647) << (v140 & 31)) * (signed char)(((double)(short)(v89) + (double)(short)((127)) / 16) < record.m0));
if (((unsigned long)(-1))) goto past149; {
unsigned long long v150 = ((long)((double)(short)(v148) + (float)(short)(record.m0) / 16));
g0 /= ((((-1) / -7) >> (v89 & 31)) & 15) + 1;
mix(record.bits3--);
g0 = ((short)(v150 == (-128)) * (signed char)(~(1)));
mix(v150);
} past149: ;
if (a1[(unsigned)((record.m2 ^ v89)) % 8]) goto past151; {
signed char v152 = (((2) ? (128) : v140) >> (((2147483647) < record.m1) & 31));
record = spare;
mix(v152);
} past151: ;
{ int i154 = 0; if ((*(a1 + (unsigned)(record.m1) % 8))) goto in_i154; for (; i154 < 6; i154++) { mix(i154); in_i154: {
int v155 = ((v89 % ((v148 & 1023) + 1)) <= record.m0);
spare = record;
mix(v155);
} } }
mix(v148);
}
mix(--step);
mix(v140);
} else {
unsigned v156 = ((unsigned long)v122);
mix(++small);
mix(v156);
}
mix(f2((record.m0 ? g0 : record.m0), ((unsigned)record.m2 - (int)v122), (-(unsigned long)(255))));
mix(v122);
}
if (((sizeof((5L) + 0) + (5L)) ? g0 : record.m1)) {
unsigned v158 = record.m0; (void)&v158;
v158 ^= ((long)(int)record.m2 - (int)v89);
spare = same(record);
mix(v158);
} else {
long v159 = (('a') / ((v89 & 1023) + 1)); (void)&v159;
mix(v159 = ((record.m2 ^ (2)) >> (v89 & 31)));
{ int i161 = 0; if (((unsigned)g0 * (char)(7))) goto in_i161; for (; i161 < 5; i161++) { mix(i161); in_i161: {
unsigned v162 = (g0 <= (4294967295u));
mix(--step);
mix(v162);
} } }
mix(v159);
}
mix(v89);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
