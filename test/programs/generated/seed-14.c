int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; long m0; signed char m1; signed char m2; unsigned short m3; } record = { 7, 255, 2147483647, 0xffffffffffffffffUL, '\377' }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
short g0 = 5L;
long g1 = -2147483647;
unsigned short a2[8] = { '\377', 1, 2147483647 };
signed char a3[8] = { 5L };
_Bool f4(_Bool p5, unsigned char p6, long p7) { {
unsigned short v8 = ((long long)(-2147483647));
v8 *= (unsigned long)(g1 ^ p6);
p6 >>= ((sizeof(record.m3 + 0) + (p7 ? record.m1 : p6)) & 15) + 1;
;
mix(v8);
} return (sizeof(record.m3 + 0) + ((unsigned long)record.m1 - (long)record.m0)); }
short f9(unsigned short p10, unsigned long long p11, unsigned p12) { {
_Bool v13 = ((long)(sizeof(p11 + 0) + g1));
mix((~((short)((long)((float)(short)((32767)) + (double)(short)((1234567890123L)) / 16)) + (signed char)(g1 % ((p12 & 1023) + 1)))));
{ int i15 = 0; if ((p10 == (077))) goto in_i15; for (; i15 < 4; i15++) { mix(i15); in_i15: {
_Bool v16 = ((unsigned)v13 << (p10 & 31)); (void)&v16;
p12 ^= (+(sizeof(p10 + 0) + (1)));
{ int i18 = 0; top_i18: {
unsigned short v19 = ((((double)(short)(g0) - (double)(short)(record.m0) / 3.0) < v13) % ((('\377') & 1023) + 1)); (void)&v19;
mix((((short)(record.m1 | record.m0) + (signed char)((long)((float)(short)(record.m3) * (float)(short)(v16) / 16))) ? ((g1 / (((-2147483647) & 1023) + 1)) % (((('a') ^ v13) & 1023) + 1)) : (-(unsigned long)((long)((float)(short)(v16) * (double)(short)(p11) / 16)))));
mix(v19);
} if (++i18 < 3) goto top_i18; }
mix(v16);
} } }
mix(v13);
} return (p11 / ((((077) ^ record.m2) & 1023) + 1)); }
signed char f20(unsigned short p21, short p22, unsigned long long p23) { {
_Bool v24 = ((unsigned)((long)((float)(short)(g1) - (double)(short)(record.m0) / 16)) << (p22 & 31));
if ((((double)(short)(g0) - (double)(short)(g0) / 16) < (g0 ^ p23))) {
char v26 = ((1234567890123L) | (p21 % ((p23 & 1023) + 1)));
if (((('a') % -7) || record.m2)) {
_Bool v28 = (record.m0 % 10u);
mix((sizeof(((127) / ((((_Bool)v26) & 1023) + 1)) + 0) + ((long)((double)(short)(p23) + (double)(short)(p23) / 0.7f))));
mix(f9((g0 >> (v28 & 31)), (((long)(int)v28 - (int)g0) >> (((long)(int)v26 + (int)p22) & 31)), (*(a2 + (unsigned)(v26) % 8))));
mix(v28);
} else {
long long v29 = ((short)v24 - (signed char)(p22 ? record.m1 : (65535)));
a3[(unsigned)(((long)(int)g0 * (int)p21)) % 8] = ((long)(int)((int)(32767)) - (int)(g0 >> ((g0 >> (v26 & 31)) & 31)));
mix(v29);
}
if ((((float)(short)(record.m1) + (double)(short)(record.m3) / 16) < ((long)(int)p22 + (int)v26))) {
unsigned long v31 = ((signed char)record.m2); (void)&v31;
a3[(unsigned)((-(short)p23)) % 8] |= (((2) < v24) % -2L);
mix(f9((v24 % (((0x80000000) & 1023) + 1)), (((float)(short)(record.m2) * (double)(short)(p23) / 3.0) < v24), (p22 % (((255) & 1023) + 1))));
mix(record.m0);
mix(v31);
} else {
_Bool v32 = p22;
record.m0 /= ((record.m3 & record.m0) & 15) + 1;
mix(v32);
}
mix(v26);
} else {
long v33 = ((unsigned long)p21 + (long)(p23 % 10u));
(*(a3 + (unsigned)(((unsigned)p22 << (p21 & 31))) % 8)) |= ((unsigned long)p23 * (long)p21);
mix(v33);
}
{ int i35 = 0; do {
unsigned v36 = (v24 / -7); (void)&v36;
switch ((p21 % 10u) % 7 * 3) { case -3: {
long v38 = ((record.m3 ? v36 : p22) ? g0 : p23); (void)&v38;
mix(record.m0 = (-(short)v36));
record.m1 |= ((127) % ((record.m3 & 1023) + 1));
mix(record.m0 = ((v24 % 16) ? record.m2 : record.m2));
mix(v38);
} break;

case 0: {
unsigned long long v39 = (((float)(short)(p23) - (double)(short)(g1) / 16) < ((unsigned)p21 << (g1 & 31)));
p22 /= ((p22 / (((g0 / (((0x80000000) & 1023) + 1)) & 1023) + 1)) & 15) + 1;
mix(record.bits3--);
mix(v39);
} 
case 3: {
int v40 = ((unsigned)(0) + (int)(i35 >> (g1 & 31)));
mix(((short)g1 + (signed char)((long)((float)(short)(((unsigned long)record.m3 << (('a') & 31))) - (float)(short)((g1 / ((i35 & 1023) + 1))) / 16))));
mix(v40);
} 
case 6: {
_Bool v41 = ((unsigned long)record.m2 + (long)g0);
spare = same(record);
record.m3 /= (((unsigned long)v24 * (long)(p22 ? g0 : record.m0)) & 15) + 1;
if (((unsigned long)((unsigned short)(3u)) << (i35 & 31))) continue;
mix(v41);
} break; }
if ((((unsigned long long)g0) ? (sizeof(g0 + 0) + ('a')) : (p23 / ((p22 & 1023) + 1)))) continue;
mix(v36);
} while (++i35 < 6); }
mix(f9((p21 != record.m0), ((long)(int)p23 + (int)((unsigned)record.m3 << (g1 & 31))), (((double)(short)(record.m1) * (double)(short)((077)) / 3.0) < p22)));
mix(v24);
} return record.m1; }
int main(void) {
{
unsigned v43 = ((((double)(short)(record.m0) - (float)(short)(record.m2) / 16) < record.m1) < record.m0);
mix((+((unsigned long)((v43 / 16) < (v43 ? record.m1 : (0xffffffffffffffffUL))))));
if (((long)(int)(sizeof((2147483647) + 0) + record.m1) - (int)(v43 ? record.m3 : record.m0))) {
int v45 = (-(unsigned)g0); (void)&v45;
;
mix(small++);
mix(v45);
} else {
long v46 = ((unsigned long)record.m2 - (long)record.m3); (void)&v46;
;
record = spare;
if (((long)(int)v46 - (int)g0)) {
signed char v48 = ((g0 | g1) / ((((-128) % ((record.m3 & 1023) + 1)) & 1023) + 1));
switch ((((double)(short)(('\377')) * (float)(short)(('a')) / 0.7f) < v43) % 7 * 1) { case -1: {
int v50 = (((double)(short)(g0) - (double)(short)(g1) / 0.7f) < ((short)record.m0 * (signed char)g0));
mix(v43 = ((long)(int)(sizeof(v50 + 0) + g1) * (int)(*(a2 + (unsigned)(v46) % 8))));
mix(v50);
} 
default: {
long long v53 = (((double)(short)(record.m1) + (double)(short)(g1) / 3.0) < record.m0); (void)&v53;
a3[(unsigned)(record.m0) % 8] = (((float)(short)(record.m0) + (double)(short)((v46 ? v48 : record.m2)) / 3.0) < (-(short)record.m3));
mix(v53);
}
case 0: {
long long v51 = ((unsigned)record.m0 - (int)(record.m0 | v46));
v46 = ((short)((short)((short)record.m1 * (signed char)record.m2) - (signed char)v46) * (signed char)((short)v46 + (signed char)g1));
mix(f4((g1 == g1), ((sizeof(record.m1 + 0) + (0xffffffffffffffffUL)) % ((((long)(int)record.m3 + (int)record.m0) & 1023) + 1)), (v46 / (((1234567890123L) & 1023) + 1))));
record.m3 += (unsigned long)((unsigned)(v48 & (-1)) - (unsigned)(record.m3 >> (record.m0 & 31)));
mix(v51);
} break;
case 1: {
long v52 = ((signed char)(record.m2 / ((g1 & 1023) + 1)));
mix(small++);
mix(v52);
} break; }
mix(record.m2 = ((sizeof(record.m3 + 0) + record.m2) % 16));
mix(v48);
} else {
int v54 = ((record.m0 & record.m3) % (((-(unsigned long)(0x80000000)) & 1023) + 1));
for (int i56 = 0; i56 < 4; i56++) {
long v57 = ((short)g1 + (signed char)record.m3); (void)&v57;
if ((g1 >> (((long long)v46) & 31))) goto past58; {
long long v59 = ((short)(((double)(short)(g1) - (double)(short)(('a')) / 3.0) < (-128)) * (signed char)g1);
a2[(unsigned)((v57 >> ((255) & 31))) % 8] /= (v54 & 15) + 1;
mix(v46 = ((record.m3 ? g0 : g1) % ((('a') & 1023) + 1)));
mix(v59);
} past58: ;
mix(v57);
}
mix(v54);
}
mix(v46);
}
mix(v43);
} printf("%lx\n", hash);
{
unsigned long long v60 = ((long)((float)(short)(record.m2) - (double)(short)((077)) / 3.0));
if ((sizeof(g1 + 0) + ((0x7fffffffffffffff) % ((record.m2 & 1023) + 1)))) goto past61; {
unsigned long v62 = record.m2;
if ((g1 | ((unsigned long)(3u) * (long)record.m0))) {
unsigned short v64 = ((record.m3 | record.m0) % 16); (void)&v64;
for (int i66 = 0; i66 < 5; i66++) {
char v67 = (record.m0 >> (((short)('a') * (signed char)(077)) & 31));
mix(record.m2 = ((unsigned long)record.m3 * (long)(record.m1 ? g1 : v67)));
mix(v67);
}
if (((unsigned)(record.m1 >> ((3u) & 31)) - (int)record.m3)) goto past68; {
unsigned long v69 = ((short)((signed char)record.m0) * (signed char)record.m1);
(*(a2 + (unsigned)(record.m2) % 8)) |= (!(3u));
mix(v69);
} past68: ;
;
mix(v64);
} else {
long long v70 = (g1 % ((a3[(unsigned)((65535)) % 8] & 1023) + 1)); (void)&v70;
mix(record.m1 = ((unsigned)record.m1 << (((unsigned)record.m0 * (int)record.m1) & 31)));
mix(v70);
}
mix(v62);
} past61: ;
mix(g1 = (sizeof(('\377') + 0) + (v60 ? g1 : (65535))));
switch ((record.m2 % (((v60 >> (v60 & 31)) & 1023) + 1)) % 7 * 1000) { case -1000: {
char v72 = ((long)((float)(short)(record.m1) + (float)(short)(('\377')) / 0.7f));
;
(*(a2 + (unsigned)((record.m3 >> (record.m0 & 31))) % 8)) += (unsigned long)((unsigned)(((double)(short)(record.m3) + (double)(short)((127)) / 3.0) < g1) * (char)(((double)(short)(record.m1) * (float)(short)(g1) / 16) < v72));
mix(v72);
} break;
case 0: {
int v73 = ((unsigned long)(0x7fffffffffffffff) - (long)g0);
;
mix(v73);
} 
case 1000: {
long long v74 = ((+(255)) % (((v60 / 3) & 1023) + 1)); (void)&v74;
g0 *= (unsigned long)((unsigned long)(g0 ? v74 : v74) * (long)((unsigned long long)(-128)));
if (((v60 ? (4294967295u) : record.m2) >> (record.m1 & 31))) {
signed char v76 = (((unsigned char)g1) && v74);
mix(((unsigned)((unsigned)(v74 ? (record.m3 & v76) : v60) << ((v60 % ((record.m0 & 1023) + 1)) & 31)) << (((long)((double)(short)(v60) + (float)(short)(g0) / 3.0)) & 31)));
record.m3 /= (((unsigned long)record.m0 - (long)(g0 >> (g1 & 31))) & 15) + 1;
if ((((double)(short)(v60) * (double)(short)(v74) / 0.7f) < ((signed char)record.m3))) {
_Bool v78 = (-(short)(sizeof(record.m2 + 0) + record.m3));
;
mix(v78);
} else {
char v79 = ((sizeof((7) + 0) + v74) ? record.m3 : v76);
mix(++small);
mix(v79);
}
mix(v76);
} else {
_Bool v80 = (record.m0 ? v74 : record.m1);
if (((unsigned long)((long)(int)(-2147483647) + (int)record.m3) * (long)(v60 / -2L))) {
_Bool v82 = ((v80 % -2L) && (record.m0 | (-1)));
spare = same(record);
record.m2 |= (((double)(short)(v74) - (double)(short)(record.m1) / 3.0) < v60);
mix(v82);
} else {
unsigned long long v83 = (((unsigned)g0 + (int)(-128)) >> ((1) & 31));
mix(v83 = ((unsigned)record.m0 << (v80 & 31)));
mix(v83);
}
switch ((v60 / 10u) % 7 * 1) { case -1: {
short v85 = a2[(unsigned)((((float)(short)(g0) * (float)(short)(record.m2) / 0.7f) < v80)) % 8]; (void)&v85;
mix(step++);
v74 -= (unsigned long)(((double)(short)(record.m0) * (float)(short)(g0) / 16) < record.m1);
g1 /= ((record.m3 / -7) & 15) + 1;
mix(v85);
} break;
case 0: {
unsigned char v86 = a2[(unsigned)((record.m1 ? (0) : (-128))) % 8];
;
mix(f20((v80 ^ g0), (v86 != (g0 ? record.m3 : v80)), ((long)(int)('a') + (int)record.m0)));
mix(v86);
} break;

case 1: {
unsigned v87 = ((record.m1 % 10u) >> (v60 & 31));
mix(--step);
mix(v87);
} break; }
mix(v80);
}
mix(v74);
} 
case 2000: {
char v89 = ((short)g0 * (signed char)(127));
mix(step++);
mix(v89);
} 
case 3000: {
unsigned long long v90 = ((unsigned)record.m3 * (char)record.m2);
mix((((short)record.m0 + (signed char)(record.m2 / -2L)) & ((g0 % ((v60 & 1023) + 1)) ^ (record.m0 ? g0 : (v60 % -2L)))));
mix(v90);
} break;
 }
mix(v60);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
