int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; int m0; unsigned long long m1; signed char m2; } record = { 0 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
_Bool g0 = 1234567890123L;
signed char a1[8] = { 1234567890123L, 0xffffffffffffffffUL, 077, 0, 32767, 3u, 077 };
int f2(long p3, unsigned short p4, unsigned p5) { {
char v6 = (((255) & g0) ? g0 : (p3 >> ((-128) & 31)));
;
switch ((record.m2 >> ((!p5) & 31)) % 7 * 1000) { case -1000: {
short v8 = (record.m2 >> (((long)((double)(short)(v6) * (double)(short)((0x7fffffffffffffff)) / 0.7f)) & 31));
a1[(unsigned)((-(short)g0)) % 8] |= (((double)(short)(('a')) - (float)(short)(g0) / 0.7f) < p4);
p5 = ((short)(record.m2 / ((((0x7fffffffffffffff) | (0x7fffffffffffffff)) & 1023) + 1)) * (signed char)((0x7fffffffffffffff) | (1234567890123L)));
mix(v8);
} 
default: {
unsigned long long v13 = ((unsigned)(sizeof((32767) + 0) + p5) * (unsigned)a1[(unsigned)(p5) % 8]); (void)&v13;
mix(g0 = ((unsigned)((long)((double)(short)(p5) * (float)(short)(p4) / 3.0)) << ((4294967295u) & 31)));
mix((sizeof((a1[(unsigned)((-2147483647)) % 8] | (v6 ^ (0x7fffffffffffffff))) + 0) + ((unsigned)((unsigned long)record.m1 - (long)((unsigned long)(0) - (long)(-1))) << (((4294967295u) >> (v13 & 31)) & 31))));
mix(v13);
}
case 0: {
_Bool v9 = ((long)(int)v6 - (int)(*(a1 + (unsigned)((3u)) % 8)));
mix(p3 = ((unsigned long)p3 << (record.m2 & 31)));
mix(v9);
} break;
case 1000: {
unsigned v10 = ((unsigned long)p4 * (long)(5L));
mix(g0 = p3);
a1[(unsigned)(((long)(int)p4 + (int)record.m2)) % 8] = (sizeof(((long long)(record.m1 ? v10 : p4)) + 0) + (+((unsigned long)(0x80000000) - (long)record.m2)));
mix(v10);
} break;
case 2000: {
unsigned long long v11 = (sizeof(((short)record.m2 - (signed char)p3) + 0) + ((long)(int)g0 + (int)(3u)));
mix((sizeof(((long)(int)(p3 ? p5 : (p4 || record.m1)) - (int)((long)((double)(short)(p3) + (float)(short)(p4) / 16))) + 0) + ((unsigned long)((unsigned)p4 << (p3 & 31)) << (((unsigned long)((short)(128) - (signed char)record.m2) - (long)(-(unsigned)(128))) & 31))));
mix(v11);
} 
case 3000: {
short v12 = ((record.m1 >> ((0) & 31)) < (+('a')));
mix(((sizeof(((unsigned long)(0xffffffffffffffffUL) << (p5 & 31)) + 0) + (((float)(short)(v12) + (double)(short)((7)) / 3.0) < v12)) ? ((short)(record.m1 % 16) + (signed char)record.m0) : ((2147483647) ? (p4 ? record.m2 : p5) : (sizeof(record.m1 + 0) + v12))));
v6 >>= (((long)(int)(1234567890123L) + (int)(p5 % -2L)) & 15) + 1;
;
mix(v12);
} break; }
mix(--step);
mix(v6);
} return ((long)((float)(short)(p4) + (float)(short)(record.m1) / 16)); }
_Bool f14(_Bool p15, unsigned long long p16, short p17) { {
unsigned short v18 = ((p16 <= record.m0) | (!(128)));
mix(p16 = ((long)(!(1234567890123L))));
switch ((~(p15 >> (p17 & 31))) % 7 * 1) { case -1: {
_Bool v20 = (record.m2 ? p15 : ('a'));
mix((-(short)p16));
mix(f2(((unsigned)(-2147483647) << ((4294967295u) & 31)), ((long)((float)(short)(p16) * (float)(short)(v20) / 3.0)), (sizeof(g0 + 0) + record.m0)));
mix(v20);
} break;
case 0: {
unsigned v21 = (sizeof((((double)(short)(record.m0) - (float)(short)(record.m0) / 0.7f) < p15) + 0) + p15);
(*(a1 + (unsigned)((-(unsigned)(077))) % 8)) /= (((long)(int)(*(a1 + (unsigned)(p16) % 8)) - (int)((short)v21 + (signed char)(4294967295u))) & 15) + 1;
mix(v21);
} break;
case 1: {
int v22 = ((unsigned long)(sizeof(g0 + 0) + record.m2) << ((128) & 31)); (void)&v22;
mix(record.bits3--);
mix(v22);
} break;

case 2: {
int v23 = (((float)(short)(p16) - (float)(short)(record.m1) / 16) < ((short)record.m1 - (signed char)p15));
spare = same(record);
record = spare;
mix(v23);
} break; }
mix(v18);
} return (!record.m2); }
int main(void) {
{
unsigned long long v25 = ((unsigned)((unsigned long)g0 << ((0x7fffffffffffffff) & 31)) + (unsigned)record.m0);
record.m1 = record.m1;
mix(v25);
} printf("%lx\n", hash);
{
unsigned long long v26 = (sizeof((32767) + 0) + (128));
if (((0x80000000) / -7)) {
long v28 = ((-(unsigned long)v26) / (((record.m0 || ('\377')) & 1023) + 1)); (void)&v28;
mix(f2((record.m2 / ((record.m2 & 1023) + 1)), (v26 | v28), (record.m0 >> ((32767) & 31))));
if ((((double)(short)(g0) - (float)(short)((7)) / 0.7f) < v28)) {
unsigned short v30 = ((1234567890123L) & ((128) / 10u));
v26 %= ((((float)(short)(v26) * (double)(short)((2147483647)) / 3.0) < (128)) & 15) + 1;
for (int i32 = 0; i32 < 3; i32++) {
_Bool v33 = ((unsigned)(((float)(short)((32767)) - (float)(short)((0x7fffffffffffffff)) / 3.0) < (3u)) << (record.m1 & 31));
switch (((v26 / ((g0 & 1023) + 1)) % (((('a') / ((record.m0 & 1023) + 1)) & 1023) + 1)) % 7 * 1) { case -1: {
_Bool v35 = (((0x7fffffffffffffff) / 16) / (((((float)(short)(g0) * (double)(short)(record.m1) / 3.0) < record.m2) & 1023) + 1));
mix(f14(((unsigned long)(-128) - (long)g0), ((unsigned long)((short)(0xffffffffffffffffUL) * (signed char)g0) << (((short)v35 * (signed char)record.m1) & 31)), (record.m2 != v35)));
mix(v35);
} break;
case 0: {
long v36 = ((int)(+v33));
record.m0 %= (((long)((float)(short)(record.m0) * (float)(short)(g0) / 0.7f)) & 15) + 1;
if (((1) == (v36 ? v33 : record.m1))) continue;
a1[(unsigned)((v33 % 10u)) % 8] ^= ((v36 >> (g0 & 31)) || ((0x80000000) | v30));
mix(v36);
} 
default: {
short v41 = ((long)((double)(short)(i32) - (double)(short)((0xffffffffffffffffUL)) / 16));
mix(v41 = ((unsigned long)(record.m2 / ((record.m1 & 1023) + 1)) - (long)(-(short)record.m0)));
mix(g0 = (((double)(short)(v28) + (double)(short)(v41) / 16) < (v30 / ((record.m2 & 1023) + 1))));
spare = record;
mix(v41);
}
case 1: {
short v37 = (sizeof(((long)((float)(short)(v30) + (float)(short)(v30) / 3.0)) + 0) + (0x80000000));
record.m2 = (((unsigned long)(sizeof(v26 + 0) + (7)) * (long)i32) > ((unsigned long)(32767) + (long)v26));
if ((v28 > v37)) continue;
mix(((((float)(short)(((short)record.m0 + (signed char)('a'))) - (float)(short)((~i32)) / 16) < ((unsigned)record.m2 * (unsigned)v28)) ^ ((short)(v37 ? ((short)record.m1 - (signed char)v37) : i32) - (signed char)((unsigned long)record.m1 + (long)record.m1))));
mix(v37);
} break;
case 2: {
long v38 = ((unsigned)(record.m0 % -7) << (((unsigned)v30 << (g0 & 31)) & 31));
spare = record;
mix(v38);
} break;
case 3: {
int v39 = (!((unsigned)v33 * (unsigned)v26));
mix(((unsigned long)((long)(int)(sizeof(v26 + 0) + ((0) >= v33)) * (int)((long)(int)((unsigned long)record.m1 * (long)v39) * (int)i32)) - (long)((unsigned)((short)(65535) - (signed char)v28) - (char)(record.m1 >> (((unsigned)(32767) << (record.m1 & 31)) & 31)))));
spare = same(record);
mix(v39);
} 
case 4: {
long v40 = ((unsigned)record.m0 * (unsigned)(*(a1 + (unsigned)(i32) % 8)));
record = spare;
record.m0 |= (*(a1 + (unsigned)(((long)((double)(short)(record.m2) - (float)(short)(record.m0) / 16))) % 8));
v30 = ((unsigned)((short)(record.m0 | record.m2) + (signed char)(record.m1 >> ((65535) & 31))) - (unsigned)(g0 % -2L));
mix(v40);
} break; }
mix(v33);
}
mix(v30);
} else {
unsigned long v42 = (record.m2 > ((unsigned long)record.m2 + (long)record.m2));
if (((long)((long)(int)(32767) + (int)v26))) goto past43; {
int v44 = (sizeof(v26 + 0) + ((long)(int)(2147483647) - (int)(32767))); (void)&v44;
switch ((record.m0 >= record.m1) % 7 * 1) { case -1: {
signed char v46 = ((unsigned long)(128) << (v44 & 31));
g0 %= ((((long)((double)(short)(g0) + (double)(short)(v42) / 16)) <= (sizeof(v26 + 0) + v42)) & 15) + 1;
mix(v46);
} break;
case 0: {
char v47 = ((record.m2 / 10u) && record.m1); (void)&v47;
spare = same(record);
;
mix(v47);
} 

case 1: {
unsigned short v48 = ((long)((double)(short)(record.m2) - (float)(short)(v44) / 0.7f));
mix(record.m2 = (-(short)record.m0));
;
mix(v48);
} break; }
switch (((unsigned)(record.m1 / 16) << (((long)((double)(short)((077)) + (double)(short)(v28) / 16)) & 31)) % 7 * 1) { case -1: {
short v51 = ((long)(int)((short)v42 - (signed char)v26) * (int)(sizeof(('a') + 0) + v42));
;
v51 = (((record.m0 % (((127) & 1023) + 1)) ^ (v28 ? v28 : v26)) / 16);
mix(v51);
} break;
 }
switch (((long)(int)((int)v44) - (int)v42) % 7 * 1) { case -1: {
unsigned long long v54 = ((short)(5L) + (signed char)record.m1);
spare = record;
mix(v54);
} break;
case 0: {
unsigned short v55 = (v26 ? (v28 / (((127) & 1023) + 1)) : v42); (void)&v55;
mix(v42 = ((sizeof((32767) + 0) + v28) % 16));
;
a1[(unsigned)(((short)v44 - (signed char)v44)) % 8] >>= ((((float)(short)((255)) * (float)(short)(record.m0) / 3.0) < (v55 ^ v26)) & 15) + 1;
mix(v55);
} break;
case 1: {
long long v56 = ((32767) % ((record.m2 & 1023) + 1));
;
mix(v56);
} 
default: {
unsigned short v57 = (sizeof(((-2147483647) / 10u) + 0) + (+v42));
(*(a1 + (unsigned)((+v42)) % 8)) &= ((short)(sizeof(v28 + 0) + (0x80000000)) - (signed char)v44);
spare = same(record);
mix(v57);
} }
mix(v44);
} past43: ;
if ((v42 % (((record.m1 < (32767)) & 1023) + 1))) {
unsigned v59 = (((float)(short)(record.m1) + (double)(short)(v26) / 16) < v28);
if (((long)((double)(short)(v28) * (float)(short)((255)) / 16))) goto past60; {
long long v61 = (record.m2 / (((-(short)v42) & 1023) + 1));
record = spare;
mix(v61);
} past60: ;
mix(v59);
} else {
unsigned long v62 = (((255) ? v42 : g0) >> (((short)record.m0 + (signed char)record.m2) & 31));
switch ((!v26) % 7 * 1000) { case -1000: {
int v64 = (~(1));
record.m1 += (unsigned long)(((float)(short)((0x7fffffffffffffff)) * (float)(short)(g0) / 3.0) < (((double)(short)((-1)) * (double)(short)(record.m0) / 3.0) < v28));
mix(v64);
} break;
case 0: {
unsigned long v65 = (((-1) > (3u)) / -7);
record.m1 -= (unsigned long)(!v65);
mix(--step);
;
mix(v65);
} break;
default: {
long long v68 = ((unsigned long long)('a')); (void)&v68;
mix(f2(((short)(2147483647) + (signed char)v42), (g0 ? v68 : record.m2), ((long)(int)v62 + (int)record.m1)));
a1[(unsigned)(record.m0) % 8] |= ((+(7)) ? ((unsigned short)record.m1) : record.m2);
mix(f2(((32767) >= v68), ((long)(int)((unsigned long)record.m1 + (long)(2147483647)) * (int)(-(short)record.m1)), ((int)v26)));
mix(v68);
}
case 1000: {
unsigned short v66 = ((long)(int)((short)(077) * (signed char)record.m0) + (int)(record.m1 % 16));
mix(f2(((long)v26), (v66 & (0xffffffffffffffffUL)), v26));
a1[(unsigned)(((unsigned long)v26 * (long)(2147483647))) % 8] %= ((((double)(short)((2147483647)) * (double)(short)(v42) / 16) < (sizeof(v42 + 0) + (128))) & 15) + 1;
record = spare;
mix(v66);
} break;
case 2000: {
long long v67 = (((float)(short)((0x80000000)) * (float)(short)((1234567890123L)) / 3.0) < record.m0); (void)&v67;
;
mix(v67);
} break; }
record.m2 |= ((sizeof(v42 + 0) + v28) ^ v42);
mix(f14(((4294967295u) >> (v42 & 31)), (((long)g0) % 10u), ((unsigned long)record.m0 << (g0 & 31))));
mix(v62);
}
;
mix(v42);
}
mix(((((float)(short)(((unsigned short)(0))) - (double)(short)(((short)v28 - (signed char)v26)) / 3.0) < ((long)(int)(0xffffffffffffffffUL) - (int)record.m0)) % (((g0 | v28) & 1023) + 1)));
mix(v28);
} else {
signed char v69 = (record.m2 & ((unsigned)g0 << (g0 & 31)));
v69 = (((077) ? (record.m1 ? record.m1 : v69) : (g0 ? g0 : record.m2)) >> (((unsigned long)(g0 >> (v26 & 31)) - (long)(4294967295u)) & 31));
mix(v69);
}
switch (((unsigned)((long)(int)record.m0 - (int)record.m1) << (record.m2 & 31)) % 7 * 1) { default: {
long v85 = ((long)((unsigned)record.m0 * (char)v26));
record.m1 = (!(((float)(short)(v85) + (float)(short)(record.m2) / 3.0) < v85));
spare = record;
record.m1 *= (unsigned long)((long)((double)(short)(g0) * (double)(short)(g0) / 3.0));
mix(v85);
}
case -1: {
unsigned char v71 = ((long long)(record.m0 / ((record.m0 & 1023) + 1))); (void)&v71;
{ int i73 = 0; do {
signed char v74 = ((long)(int)v71 * (int)g0); (void)&v74;
switch ((record.m0 | g0) % 7 * 3) { case -3: {
long long v76 = (((-128) / ((v74 & 1023) + 1)) % ((record.m2 & 1023) + 1)); (void)&v76;
v76 |= (((unsigned long)('\377')) ? record.m2 : record.m0);
a1[(unsigned)((v76 ? record.m0 : ('a'))) % 8] %= (((short)((-1) / 3) + (signed char)v71) & 15) + 1;
v74 >>= (((long)((double)(short)((65535)) - (float)(short)((2)) / 3.0)) & 15) + 1;
mix(v76);
} break;
case 0: {
unsigned long v77 = ((7) % 16);
v71 %= ((v77 ? (~v26) : ((long)((float)(short)((0x80000000)) * (float)(short)((077)) / 16))) & 15) + 1;
mix(v77);
} 
case 3: {
_Bool v78 = ((long)((float)(short)((3u)) + (double)(short)((7)) / 16));
if ((sizeof((((float)(short)(v71) - (double)(short)(record.m2) / 3.0) < record.m2) + 0) + (((float)(short)(v78) - (double)(short)(record.m0) / 16) < (-1)))) break;
mix(v78);
} break;

case 6: {
unsigned char v79 = ((sizeof((0xffffffffffffffffUL) + 0) + record.m0) / 3);
record.m2 -= (unsigned long)(((7) ? i73 : v26) > (('a') & v71));
mix(small++);
mix(v79);
} break;
case 9: {
char v80 = ((short)((short)v74 - (signed char)(4294967295u)) + (signed char)((long)(int)i73 - (int)(0xffffffffffffffffUL)));
record.m2 *= (unsigned long)((unsigned long)(v71 ? record.m1 : v71) << (g0 & 31));
(*(a1 + (unsigned)((v80 || record.m1)) % 8)) ^= ((unsigned)((unsigned)record.m0 * (char)v74) << ((record.m1 == v26) & 31));
mix(v80);
} break; }
{ int i83 = 0; top_i83: {
char v84 = ((char)(i73 == (128)));
if (g0) continue;
mix(v84);
} if (++i83 < 6) goto top_i83; }
mix(small++);
mix(v74);
} while (++i73 < 1); }
(*(a1 + (unsigned)((-(unsigned)v71)) % 8)) -= (unsigned long)((long)(int)(v71 < record.m0) - (int)((0x7fffffffffffffff) ? record.m2 : g0));
mix(v71);
}  }
switch (((sizeof(record.m0 + 0) + v26) / -2L) % 7 * 1) { case -1: {
unsigned char v87 = ((1234567890123L) <= ((127) / (((3u) & 1023) + 1)));
v26 %= (((unsigned)(((float)(short)(v26) * (float)(short)(record.m1) / 3.0) < record.m2)) & 15) + 1;
if ((sizeof((g0 >> (v87 & 31)) + 0) + (record.m1 >> (record.m2 & 31)))) {
unsigned long long v89 = record.m1;
;
if (((((float)(short)((-1)) - (float)(short)(v26) / 0.7f) < v87) / (((65535) & 1023) + 1))) {
unsigned long long v91 = ((short)(v89 / -7) - (signed char)g0);
mix(f2((g0 % -2L), (((double)(short)((1234567890123L)) * (float)(short)(record.m0) / 0.7f) < (-128)), ((unsigned long long)g0)));
mix(v91);
} else {
long long v92 = (~(-2147483647));
spare = same(record);
;
mix(v92);
}
mix((~((((unsigned long)record.m0 << ((0xffffffffffffffffUL) & 31)) != (v87 >> (record.m0 & 31))) == ((long)(int)('\377') - (int)record.m0))));
mix(v89);
} else {
long long v93 = ((unsigned long)(record.m0 < v87) << ((g0 >> (record.m0 & 31)) & 31));
record.m1 ^= (((double)(short)(g0) * (float)(short)(record.m0) / 16) < record.m2);
mix(v93);
}
switch (((unsigned long)v87 + (long)(((double)(short)(v26) - (double)(short)(record.m2) / 3.0) < v26)) % 7 * 1) { case -1: {
short v95 = (v87 ? record.m2 : ((long long)v26));
record = spare;
mix(v95);
} 
 }
mix(v87);
} 
case 0: {
unsigned short v97 = ((short)(0x80000000) + (signed char)(sizeof(record.m1 + 0) + record.m1));
for (int i99 = 0; i99 < 4; i99++) {
signed char v100 = record.m2;
{ int i102 = 0; top_i102: {
short v103 = ((i99 && v100) ? ((short)v100 * (signed char)record.m0) : (3u));
mix(--step);
mix(v103);
} if (++i102 < 6) goto top_i102; }
mix(v100);
}
;
{ int i105 = 0; if ((((double)(short)(v97) + (double)(short)((3u)) / 0.7f) < (1))) goto in_i105; for (; i105 < 3; i105++) { mix(i105); in_i105: {
long v106 = ((1234567890123L) / 10u);
{ int i108 = 0; if (((unsigned long)g0 * (long)g0)) goto in_i108; for (; i108 < 5; i108++) { mix(i108); in_i108: {
unsigned char v109 = ((unsigned long)g0 << ((-2147483647) & 31));
if ((g0 % 3)) continue;
mix(record.m2 = v106);
(*(a1 + (unsigned)(((long)(int)v106 - (int)(-2147483647))) % 8)) ^= ((short)((unsigned)(7) << (record.m2 & 31)) + (signed char)(v97 > v109));
mix(v109);
} } }
if ((record.m0 || (v97 / ((record.m2 & 1023) + 1)))) goto past110; {
unsigned long v111 = (((long)((double)(short)(i105) + (double)(short)((1)) / 0.7f)) % 10u);
v26 *= (unsigned long)((long)((float)(short)(v106) * (float)(short)(record.m0) / 16));
mix(v111);
} past110: ;
if (((unsigned long)record.m0 + (long)i105)) goto past112; {
unsigned long long v113 = g0; (void)&v113;
mix(record.m1 = (v97 || ((unsigned)(0x80000000) + (char)v106)));
a1[(unsigned)(v97) % 8] = ((short)((1) % ((v26 & 1023) + 1)) * (signed char)((v97 ? g0 : (2147483647)) | (5L)));
if ((((float)(short)(record.m1) + (double)(short)(record.m2) / 0.7f) < i105)) continue;
mix(v113);
} past112: ;
mix(v106);
} } }
mix(v97);
} break;
case 1: {
long long v114 = ((record.m2 % 10u) / 10u);
g0 -= (unsigned long)(v114 >> ((*(a1 + (unsigned)(v26) % 8)) & 31));
;
switch ((((float)(short)((5L)) * (double)(short)(record.m1) / 3.0) < g0) % 7 * 1) { case -1: {
unsigned char v116 = g0;
;
mix((((g0 & v114) / ((((short)record.m0 + (signed char)v26) & 1023) + 1)) || ((long)(int)((unsigned long)v116 << (record.m0 & 31)) * (int)((4294967295u) > record.m1))));
mix(v116);
} 

case 0: {
short v117 = (sizeof(record.m2 + 0) + g0);
record.m2 = (((short)record.m2 + (signed char)(077)) < ((long)((double)(short)(v114) - (float)(short)(v114) / 16)));
v26 &= (v114 | g0);
mix(v117);
} break; }
mix(v114);
} break;
case 2: {
unsigned long v119 = ((unsigned)((signed char)v26));
record = spare;
mix(v119);
} break;
default: {
unsigned short v120 = ((long)(int)((unsigned long)record.m2 << (v26 & 31)) - (int)(record.m1 ^ v26)); (void)&v120;
record.m2 = ((long)(int)(record.m2 % ((v120 & 1023) + 1)) * (int)((long)(int)((short)record.m2 + (signed char)(077)) * (int)(sizeof(v26 + 0) + g0)));
mix((sizeof((((unsigned long)((long)((float)(short)(record.m0) + (double)(short)(record.m2) / 3.0)) << ((v120 / 10u) & 31)) != ((long)((double)(short)((0xffffffffffffffffUL)) + (double)(short)(v26) / 16))) + 0) + ((long)((double)(short)(v120) * (double)(short)(g0) / 0.7f))));
record.m0 = ((unsigned char)((unsigned)g0 - (char)record.m1));
mix(v120);
} }
mix(v26);
} printf("%lx\n", hash);
{
unsigned v121 = ((*(a1 + (unsigned)(g0) % 8)) & (077));
switch ((((float)(short)((32767)) - (float)(short)(record.m1) / 0.7f) < g0) % 7 * 1000) { case -1000: {
short v123 = (record.m1 && ((long)(int)v121 * (int)record.m0));
switch (((unsigned long)(((double)(short)((3u)) + (double)(short)(('\377')) / 16) < record.m2) * (long)((long)(7))) % 7 * 3) { case -3: {
int v125 = ((unsigned)((long)(1)) << ((sizeof(record.m0 + 0) + record.m1) & 31));
record.m1 /= (a1[(unsigned)(((long)(int)v123 - (int)(1))) % 8] & 15) + 1;
mix(v125);
} break;

case 0: {
unsigned long long v126 = (v123 % ((((65535) / ((record.m0 & 1023) + 1)) & 1023) + 1));
record.m1 ^= (sizeof((-1) + 0) + record.m2);
mix(((short)((long)((double)(short)(v126) + (float)(short)((32767)) / 0.7f)) * (signed char)v121));
mix(v126);
}  }
mix(f2(((unsigned)record.m1 << (v123 & 31)), (((unsigned long)(127) * (long)v123) % 3), (record.m0 ^ v121)));
{ int i129 = 0; if (v123) goto in_i129; for (; i129 < 2; i129++) { mix(i129); in_i129: {
_Bool v130 = (((2147483647) >> (i129 & 31)) ? ((unsigned long)record.m0 << ((-1) & 31)) : ((unsigned long)record.m2 << (v121 & 31)));
mix(f2((v121 >= record.m2), (((unsigned long)record.m0 << (record.m0 & 31)) % -2L), (sizeof((-2147483647) + 0) + v130)));
if (((long)((float)(short)((32767)) - (double)(short)(i129) / 0.7f))) goto past131; {
short v132 = ((long)((float)(short)(record.m0) + (double)(short)(('\377')) / 3.0));
spare = record;
v132 |= (v123 && record.m0);
mix(v132);
} past131: ;
mix(v130);
} } }
mix(v123);
} 
case 0: {
unsigned v133 = (sizeof(((char)v121) + 0) + record.m2); (void)&v133;
switch ((sizeof(g0 + 0) + g0) % 7 * 3) { case -3: {
unsigned char v135 = ((unsigned long long)(g0 >> ((127) & 31)));
(*(a1 + (unsigned)(((unsigned long)(-2147483647) * (long)v135)) % 8)) *= (unsigned long)(((double)(short)(v121) + (float)(short)(record.m2) / 0.7f) < record.m0);
record.m0 -= (unsigned long)(('\377') / 10u);
mix(v135);
} break;
case 0: {
long v136 = (((float)(short)((1)) - (double)(short)((0x80000000)) / 16) < g0); (void)&v136;
mix(((unsigned)((long)(int)((unsigned long)(0xffffffffffffffffUL) << (g0 & 31)) - (int)(-(short)v121)) * (int)(sizeof(((short)(077) - (signed char)v133) + 0) + (('a') || g0))));
mix(v136);
} break;
default: {
unsigned v140 = ((long)((double)(short)(('\377')) * (float)(short)(record.m2) / 3.0));
spare = record;
mix(v140);
}
case 3: {
unsigned long v137 = ((long)((float)(short)(record.m0) - (float)(short)(v121) / 0.7f)); (void)&v137;
mix(--step);
record.m1 >>= ((g0 >= g0) & 15) + 1;
record.m0 = ((record.m0 <= v137) % (((record.m0 >> (record.m1 & 31)) & 1023) + 1));
mix(v137);
} break;
case 6: {
short v138 = ((short)((short)(1) + (signed char)g0) - (signed char)('\377'));
mix(v138 = (((unsigned long)(0) * (long)('\377')) / ((record.m0 & 1023) + 1)));
v133 += (unsigned long)((long)((double)(short)(record.m0) * (double)(short)(record.m2) / 16));
a1[(unsigned)((record.m2 == record.m2)) % 8] /= (((unsigned)(128) << (((long)(int)record.m2 * (int)v133) & 31)) & 15) + 1;
mix(v138);
} 
case 9: {
unsigned long long v139 = (record.m1 ? g0 : (record.m0 / (((-128) & 1023) + 1)));
v133 -= (unsigned long)((short)record.m1 * (signed char)(record.m2 < record.m0));
mix(v139);
}  }
record.m2 >>= ((v121 ^ ((long)(int)record.m1 + (int)(128))) & 15) + 1;
mix(v133);
} 
case 1000: {
char v141 = ((unsigned char)v121);
mix(f2(((short)v121 - (signed char)(-2147483647)), (record.m1 / (((((double)(short)(record.m0) + (double)(short)(v121) / 16) < g0) & 1023) + 1)), ((long)(int)record.m1 - (int)(-2147483647))));
{ int i143 = 0; if (((long)(int)v121 - (int)record.m1)) goto in_i143; for (; i143 < 2; i143++) { mix(i143); in_i143: {
unsigned v144 = ((unsigned short)record.m0);
{ int i146 = 0; do {
short v147 = ((short)(((float)(short)(i146) - (double)(short)(record.m1) / 16) < record.m1) - (signed char)((0) % ((record.m1 & 1023) + 1))); (void)&v147;
mix(f2((!(-128)), ((int)record.m1), (-(unsigned)record.m1)));
mix(step++);
mix(v147);
} while (++i146 < 3); }
switch (((unsigned long)record.m1 * (long)((signed char)record.m0)) % 7 * 3) { default: {
unsigned v152 = ((unsigned)(~record.m0) * (int)((unsigned)v121 << ((7) & 31))); (void)&v152;
mix(f14(((unsigned)v121 << (record.m0 & 31)), (i143 > (0x80000000)), (v141 == v152)));
mix((((unsigned long)((long)(int)(0) + (int)v152) << (record.m0 & 31)) / ((((unsigned)((unsigned)v141 << (g0 & 31))) & 1023) + 1)));
mix(g0 = (sizeof(((long)((float)(short)(i143) + (float)(short)(v121) / 3.0)) + 0) + v121));
mix(v152);
}
case -3: {
unsigned char v149 = ((g0 && g0) >> ((128) & 31));
g0 = ((unsigned long)(v149 / ((record.m1 & 1023) + 1)) - (long)(((unsigned)(128)) <= (0xffffffffffffffffUL)));
mix(v149);
} break;
case 0: {
long v150 = ((short)g0 * (signed char)(record.m2 >> (i143 & 31)));
mix(((!v144) % 10u));
mix(step++);
record.m0 -= (unsigned long)(((float)(short)(i143) * (float)(short)(record.m2) / 0.7f) < record.m0);
mix(v150);
} 
case 3: {
signed char v151 = ((long)((double)(short)(record.m1) * (float)(short)(record.m2) / 0.7f));
v151 -= (unsigned long)((((double)(short)((4294967295u)) - (float)(short)(v151) / 0.7f) < (65535)) % 10u);
mix(v151);
} break; }
mix(v144);
} } }
mix(((sizeof((sizeof((sizeof(record.m0 + 0) + record.m2) + 0) + ((0) >> (record.m2 & 31))) + 0) + (v141 / (((-1) & 1023) + 1))) ? (((unsigned)record.m1 * (int)(-(unsigned long)record.m2)) / -7) : (((unsigned)(+record.m0) + (int)g0) == (sizeof(('a') + 0) + record.m0))));
mix(v141);
} break;
case 2000: {
char v153 = ((255) >> (v121 & 31));
if (((long)(int)v153 + (int)((32767) % ((g0 & 1023) + 1)))) goto past154; {
short v155 = (!v153); (void)&v155;
if ((record.m2 % ((v155 & 1023) + 1))) {
unsigned long v157 = (!v153); (void)&v157;
v155 |= (((long)(int)v153 * (int)v121) >= v155);
;
mix(v157 = ((long)(*(a1 + (unsigned)((0)) % 8))));
mix(v157);
} else {
unsigned char v158 = ((1) ^ (127));
(*(a1 + (unsigned)((~v155)) % 8)) &= ((unsigned)v155 << ((sizeof(v158 + 0) + record.m0) & 31));
mix((((g0 / -7) & (-(short)((32767) / (((-2147483647) & 1023) + 1)))) % (((sizeof(((unsigned)record.m1 << ((-1) & 31)) + 0) + ((unsigned)(sizeof((-1) + 0) + (1)) * (char)record.m0)) & 1023) + 1)));
record.m0 %= ((v153 == v155) & 15) + 1;
mix(v158);
}
mix(v121 = ((long)((float)(short)(g0) - (double)(short)(v153) / 0.7f)));
mix(v155);
} past154: ;
switch ((sizeof((record.m1 % ((v121 & 1023) + 1)) + 0) + v153) % 7 * 1) { 
case -1: {
char v160 = (record.m1 || (2147483647));
(*(a1 + (unsigned)(v160) % 8)) *= (unsigned long)((char)record.m1);
(*(a1 + (unsigned)((v160 >> (record.m1 & 31))) % 8)) = ((unsigned)(g0 ? record.m2 : record.m1) << ((*(a1 + (unsigned)((((float)(short)((32767)) - (float)(short)(v153) / 0.7f) < (0xffffffffffffffffUL))) % 8)) & 31));
mix(f14(v160, ((long)((float)(short)(record.m1) * (float)(short)(record.m1) / 0.7f)), (((double)(short)((0xffffffffffffffffUL)) - (double)(short)(g0) / 16) < record.m1)));
mix(v160);
} break;
case 0: {
unsigned long v161 = (((double)(short)(record.m1) - (float)(short)(v121) / 3.0) < ((unsigned long)record.m2 << (record.m2 & 31))); (void)&v161;
record.m0 &= a1[(unsigned)((record.m1 >> (v121 & 31))) % 8];
mix(v161);
} break;
case 1: {
int v162 = ((short)((short)v121 + (signed char)g0) - (signed char)(g0 % -7));
mix(((int)(((short)((unsigned long)('\377') << (v153 & 31)) - (signed char)v162) ? g0 : ((unsigned long)v121 - (long)v162))));
mix(v162);
} break;
case 2: {
char v163 = ((long)(int)record.m2 * (int)((long)(int)v153 + (int)(32767))); (void)&v163;
a1[(unsigned)((v163 ? record.m0 : ('a'))) % 8] &= (((double)(short)(v163) + (double)(short)(g0) / 16) < v163);
mix(v163);
}  }
mix(v153);
} break;
default: {
long long v165 = (-(unsigned)record.m1); (void)&v165;
mix(((v121 % ((record.m1 & 1023) + 1)) ? ((v165 % 3) >> ((-(unsigned long)record.m0) & 31)) : (record.m1 ^ g0)));
a1[(unsigned)((record.m2 ? record.m1 : (7))) % 8] ^= ((unsigned char)g0);
mix(v165);
} }
mix(v121);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
