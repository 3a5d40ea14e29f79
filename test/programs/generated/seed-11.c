int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; unsigned m0 : 31; int m1 : 15; long m2; unsigned m3 : 18; unsigned m4; } record = { 2 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
int g0 = 1;
long long g1 = 3u;
unsigned long g2 = 128;
long g3 = 1234567890123L;
unsigned char a4[8] = { 0xffffffffffffffffUL, 1, 127 };
unsigned long long f5(long long p6, long long p7, long p8) { {
unsigned char v9 = (-(short)(2147483647));
mix((sizeof(((unsigned long)(v9 % ((((long)g2) & 1023) + 1)) << ((((long)((double)(short)(record.m2) + (double)(short)(v9) / 0.7f)) < (65535)) & 31)) + 0) + (record.m3 / ((record.m4 & 1023) + 1))));
g0 &= ((long)((float)(short)((0x7fffffffffffffff)) * (double)(short)(g3) / 3.0));
mix(v9);
} return ((long)(int)p7 * (int)record.m3); }
int main(void) {
{
unsigned long long v10 = (((double)(short)((-1)) * (double)(short)((2147483647)) / 3.0) < (7)); (void)&v10;
switch (((long)((float)(short)(record.m4) - (float)(short)((0x80000000)) / 0.7f)) % 7 * 1) { case -1: {
signed char v12 = ((short)('\377') * (signed char)(g2 ? record.m4 : (-128)));
;
mix(v12);
} break;
case 0: {
unsigned v13 = (!((short)(2147483647) - (signed char)(4294967295u)));
if (((-(unsigned)record.m3) ? record.m2 : (1))) goto past14; {
unsigned short v15 = (record.m1 % 3);
mix(f5(((long)(int)g3 + (int)record.m0), (((unsigned)g2 + (int)(3u)) >> (record.m2 & 31)), (record.m2 != g2)));
mix(v15);
} past14: ;
switch ((record.m2 ? record.m2 : ((long)(int)record.m3 - (int)v10)) % 7 * 1000) { case -1000: {
int v17 = ((unsigned)g1 * (char)((unsigned)(3u) << (g1 & 31)));
;
mix(((unsigned long)v17 - (long)(-(short)(v10 | record.m0))));
(*(a4 + (unsigned)((g0 % 3)) % 8)) ^= (((long)(int)v10 * (int)v10) >> ((g2 >> (record.m3 & 31)) & 31));
mix(v17);
} 
case 0: {
char v18 = (((float)(short)(record.m1) + (double)(short)(('\377')) / 0.7f) < (255)); (void)&v18;
mix(++small);
;
mix(v18);
} 
case 1000: {
signed char v19 = ((g1 % ((v13 & 1023) + 1)) / ((g0 & 1023) + 1));
;
g0 = ((short)(record.m1 >= (-128)) - (signed char)(sizeof(record.m0 + 0) + v19));
v13 = (((short)record.m1 * (signed char)(*(a4 + (unsigned)(record.m1) % 8))) | (record.m3 | (0xffffffffffffffffUL)));
mix(v19);
} break;
case 2000: {
long long v20 = ((unsigned)(~(32767)) << (((short)record.m2 - (signed char)(255)) & 31));
;
record.m3 &= record.m4;
mix(((unsigned)((7) % 10u)));
mix(v20);
} 
case 3000: {
unsigned char v21 = ((unsigned long)v10 << (record.m0 & 31)); (void)&v21;
mix(((unsigned)((g2 % ((record.m0 & 1023) + 1)) ^ g0) + (unsigned)(((double)(short)((record.m3 / ((v21 & 1023) + 1))) + (double)(short)(((unsigned short)record.m1)) / 3.0) < (((long)((double)(short)(record.m3) + (float)(short)(v13) / 3.0)) ^ record.m3))));
record.m4 = ((_Bool)(-(unsigned)('a')));
mix(v21);
} 
default: {
short v23 = ((long)(int)(3u) - (int)(0x80000000));
g1 -= (unsigned long)((unsigned long)record.m0 << (record.m2 & 31));
mix(v23);
}
case 4000: {
unsigned v22 = ((long)((double)(short)(record.m4) - (double)(short)((0x7fffffffffffffff)) / 0.7f));
mix(g2 = (~(!record.m0)));
a4[(unsigned)((g2 ? g1 : record.m1)) % 8] -= (unsigned long)(((float)(short)(g1) * (double)(short)((7)) / 16) < (077));
mix(v22);
} break; }
{ int i25 = 0; do {
short v26 = ((long)(int)((short)g2 * (signed char)record.m3) - (int)(g0 != i25)); (void)&v26;
record.m4 /= (((g0 ? g3 : i25) | v13) & 15) + 1;
mix(v26);
} while (++i25 < 5); }
mix(v13);
} 
case 1: {
unsigned char v27 = ((short)((short)g2 - (signed char)record.m3) + (signed char)(32767));
switch (((long)(int)((65535) || (-2147483647)) - (int)(g1 ? (127) : record.m4)) % 7 * 1) { case -1: {
unsigned short v29 = (g2 % -2L);
v27 = (~((short)record.m1));
mix((-(unsigned long)(g0 % (((record.m3 >> (record.m3 & 31)) & 1023) + 1))));
;
mix(v29);
} break;
case 0: {
long long v30 = ((sizeof(record.m3 + 0) + (7)) ? (g0 / ((record.m0 & 1023) + 1)) : (((double)(short)(v10) + (double)(short)(record.m4) / 3.0) < record.m1));
a4[(unsigned)(((long)((float)(short)(record.m2) * (float)(short)(g2) / 3.0))) % 8] = (+(-(unsigned long)v10));
mix(g0 = (~(0xffffffffffffffffUL)));
mix(f5((g0 & g1), (+(v30 / ((record.m1 & 1023) + 1))), record.m1));
mix(v30);
} break;
default: {
unsigned short v32 = ((long)(int)(record.m0 % -7) * (int)(255));
g1 /= ((g1 & (0xffffffffffffffffUL)) & 15) + 1;
mix(v32);
}
case 1: {
signed char v31 = (v10 / ((((long)((float)(short)((0)) + (double)(short)((7)) / 0.7f)) & 1023) + 1));
mix(f5((record.m1 / ((record.m4 & 1023) + 1)), (((unsigned long)g1 - (long)(128)) ? (g3 % -7) : record.m1), (*(a4 + (unsigned)(record.m0) % 8))));
mix(record.bits3--);
record.m0 /= (((short)(sizeof(g0 + 0) + g1) + (signed char)(v10 ? v27 : v10)) & 15) + 1;
mix(v31);
} break; }
mix(v27);
} break;
case 2: {
int v33 = ((short)record.m3 * (signed char)g1); (void)&v33;
switch ((((double)(short)((32767)) * (double)(short)(v33) / 16) < v10) % 7 * 1) { case -1: {
long long v35 = (v10 % (((65535) & 1023) + 1));
mix(f5(((long)((float)(short)(g3) + (double)(short)(record.m0) / 3.0)), (g2 & a4[(unsigned)((32767)) % 8]), (-(unsigned long)record.m3)));
mix(v35);
} break;
case 0: {
unsigned short v36 = record.m1;
(*(a4 + (unsigned)((sizeof(record.m0 + 0) + record.m4)) % 8)) %= ((g2 / -7) & 15) + 1;
spare = same(record);
g1 = ((unsigned long)(((double)(short)((2)) + (double)(short)(g1) / 0.7f) < ((unsigned)(5L))) - (long)((2147483647) % -7));
mix(v36);
} break;

case 1: {
long v37 = record.m4; (void)&v37;
mix(record.m4 = ((unsigned)g2 << (g3 & 31)));
(*(a4 + (unsigned)(((short)(0x80000000) + (signed char)g0)) % 8)) /= (((v37 >> ((4294967295u) & 31)) < record.m3) & 15) + 1;
spare = same(record);
mix(v37);
} 
case 2: {
signed char v38 = ((unsigned)((unsigned long)record.m3 * (long)(3u)) + (unsigned)(0));
spare = same(record);
g1 -= (unsigned long)((unsigned long long)record.m1);
mix(v38);
} break;
case 3: {
long long v39 = (((unsigned long)g2) % ((((32767) & (077)) & 1023) + 1));
mix(((long)((float)(short)(((record.m1 % ((v39 & 1023) + 1)) / (((record.m3 == v33) & 1023) + 1))) * (double)(short)((-(short)((long)((double)(short)((-2147483647)) * (double)(short)((7)) / 16)))) / 3.0)));
mix(v39);
} break; }
mix(v33);
} break;
default: {
unsigned long long v48 = (-(unsigned)record.m0);
;
mix((!((long)(int)((unsigned)(record.m0 ? g3 : record.m0) - (unsigned)(record.m3 % ((g1 & 1023) + 1))) + (int)(record.m2 || (1)))));
mix(v48);
}
case 3: {
signed char v41 = (((long)((double)(short)(('\377')) + (double)(short)(record.m1) / 3.0)) > (g2 % 3)); (void)&v41;
mix(f5(((short)record.m4 * (signed char)(3u)), ((unsigned long)g1 << ((((double)(short)(record.m3) - (double)(short)((128)) / 0.7f) < g2) & 31)), (g3 & (0x7fffffffffffffff))));
if (((unsigned)(3u) + (char)(*(a4 + (unsigned)((0x7fffffffffffffff)) % 8)))) {
int v43 = ((long)(int)((int)v41) * (int)(0)); (void)&v43;
a4[(unsigned)((g2 >> (v41 & 31))) % 8] /= (((long)((float)(short)(v10) + (float)(short)(g1) / 3.0)) & 15) + 1;
{ int i45 = 0; do {
unsigned char v46 = (((double)(short)(v43) - (float)(short)(record.m3) / 3.0) < (1234567890123L));
mix(f5(((unsigned)v41 << (g1 & 31)), ((signed char)(record.m4 % -7)), (v46 >> ((2) & 31))));
mix(++small);
spare = same(record);
mix(v46);
} while (++i45 < 5); }
mix(v43);
} else {
signed char v47 = g3; (void)&v47;
g0 %= (((v47 ? (128) : v10) / 10u) & 15) + 1;
mix(v47);
}
mix(v41);
}  }
mix(v10);
} printf("%lx\n", hash);
{
unsigned long v49 = ((short)(2) - (signed char)g1);
if ((sizeof((077) + 0) + ((5L) & record.m4))) {
signed char v51 = ((unsigned)g3 * (int)(record.m2 % -2L));
switch ((!((unsigned)g1 + (int)record.m3)) % 7 * 1000) { case -1000: {
_Bool v53 = (g1 ? g1 : record.m2); (void)&v53;
switch (((unsigned)((long)(int)v49 * (int)record.m3) << (record.m2 & 31)) % 7 * 1000) { 
case -1000: {
char v55 = ((short)record.m2 + (signed char)(g3 % (((077) & 1023) + 1)));
g0 ^= (v55 | record.m0);
mix(v55);
} 
case 0: {
unsigned long long v56 = (v51 ? (sizeof((2147483647) + 0) + record.m3) : ((long)(int)record.m4 + (int)(2))); (void)&v56;
mix(f5((((double)(short)(record.m0) * (double)(short)(v53) / 0.7f) < v49), ((char)record.m4), (sizeof((-2147483647) + 0) + record.m1)));
mix(record.m1 = (((long)(int)record.m0 * (int)record.m1) / 10u));
mix(v56);
} 
case 1000: {
long v57 = ((short)(128) * (signed char)((long)((float)(short)((5L)) - (double)(short)(g3) / 16)));
record.m3 ^= (sizeof(((127) ? (4294967295u) : (127)) + 0) + (~record.m4));
mix(v57);
} break; }
mix(v53);
} break;

case 0: {
unsigned long v59 = (v49 >> ((v49 ? record.m1 : v49) & 31)); (void)&v59;
record.m2 |= (+g3);
mix(v59);
}  }
mix(f5((g1 % -2L), (record.m1 ? record.m3 : (g1 >> (v51 & 31))), ((unsigned long)(7) * (long)g1)));
if ((record.m3 >> ((2) & 31))) {
unsigned short v62 = v49;
if ((sizeof(record.m3 + 0) + (+(0xffffffffffffffffUL)))) {
int v64 = ((unsigned long)((short)v51 + (signed char)g1) << (g1 & 31));
if (((record.m0 | (0x7fffffffffffffff)) ^ ('a'))) {
unsigned v66 = ((unsigned long)(record.m3 ? record.m2 : v51));
mix((sizeof(v64 + 0) + (record.m1 / (((g1 >> (v49 & 31)) & 1023) + 1))));
mix(v66);
} else {
long long v67 = ((sizeof((0x80000000) + 0) + record.m0) ? (7) : (record.m1 ? record.m0 : (3u)));
spare = record;
record.m4 -= (unsigned long)(((double)(short)(v51) * (float)(short)((0x7fffffffffffffff)) / 16) < ((unsigned)g0 << (v67 & 31)));
mix(v67);
}
mix(f5((record.m0 >> (g1 & 31)), (v51 ? ((255) == record.m1) : v49), (sizeof(v64 + 0) + record.m3)));
{ int i69 = 0; top_i69: {
char v70 = ((unsigned)record.m2);
(*(a4 + (unsigned)((v70 / -2L)) % 8)) &= ((unsigned)(sizeof(v51 + 0) + (128)) - (int)i69);
mix(v70);
} if (++i69 < 2) goto top_i69; }
mix(v64);
} else {
long v71 = (g3 % ((((unsigned)v49 * (char)record.m2) & 1023) + 1));
if (((unsigned long long)(sizeof((255) + 0) + g2))) {
long long v73 = (g2 >> (v62 & 31)); (void)&v73;
mix(small++);
mix(((((short)(record.m2 ? (0x80000000) : (077)) * (signed char)v62) >> ((g3 / 3) & 31)) % 3));
mix(v73);
} else {
short v74 = (~(3u));
a4[(unsigned)((record.m0 & record.m0)) % 8] /= (((long)(int)(g0 >> ((-128) & 31)) * (int)v71) & 15) + 1;
mix(step++);
record.m2 = ((unsigned long)((short)(1234567890123L) + (signed char)record.m0));
mix(v74);
}
if (((short)v49 + (signed char)(((double)(short)(record.m4) - (double)(short)(g1) / 3.0) < record.m4))) goto past75; {
unsigned v76 = ((int)(v51 & record.m0)); (void)&v76;
mix(record.m3 = ((short)v71 + (signed char)((unsigned)v71)));
v51 *= (unsigned long)(sizeof((g2 % -7) + 0) + ((unsigned long)(7) << (g2 & 31)));
(*(a4 + (unsigned)((v71 / 16)) % 8)) %= (((unsigned)g0 + (char)(g2 % -7)) & 15) + 1;
mix(v76);
} past75: ;
mix(v71);
}
mix(record.bits3--);
mix(v62);
} else {
unsigned long v77 = ((unsigned)(record.m2 / (((0) & 1023) + 1)) + (char)record.m3); (void)&v77;
{ int i79 = 0; if (((unsigned char)g0)) goto in_i79; for (; i79 < 2; i79++) { mix(i79); in_i79: {
int v80 = (g1 >> (((short)('a') + (signed char)g2) & 31));
mix(++small);
mix(v80);
} } }
spare = record;
mix(v77);
}
mix(v51);
} else {
int v81 = ((unsigned long)g1 - (long)record.m2);
mix(f5(((unsigned long)g2 << (record.m1 & 31)), (((float)(short)(g1) + (double)(short)(g2) / 3.0) < ((long long)g1)), (((float)(short)(g0) - (double)(short)(v81) / 3.0) < g3)));
if (((long)(-(short)record.m1))) goto past82; {
unsigned long v83 = (((128) >> (v81 & 31)) & record.m1); (void)&v83;
if (((short)g0 * (signed char)(-1))) goto past84; {
signed char v85 = (sizeof(g2 + 0) + (-1));
switch (((short)(record.m3 == g2) - (signed char)(((double)(short)((4294967295u)) * (float)(short)(record.m4) / 16) < record.m3)) % 7 * 1000) { 
case -1000: {
long long v87 = ((int)((unsigned long long)record.m0)); (void)&v87;
record.m2 |= ((signed char)g3);
mix(small++);
g0 -= (unsigned long)g2;
mix(v87);
} break;
case 0: {
unsigned v88 = (v81 % ((((long)(int)g0 + (int)record.m0) & 1023) + 1));
spare = same(record);
mix(f5(((-1) >= (4294967295u)), (sizeof(record.m1 + 0) + ((unsigned)record.m1 + (int)(7))), ((long)((double)(short)(g1) + (double)(short)(v49) / 16))));
record.m4 += (unsigned long)(v49 % ((record.m0 & 1023) + 1));
mix(v88);
} break; }
if (((long)((float)(short)((-2147483647)) + (float)(short)(g0) / 0.7f))) {
int v91 = (+record.m4);
g0 ^= (record.m4 && v49);
mix(((short)((2) / -7) * (signed char)((((long)((double)(short)(v49) - (double)(short)(v83) / 3.0)) ? record.m2 : g3) / (((v49 / -7) & 1023) + 1))));
mix(v91);
} else {
short v92 = (((short)v85 + (signed char)g2) >> (((long)((double)(short)(('a')) * (double)(short)(record.m3) / 16)) & 31));
mix(((g0 | v92) ^ (!(((float)(short)(v81) - (float)(short)(g3) / 0.7f) < (077)))));
mix(v92);
}
mix(v85);
} past84: ;
switch (((long)(int)(-(short)v49) + (int)record.m1) % 7 * 1000) { case -1000: {
unsigned long long v94 = ((unsigned long)g2 << (record.m2 & 31));
v83 += (unsigned long)(((long)((double)(short)(g1) * (double)(short)(record.m1) / 3.0)) ? (g0 % -7) : (-(unsigned long)('\377')));
mix(v94);
} break;
case 0: {
_Bool v95 = ((unsigned)record.m0 - (char)((unsigned long)(2) << ((077) & 31))); (void)&v95;
v49 |= ((unsigned long long)((0) >> (record.m2 & 31)));
v49 |= ((unsigned)g2 * (int)v95);
mix(v95);
} 
case 1000: {
_Bool v96 = ((char)(-(unsigned long)g1));
record.m3 -= (unsigned long)((((float)(short)(g1) - (double)(short)((0xffffffffffffffffUL)) / 3.0) < g2) | record.m3);
a4[(unsigned)((v96 % -7)) % 8] = (((_Bool)v81) >> (((4294967295u) >> ((1) & 31)) & 31));
mix(v96);
} 
case 2000: {
char v97 = ((short)((long)((double)(short)((-1)) * (float)(short)(g3) / 16)) - (signed char)v49); (void)&v97;
v83 -= (unsigned long)(((unsigned long)v97 << (v81 & 31)) ? (record.m3 != g3) : (((double)(short)(record.m3) * (float)(short)((3u)) / 3.0) < g1));
mix(g1 = ((long)(int)record.m0 - (int)v97));
mix(v97);
} break;
case 3000: {
unsigned short v98 = (((double)(short)(g0) + (float)(short)(record.m1) / 0.7f) < (('a') | record.m0)); (void)&v98;
mix(f5(((0xffffffffffffffffUL) | g0), (((short)g1 - (signed char)record.m4) & (sizeof((-1) + 0) + (-1))), (record.m0 >= g2)));
mix(v98);
} break;
case 4000: {
int v99 = (-(unsigned long)(-1)); (void)&v99;
mix(g2 = (sizeof((v83 % -2L) + 0) + g3));
mix(v99);
} break;
 }
mix(v83);
} past82: ;
mix(v81);
}
mix(v49);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)record.m4);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
