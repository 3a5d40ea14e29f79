int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; unsigned long long m0; } record = { 32767, 0x7fffffffffffffff }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned char g0 = -128;
int g1 = -128;
signed char g2 = 255;
unsigned char g3 = 2147483647;
unsigned short a4[8] = { 127 };
unsigned char f5(signed char p6, unsigned long long p7, long long p8) { {
unsigned short v9 = (p7 == (7)); (void)&v9;
if ((g2 == (('a') / ((p7 & 1023) + 1)))) goto past10; {
unsigned long long v11 = (p8 / (((((float)(short)((077)) * (float)(short)(v9) / 0.7f) < g3) & 1023) + 1)); (void)&v11;
mix(g0 = ((v9 & v11) ? (sizeof(g2 + 0) + g0) : (p7 >> (g1 & 31))));
mix(v11);
} past10: ;
v9 *= (unsigned long)(((0xffffffffffffffffUL) >> (g1 & 31)) % 3);
switch (((unsigned long)((unsigned short)(077)) - (long)(p6 ^ (1))) % 7 * 1) { case -1: {
unsigned char v13 = (((unsigned)p7 + (char)g1) > record.m0);
record = spare;
mix(v13);
} break;
case 0: {
short v14 = ((long)((float)(short)((128)) * (float)(short)((0xffffffffffffffffUL)) / 0.7f)); (void)&v14;
;
record = spare;
mix((((float)(short)((((long)((float)(short)(p8) + (float)(short)(p8) / 16)) >> (g0 & 31))) * (double)(short)(((0x80000000) == p8)) / 3.0) < (((double)(short)(g1) * (float)(short)(v9) / 16) < v9)));
mix(v14);
} break;
 }
mix(v9);
} return ((unsigned long)(p7 >> (p6 & 31)) << (((short)p8 + (signed char)record.m0) & 31)); }
int f16(_Bool p17, long long p18, char p19) { {
long v20 = (((long)((double)(short)(g0) + (float)(short)(record.m0) / 16)) >> ((128) & 31));
{ int i22 = 0; if (((7) >> (p17 & 31))) goto in_i22; for (; i22 < 6; i22++) { mix(i22); in_i22: {
unsigned long v23 = (*(a4 + (unsigned)((record.m0 > (127))) % 8));
mix((((long)((float)(short)(g0) - (double)(short)(p18) / 16)) || ((long)(int)(sizeof(i22 + 0) + (+(5L))) * (int)((long)((float)(short)((3u)) + (double)(short)(record.m0) / 16)))));
if (((short)(((float)(short)(record.m0) + (double)(short)((2147483647)) / 0.7f) < record.m0) + (signed char)g2)) {
long long v25 = ((long)(int)((long)((double)(short)(('\377')) * (double)(short)(g0) / 3.0)) + (int)g1); (void)&v25;
if ((g0 / 10u)) break;
record = spare;
g3 = ((long)(int)(p18 % ((g2 & 1023) + 1)) - (int)((-2147483647) / ((g2 & 1023) + 1)));
mix(v25);
} else {
unsigned char v26 = (p18 | (g0 % -2L));
mix(v20 = ((i22 >> (v23 & 31)) % (((record.m0 ? (127) : v23) & 1023) + 1)));
mix(g1 = ((long)((float)(short)(v26) * (float)(short)(p18) / 16)));
if ((+('\377'))) continue;
mix(v26);
}
g3 *= (unsigned long)(((long)(int)p19 * (int)p17) / ((((long)((float)(short)(g2) * (double)(short)(g2) / 0.7f)) & 1023) + 1));
mix(v23);
} } }
mix(step++);
mix(v20);
} return (((unsigned long)g0) ? ((short)g1 + (signed char)g3) : p19); }
unsigned long f27(unsigned long p28, long p29, signed char p30) { {
unsigned long v31 = (((double)(short)((5L)) + (float)(short)(g0) / 3.0) < g3);
if (((long)((float)(short)(g0) + (float)(short)(p29) / 3.0))) goto past32; {
long v33 = (g1 == p30);
if (((unsigned char)(-1))) goto past34; {
short v35 = (p30 >> (((unsigned)g2 << (p30 & 31)) & 31));
mix(record.bits3--);
mix(v35);
} past34: ;
mix(v33);
} past32: ;
;
mix(v31);
} return (g0 ? (128) : p29); }
int main(void) {
{
unsigned long v36 = ((short)((unsigned)(1234567890123L) + (char)g0) - (signed char)(7)); (void)&v36;
if ((sizeof(g3 + 0) + v36)) {
unsigned char v38 = (sizeof(((char)g2) + 0) + (g3 / 16));
v36 = ((((short)v36 + (signed char)g1) ? ((long)((double)(short)((-128)) - (double)(short)((4294967295u)) / 0.7f)) : g0) ? (sizeof(g3 + 0) + v38) : ((short)(record.m0 & g1) * (signed char)((short)(127) * (signed char)(-1))));
mix(((unsigned)a4[(unsigned)(((unsigned long)(sizeof((-128) + 0) + v38) + (long)g2)) % 8] << (((unsigned long)(g3 >= record.m0) << ((((float)(short)(record.m0) - (double)(short)((255)) / 16) < g2) & 31)) & 31)));
mix(v38);
} else {
unsigned char v39 = ((unsigned short)(record.m0 >> ((1234567890123L) & 31)));
if (((long)((float)(short)(record.m0) * (double)(short)(v36) / 0.7f))) {
unsigned long long v41 = ((long)(int)g2 + (int)v36);
mix(((sizeof((sizeof((sizeof(g2 + 0) + v36) + 0) + (v36 | v39)) + 0) + ((short)(5L) * (signed char)g0)) >> (((4294967295u) >> ((v41 >> (g2 & 31)) & 31)) & 31)));
if ((g0 ? (((float)(short)((65535)) - (float)(short)(g2) / 0.7f) < v39) : g0)) goto past42; {
_Bool v43 = (v36 >> (g2 & 31));
switch ((sizeof((v43 & g0) + 0) + (128)) % 7 * 3) { case -3: {
unsigned char v45 = ((unsigned long)v36 + (long)(0x80000000));
mix(v45 = (g1 ^ g0));
mix(f27((v45 % ((g3 & 1023) + 1)), g1, (-(short)v41)));
mix((sizeof(((short)((unsigned)g3 << (g2 & 31)) + (signed char)((g1 / 3) / ((((short)v43) & 1023) + 1))) + 0) + (((unsigned)g0 * (int)('a')) ^ (~(0)))));
mix(v45);
} 
case 0: {
long long v46 = (((short)('a') * (signed char)v43) / ((g2 & 1023) + 1)); (void)&v46;
mix(f27((-(short)v46), (v43 ? (+g2) : ((short)(4294967295u) * (signed char)record.m0)), (sizeof(g2 + 0) + v36)));
mix(record.bits3--);
(*(a4 + (unsigned)((sizeof(v46 + 0) + g0)) % 8)) %= (((short)((-128) / (((-2147483647) & 1023) + 1)) * (signed char)(0xffffffffffffffffUL)) & 15) + 1;
mix(v46);
} 
case 3: {
short v47 = (v41 >> (v39 & 31));
a4[(unsigned)((v47 ? v36 : v47)) % 8] >>= ((!(((double)(short)(v47) * (float)(short)((255)) / 3.0) < record.m0)) & 15) + 1;
;
a4[(unsigned)(((unsigned long)g2 + (long)g1)) % 8] |= ((short)((unsigned long)v39 << (v36 & 31)) + (signed char)(0xffffffffffffffffUL));
mix(v47);
} break;

case 6: {
unsigned long v48 = record.m0; (void)&v48;
record = spare;
a4[(unsigned)((v48 % ((g3 & 1023) + 1))) % 8] = ((long)(int)(((unsigned)g3 * (char)record.m0) ? (5L) : v36) + (int)(((float)(short)(v36) + (float)(short)(g0) / 0.7f) < (0xffffffffffffffffUL)));
mix(v48 = ((short)v43 - (signed char)(~v43)));
mix(v48);
} break; }
if (((long)((double)(short)(g1) - (float)(short)(v43) / 3.0))) {
int v51 = ((record.m0 ? (5L) : g3) / -7);
mix(((unsigned long long)(-(unsigned)(((unsigned long long)v36) ? (sizeof(v39 + 0) + g1) : g1))));
mix(((long)(int)(record.m0 / -7) + (int)((-(short)g1) / (((v36 ? g2 : g1) & 1023) + 1))));
g2 = (((long)(int)v41 + (int)record.m0) & (v51 >> (v39 & 31)));
mix(v51);
} else {
long v52 = ((short)(!g2) * (signed char)('\377'));
mix((+((short)((short)((-128) == v39) - (signed char)v43) + (signed char)(g0 % ((((unsigned)g3 << (v39 & 31)) & 1023) + 1)))));
mix(v41 = (v43 / ((((unsigned)g3 + (int)(255)) & 1023) + 1)));
mix(record.bits3--);
mix(v52);
}
;
mix(v43);
} past42: ;
mix(v41);
} else {
unsigned long v53 = ((unsigned long)g1 - (long)((unsigned long)g2 << ((-2147483647) & 31))); (void)&v53;
if ((+((unsigned char)g1))) {
int v55 = ((v53 / ((g1 & 1023) + 1)) | v53); (void)&v55;
{ int i57 = 0; if ((g0 / 10u)) goto in_i57; for (; i57 < 6; i57++) { mix(i57); in_i57: {
char v58 = ((short)g0 * (signed char)((long)((float)(short)((255)) + (double)(short)(g1) / 16)));
mix(((long)(int)((long)(int)((short)g2 * (signed char)v53) - (int)((short)v55 * (signed char)g1)) * (int)((unsigned long long)((unsigned)((0xffffffffffffffffUL) / ((record.m0 & 1023) + 1)) + (int)((long)((float)(short)(v39) * (float)(short)(g2) / 0.7f))))));
mix(v58);
} } }
mix(v55);
} else {
unsigned long v59 = (g0 || (v53 != (3u)));
mix(f27((v53 / -7), ((0xffffffffffffffffUL) <= v59), (g2 / 10u)));
mix(v59);
}
mix(v53);
}
mix(record.bits3--);
{ int i61 = 0; if (((unsigned long)g0 + (long)g0)) goto in_i61; for (; i61 < 4; i61++) { mix(i61); in_i61: {
unsigned long long v62 = (~('a'));
{ int i64 = 0; do {
char v65 = (((float)(short)(i61) - (double)(short)((-1)) / 0.7f) < g0);
mix(small++);
mix(f5(v36, (~(g2 / 3)), (v62 >> (v36 & 31))));
mix(v65);
} while (++i64 < 2); }
switch (((127) | g0) % 7 * 3) { case -3: {
long v67 = ((unsigned)v36 << (record.m0 & 31));
v62 >>= (((short)(*(a4 + (unsigned)(g3) % 8)) + (signed char)((long)(int)(65535) - (int)(0xffffffffffffffffUL))) & 15) + 1;
mix(v67);
} break;
case 0: {
unsigned char v68 = ((sizeof((32767) + 0) + v62) >> (g0 & 31));
record = spare;
record.m0 = ((long)((float)(short)((v62 & v36)) + (float)(short)((i61 / ((i61 & 1023) + 1))) / 16));
mix(v68);
} 
case 3: {
unsigned long long v69 = ((v36 / -7) ? i61 : v36); (void)&v69;
if ((v36 / ((v36 & 1023) + 1))) break;
mix(record.m0 = (sizeof(i61 + 0) + v39));
mix(v69);
} break;
default: {
signed char v71 = (-(short)(65535));
g1 = (((long)((float)(short)((3u)) - (float)(short)((0xffffffffffffffffUL)) / 0.7f)) ^ ((long)((double)(short)((0x80000000)) - (double)(short)(g2) / 16)));
g2 ^= ((unsigned char)(sizeof(g0 + 0) + v36));
mix(v71);
}
case 6: {
unsigned char v70 = ((unsigned char)((32767) % 3)); (void)&v70;
if ((record.m0 >> (g0 & 31))) break;
(*(a4 + (unsigned)(((3u) / ((v70 & 1023) + 1))) % 8)) %= (((long)(int)g1 * (int)(g1 / ((g3 & 1023) + 1))) & 15) + 1;
mix(v70);
}  }
mix(v62);
} } }
mix(v39);
}
switch (((long)(int)((long long)('\377')) + (int)(1)) % 7 * 1000) { case -1000: {
unsigned short v73 = (sizeof(v36 + 0) + (v36 ? (0) : record.m0));
a4[(unsigned)((record.m0 % 3)) % 8] *= (unsigned long)((g3 % ((record.m0 & 1023) + 1)) % -7);
switch (((unsigned long)g2 - (long)g1) % 7 * 1) { case -1: {
long long v75 = (g1 >> (((255) / ((g1 & 1023) + 1)) & 31));
record = spare;
mix(v75);
} 
case 0: {
_Bool v76 = ((unsigned long)g1 - (long)(g0 / 3)); (void)&v76;
;
g2 |= ((unsigned)v76 - (int)(1));
mix(v76 = (((long)((double)(short)(v73) * (float)(short)((255)) / 16)) % -7));
mix(v76);
} 
default: {
unsigned char v80 = (((unsigned)g0 - (int)v36) ? record.m0 : (record.m0 & record.m0));
v36 ^= ((long)(int)(0) * (int)((unsigned long)(4294967295u) << ((1) & 31)));
record = spare;
record.m0 ^= g1;
mix(v80);
}
case 1: {
unsigned v77 = (((double)(short)((1)) * (float)(short)(g2) / 3.0) < (record.m0 ^ g2));
mix(((unsigned)((char)((int)(32767))) * (int)(((double)(short)(v36) + (double)(short)(g1) / 16) < (g0 >> ((3u) & 31)))));
mix(v77);
} break;
case 2: {
char v78 = ((unsigned)(v73 >> (record.m0 & 31)) * (char)(127)); (void)&v78;
mix(++small);
mix(v78);
} break;
case 3: {
unsigned long long v79 = (((2147483647) ? g2 : g1) >> ((((double)(short)((-1)) + (float)(short)((077)) / 16) < g3) & 31)); (void)&v79;
v36 ^= (((2147483647) == g2) / ((v79 & 1023) + 1));
v73 /= ((v79 ^ record.m0) & 15) + 1;
a4[(unsigned)((sizeof(record.m0 + 0) + g3)) % 8] &= (g1 / 3);
mix(v79);
}  }
mix(v73);
} break;
case 0: {
char v81 = (v36 / 16);
if (record.m0) {
unsigned long long v83 = (~g3);
g1 >>= ((g2 % 16) & 15) + 1;
g0 /= ((g0 / (((g1 ? ('\377') : g2) & 1023) + 1)) & 15) + 1;
;
mix(v83);
} else {
unsigned long v84 = (*(a4 + (unsigned)((v36 >> (record.m0 & 31))) % 8));
mix((+v84));
mix(f16(((-1) % -2L), ((255) >= ((long)(int)v36 * (int)record.m0)), (v36 | ('a'))));
;
mix(v84);
}
switch (((unsigned long)g3 << (g3 & 31)) % 7 * 1) { case -1: {
long long v86 = ((short)record.m0 + (signed char)(1234567890123L));
g1 %= (((short)g0 - (signed char)record.m0) & 15) + 1;
mix(f5((((double)(short)(v81) + (double)(short)(g0) / 0.7f) < g1), (((long)((double)(short)(record.m0) * (float)(short)(v36) / 3.0)) >> (((short)(2) + (signed char)g2) & 31)), (((double)(short)(g2) - (double)(short)(('a')) / 16) < g1)));
mix(v86);
} 
default: {
long long v87 = ((unsigned)(v36 % 16));
;
mix(v87);
} }
v36 = ((short)(record.m0 ? ((long)((float)(short)(v81) - (double)(short)(g2) / 0.7f)) : g3) - (signed char)a4[(unsigned)((-(unsigned)g2)) % 8]);
mix(v81);
} break;

case 1000: {
unsigned v88 = ((short)(g1 % (((3u) & 1023) + 1)) - (signed char)(sizeof(g2 + 0) + (32767))); (void)&v88;
if ((g3 && (v88 >> (g0 & 31)))) {
_Bool v90 = (g2 / -2L); (void)&v90;
g0 ^= ((v90 >> (v90 & 31)) / ((g1 & 1023) + 1));
mix(((long)(int)(((-1) | (1234567890123L)) && (((float)(short)(g1) + (double)(short)(v36) / 0.7f) < ((long)(int)g2 + (int)v88))) * (int)record.m0));
mix(v90);
} else {
unsigned short v91 = ((unsigned long)(4294967295u) << ((sizeof(g1 + 0) + g2) & 31));
mix(g0 = ((long)((double)(short)(v88) - (double)(short)(g0) / 16)));
mix(v91);
}
a4[(unsigned)(((-1) != (7))) % 8] = g0;
mix(v88);
} break;
case 2000: {
unsigned long v92 = ((sizeof(record.m0 + 0) + (077)) ^ v36); (void)&v92;
if ((g1 % -7)) goto past93; {
short v94 = (((long)(int)(077) + (int)(65535)) ? ((short)(077) + (signed char)g3) : record.m0); (void)&v94;
mix(((unsigned)(-(unsigned long)(g2 ? g2 : g1)) + (int)((record.m0 / ((g3 & 1023) + 1)) / 16)));
mix(f16((((float)(short)((1)) * (float)(short)(g1) / 3.0) < g0), (g3 < (((float)(short)(record.m0) * (double)(short)(g3) / 3.0) < (32767))), (v36 >> (g0 & 31))));
mix(v94);
} past93: ;
mix(v92);
} break;
case 3000: {
unsigned short v95 = ((long)(int)((-128) && v36) + (int)('\377'));
if (((unsigned long)((unsigned)g1 << (g0 & 31)) - (long)v36)) {
signed char v97 = (g3 ^ ((short)v95 * (signed char)(255)));
if (((long)((float)(short)((127)) * (float)(short)(('a')) / 16))) {
long v99 = ((unsigned long)g0 << ((g1 & (5L)) & 31));
mix(--step);
record = spare;
mix(((record.m0 % 10u) ? ((g1 / (((g3 ? g2 : (7)) & 1023) + 1)) % 16) : (g3 ^ ((unsigned char)(5L)))));
mix(v99);
} else {
unsigned long v100 = (((float)(short)(g3) + (float)(short)(v97) / 0.7f) < v36);
(*(a4 + (unsigned)(((long)((double)(short)(v100) * (float)(short)(g0) / 0.7f))) % 8)) = (*(a4 + (unsigned)(((((float)(short)(v36) * (float)(short)(g3) / 0.7f) < g3) % ((v100 & 1023) + 1))) % 8));
mix(v100);
}
switch ((v97 >> ((v95 ? g0 : v36) & 31)) % 7 * 1000) { case -1000: {
short v102 = (((long)((float)(short)(g3) - (double)(short)(v97) / 16)) % (((g3 / (((32767) & 1023) + 1)) & 1023) + 1));
v97 = ((short)((g2 & (-1)) < ((unsigned)v95 * (int)g3)) * (signed char)((long)(int)v95 * (int)g1));
mix(v102 = ((v95 / ((g2 & 1023) + 1)) % -7));
mix(v102);
} break;

case 0: {
long v103 = (((int)v36) / ((g2 & 1023) + 1));
record = spare;
mix(v103);
} 
case 1000: {
signed char v104 = ((short)v36 - (signed char)(-(short)v95));
mix(f27((!(-1)), (((unsigned long)(0x7fffffffffffffff) << (g3 & 31)) != ((unsigned long)v95)), ((long)((double)(short)((-128)) + (double)(short)(v104) / 3.0))));
mix(g0 = (-(unsigned)(2)));
mix(v104);
}  }
v97 = (-(short)((unsigned)(g0 / -2L) << ((((float)(short)((255)) * (double)(short)(g3) / 3.0) < record.m0) & 31)));
mix(v97);
} else {
_Bool v106 = v36;
g1 = ((short)((sizeof(g1 + 0) + g0) ? g1 : g1) + (signed char)((32767) % ((g1 & 1023) + 1)));
switch (((unsigned)((unsigned)v36 - (char)g2) * (int)g3) % 7 * 1000) { case -1000: {
short v108 = ((short)(-128) * (signed char)(*(a4 + (unsigned)(g2) % 8)));
spare = record;
mix(v108);
} break;
default: {
signed char v110 = ((unsigned long)g0 - (long)((2147483647) >> ((2) & 31))); (void)&v110;
(*(a4 + (unsigned)(((short)g3 + (signed char)g2)) % 8)) >>= (((sizeof(g0 + 0) + (7)) ? v36 : ((unsigned)g3 + (int)v36)) & 15) + 1;
spare = same(record);
g0 %= ((((float)(short)(g1) * (float)(short)((5L)) / 3.0) < (v36 >> (v110 & 31))) & 15) + 1;
mix(v110);
}
case 0: {
unsigned v109 = (sizeof(((unsigned)g3 * (char)g3) + 0) + (5L));
(*(a4 + (unsigned)((v106 >> (g2 & 31))) % 8)) *= (unsigned long)(g2 < (1));
mix(v109);
} break; }
if (((long)((double)(short)(record.m0) - (float)(short)((32767)) / 0.7f))) goto past111; {
unsigned long long v112 = ((long)((float)(short)(record.m0) * (float)(short)((255)) / 3.0));
(*(a4 + (unsigned)((record.m0 & record.m0)) % 8)) |= (((double)(short)(v106) * (float)(short)(record.m0) / 16) < v95);
mix(v112);
} past111: ;
mix(v106);
}
mix(record.m0 = ((unsigned long)(g3 / 3) << (g0 & 31)));
switch ((sizeof(record.m0 + 0) + (255)) % 7 * 1) { case -1: {
unsigned char v114 = ((_Bool)(v36 % (((5L) & 1023) + 1)));
mix(((unsigned long)((sizeof(g2 + 0) + g2) >= (-(short)(077))) * (long)((int)(record.m0 / -2L))));
;
record.m0 %= (((long)((float)(short)(record.m0) * (float)(short)(g3) / 0.7f)) & 15) + 1;
mix(v114);
} break;
case 0: {
long long v115 = (((long)((double)(short)((0xffffffffffffffffUL)) * (float)(short)(g1) / 16)) & ((unsigned)g1 * (int)g3)); (void)&v115;
v115 &= ((long)(int)v36 + (int)((128) <= v95));
mix(f16((sizeof(record.m0 + 0) + (0x7fffffffffffffff)), (record.m0 >> (((unsigned)v95 << (v115 & 31)) & 31)), ((long)((float)(short)((0x7fffffffffffffff)) + (double)(short)(v36) / 3.0))));
mix(v115);
} 
case 1: {
unsigned v116 = ((g1 | v95) >> ((1234567890123L) & 31));
(*(a4 + (unsigned)(record.m0) % 8)) &= ((v36 & g1) ? g2 : (sizeof((077) + 0) + g1));
mix((((unsigned)record.m0 * (unsigned)((unsigned long)v116)) ? ((sizeof(('\377') + 0) + g3) ? (!v95) : ((_Bool)g2)) : v116));
spare = same(record);
mix(v116);
} 
case 2: {
int v117 = (((unsigned short)v36) >> (((_Bool)g0) & 31));
(*(a4 + (unsigned)((g1 / 16)) % 8)) &= (sizeof((((double)(short)(v36) * (double)(short)((2147483647)) / 3.0) < (65535)) + 0) + record.m0);
g0 -= (unsigned long)(((long)((double)(short)(g3) + (float)(short)(g3) / 16)) / (((g2 | record.m0) & 1023) + 1));
mix(v36 = (((255) | v36) >> (v95 & 31)));
mix(v117);
} break;

case 3: {
unsigned char v118 = ((short)(-128)); (void)&v118;
v36 &= ((long)((float)(short)((5L)) + (float)(short)(v118) / 3.0));
;
mix(v118);
}  }
mix(v95);
}  }
mix(g3 = (((double)(short)(g3) + (float)(short)((0)) / 3.0) < (v36 ? (5L) : v36)));
mix(v36);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
