int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; unsigned m0 : 13; long m1; signed char m2; } record = { 127 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
int g0 = 4294967295u;
signed char g1 = 128;
unsigned long long g2 = 3u;
char g3 = 3u;
_Bool a4[8] = { 255 };
long long f5(unsigned long long p6, unsigned short p7, unsigned p8) { {
unsigned long v9 = ((long)(int)(g3 || p6) - (int)(-(unsigned)record.m1)); (void)&v9;
(*(a4 + (unsigned)(((unsigned long)g3 - (long)g3)) % 8)) *= (unsigned long)((_Bool)((char)(32767)));
if (((sizeof(record.m0 + 0) + p7) % -7)) goto past10; {
signed char v11 = g2;
mix(v11 = ((128) >> (((4294967295u) | record.m2) & 31)));
{ int i13 = 0; if ((record.m0 ^ record.m2)) goto in_i13; for (; i13 < 4; i13++) { mix(i13); in_i13: {
_Bool v14 = ((unsigned)g3 << (record.m0 & 31));
if ((((short)record.m1 * (signed char)record.m2) / 10u)) continue;
mix(v14);
} } }
mix(v11);
} past10: ;
mix(v9);
} return (~(0xffffffffffffffffUL)); }
unsigned f15(unsigned char p16, unsigned p17, signed char p18) { {
long v19 = ((unsigned long)record.m0 << (p16 & 31));
record.m0 = ((long)(int)((unsigned long)p17 << (g3 & 31)) - (int)((long)(int)(-1) + (int)g1));
(*(a4 + (unsigned)((record.m0 / -2L)) % 8)) = (((unsigned long)record.m2 + (long)record.m1) % -7);
mix(v19);
} return ((unsigned long)((short)record.m0 * (signed char)p18) << ((sizeof((0xffffffffffffffffUL) + 0) + g3) & 31)); }
unsigned long long f20(char p21, long p22, int p23) { {
long v24 = ((long)(int)p21 * (int)(record.m0 / ((g2 & 1023) + 1))); (void)&v24;
if (((unsigned)v24 * (char)(record.m0 < (2)))) goto past25; {
unsigned char v26 = ((long)(int)(record.m1 >> (p23 & 31)) - (int)p21); (void)&v26;
spare = record;
{ int i28 = 0; top_i28: {
unsigned char v29 = ((short)(1234567890123L) * (signed char)((short)record.m1 - (signed char)i28)); (void)&v29;
spare = record;
mix(v29);
} if (++i28 < 6) goto top_i28; }
mix(record.m1 = ((long)((float)(short)(v26) - (double)(short)(p22) / 16)));
mix(v26);
} past25: ;
mix(v24);
} return (sizeof(g1 + 0) + ((unsigned)g2 << (g0 & 31))); }
int main(void) {
{
signed char v30 = ((127) & (255)); (void)&v30;
a4[(unsigned)((record.m0 > g1)) % 8] >>= (((g2 && record.m1) >> ((!g2) & 31)) & 15) + 1;
if (((short)(-2147483647))) {
long v32 = (((float)(short)(record.m1) - (float)(short)(record.m0) / 16) < (g3 >> (record.m1 & 31)));
;
{ int i34 = 0; top_i34: {
_Bool v35 = (sizeof(i34 + 0) + (5L)); (void)&v35;
v30 += (unsigned long)((short)((unsigned long long)v30) * (signed char)g3);
{ int i37 = 0; if ((((double)(short)(v32) + (float)(short)(g0) / 0.7f) < g3)) goto in_i37; for (; i37 < 2; i37++) { mix(i37); in_i37: {
unsigned long long v38 = ((signed char)(i37 % (((0x7fffffffffffffff) & 1023) + 1)));
v35 ^= (g1 >> ((((double)(short)(record.m2) - (float)(short)(record.m0) / 16) < g3) & 31));
mix(--step);
record.m2 += (unsigned long)((unsigned long)(g0 | (5L)) - (long)(v35 % 16));
mix(v38);
} } }
mix(v35);
} if (++i34 < 5) goto top_i34; }
g3 -= (unsigned long)(sizeof((v30 % -7) + 0) + record.m1);
mix(v32);
} else {
unsigned v39 = (g0 % (((~g1) & 1023) + 1));
{ int i41 = 0; do {
long v42 = ((long)((double)(short)(record.m2) * (double)(short)((-1)) / 16));
a4[(unsigned)((record.m0 ^ (1234567890123L))) % 8] = (((unsigned)g1 << (g3 & 31)) % 3);
g0 += (unsigned long)((unsigned)('\377') << (g0 & 31));
mix(v42);
} while (++i41 < 1); }
switch (((long)(v39 >= g2)) % 7 * 1) { case -1: {
long v44 = ((unsigned long)(v30 ? g1 : (4294967295u)) << (g0 & 31));
v44 /= (((long)(int)(*(a4 + (unsigned)((3u)) % 8)) - (int)g3) & 15) + 1;
;
mix(v44);
} break;
case 0: {
unsigned long long v45 = (((short)record.m1 - (signed char)record.m0) & v30);
{ int i47 = 1; while (i47--) {
short v48 = (record.m2 | (255)); (void)&v48;
record.m2 >>= (((unsigned long)(~record.m0) * (long)(record.m0 % (((4294967295u) & 1023) + 1))) & 15) + 1;
if ((~((7) / ((v45 & 1023) + 1)))) break;
(*(a4 + (unsigned)((g0 >> (v45 & 31))) % 8)) -= (unsigned long)((unsigned short)((long)(int)('\377') + (int)g0));
mix(v48);
} }
mix(v45 = (((double)(short)((0)) + (double)(short)((0x80000000)) / 0.7f) < (record.m0 & record.m2)));
mix(v45);
} break;
case 1: {
signed char v49 = ((long)((float)(short)(record.m1) + (double)(short)(g1) / 16));
if (v30) goto past50; {
short v51 = (v30 ^ record.m0); (void)&v51;
mix(record.bits3--);
v49 /= (((short)((127) >> (v49 & 31)) - (signed char)record.m1) & 15) + 1;
a4[(unsigned)(((unsigned long)record.m0 * (long)g1)) % 8] ^= (g3 & g1);
mix(v51);
} past50: ;
mix(((~(v39 ? record.m1 : (1234567890123L))) >> ((((long)((float)(short)((-128)) + (double)(short)(record.m1) / 0.7f)) % (((g2 % ((record.m2 & 1023) + 1)) & 1023) + 1)) & 31)));
mix(v49);
} 
case 2: {
long long v52 = ((unsigned)g3 - (char)(!(5L)));
{ int i54 = 5; while (i54--) {
unsigned long long v55 = (sizeof(g3 + 0) + (record.m1 / (((1234567890123L) & 1023) + 1)));
mix(++small);
record.m0 = ((((128) >> ((-1) & 31)) ? ('a') : (v52 || v52)) % 3);
mix(v55);
} }
mix(v52);
} break;
case 3: {
unsigned long long v56 = (sizeof(g1 + 0) + record.m2); (void)&v56;
v30 -= (unsigned long)((unsigned)g0 << (v39 & 31));
a4[(unsigned)((v56 / ((g1 & 1023) + 1))) % 8] %= (((0) < (g0 / 3)) & 15) + 1;
{ int i58 = 0; top_i58: {
short v59 = (g0 % 10u); (void)&v59;
mix(small++);
g3 %= (v56 & 15) + 1;
mix(f15(((short)(128) * (signed char)v59), (g3 / 10u), (sizeof((2147483647) + 0) + (-2147483647))));
mix(v59);
} if (++i58 < 6) goto top_i58; }
mix(v56);
} 
 }
mix(v39);
}
if (((long)(int)v30 - (int)g2)) goto past61; {
signed char v62 = ((int)((char)record.m0));
mix(step++);
;
{ int i64 = 0; if (((3u) | (128))) goto in_i64; for (; i64 < 3; i64++) { mix(i64); in_i64: {
unsigned long long v65 = (sizeof(g0 + 0) + (0x7fffffffffffffff));
mix((((short)(v62 && (0)) + (signed char)(record.m2 % -2L)) || ((long)((float)(short)(g1) * (float)(short)((1)) / 16))));
{ int i67 = 0; top_i67: {
unsigned long long v68 = (((double)(short)(g3) + (double)(short)((-128)) / 0.7f) < i67); (void)&v68;
if ((*(a4 + (unsigned)((-(short)(077))) % 8))) continue;
mix(v68 = (v30 < (sizeof(g3 + 0) + v30)));
{ int i70 = 0; top_i70: {
short v71 = (((long)(int)record.m2 + (int)v68) % ((g2 & 1023) + 1));
v65 *= (unsigned long)((short)(127) * (signed char)('a'));
mix(v71);
} if (++i70 < 2) goto top_i70; }
mix(v68);
} if (++i67 < 6) goto top_i67; }
a4[(unsigned)(((unsigned)record.m1 + (unsigned)record.m2)) % 8] *= (unsigned long)((g3 >= record.m2) && record.m0);
mix(v65);
} } }
mix(v62);
} past61: ;
mix(v30);
} printf("%lx\n", hash);
{
int v72 = (((float)(short)(record.m0) * (float)(short)(record.m2) / 0.7f) < g1); (void)&v72;
a4[(unsigned)(((short)record.m2 * (signed char)(3u))) % 8] += (unsigned long)(!g1);
{ int i74 = 0; if ((record.m1 >> (g1 & 31))) goto in_i74; for (; i74 < 6; i74++) { mix(i74); in_i74: {
unsigned v75 = ((unsigned long)record.m1 + (long)i74);
if (((short)(v75 <= v75) - (signed char)record.m0)) {
char v77 = (((unsigned long)v72) <= v72);
spare = record;
mix(f5((g3 / ((record.m0 & 1023) + 1)), ((short)i74 - (signed char)(record.m2 % -2L)), (v75 ? g0 : (4294967295u))));
mix(v77);
} else {
short v78 = (g1 | (4294967295u));
if ((v72 <= v78)) {
long long v80 = (sizeof(record.m2 + 0) + v72);
a4[(unsigned)(((long)((float)(short)(g1) - (float)(short)(record.m2) / 3.0))) % 8] |= (((2147483647) >> ((3u) & 31)) ^ v75);
{ int i82 = 0; top_i82: {
short v83 = ((1234567890123L) ? (0x7fffffffffffffff) : v75); (void)&v83;
mix(--step);
spare = same(record);
mix(v83);
} if (++i82 < 3) goto top_i82; }
mix(v80);
} else {
unsigned char v84 = (v75 / -2L);
if ((((short)v72 + (signed char)g2) ^ (record.m2 % ((record.m2 & 1023) + 1)))) {
int v86 = (record.m1 >> ((1) & 31));
v78 -= (unsigned long)(((double)(short)(record.m2) - (float)(short)(g3) / 3.0) < ((short)i74 * (signed char)v72));
mix(v86);
} else {
_Bool v87 = ((32767) ^ g2); (void)&v87;
record.m1 |= (v75 % (((v72 % ((v87 & 1023) + 1)) & 1023) + 1));
mix(g1 = (v78 != record.m2));
mix(v87 = (((short)g1) ^ (record.m2 % ((record.m1 & 1023) + 1))));
mix(v87);
}
mix(v84);
}
v75 /= ((record.m1 & g2) & 15) + 1;
if (((long)(int)i74 + (int)((int)(127)))) goto past88; {
unsigned short v89 = ((long)((float)(short)(v72) - (double)(short)(v72) / 16));
if ((((float)(short)(record.m1) * (double)(short)(i74) / 3.0) < (record.m0 >= v89))) {
long long v91 = ((short)v75 - (signed char)g2);
v72 = ((long)((double)(short)(((signed char)i74)) - (float)(short)((record.m1 | v89)) / 0.7f));
spare = same(record);
mix(v91);
} else {
unsigned v92 = ((v78 % -7) ? v89 : v78);
g1 = (sizeof(((0x80000000) >> (record.m1 & 31)) + 0) + (((double)(short)((65535)) + (double)(short)(v75) / 3.0) < (sizeof((128) + 0) + v72)));
(*(a4 + (unsigned)((sizeof((3u) + 0) + (0xffffffffffffffffUL))) % 8)) = ((((unsigned long)v75 + (long)record.m1) % 3) / (((g1 ? (g1 % -2L) : g2) & 1023) + 1));
mix(v92);
}
mix(v89);
} past88: ;
mix(v78);
}
if (((short)g1)) goto past93; {
unsigned v94 = (sizeof(v72 + 0) + (g0 / (((0) & 1023) + 1)));
if (((unsigned)v75 << (((unsigned long)g2 + (long)g0) & 31))) continue;
for (int i96 = 0; i96 < 5; i96++) {
unsigned long v97 = ((7) / -2L);
a4[(unsigned)((i74 && record.m2)) % 8] >>= (g0 & 15) + 1;
switch ((-(unsigned long)(v72 ? v75 : g0)) % 7 * 1) { case -1: {
unsigned v99 = ((unsigned)(g3 / -2L) - (unsigned)v97);
record.m1 = ((long)((float)(short)((((float)(short)(v99) - (float)(short)((0)) / 0.7f) < g3)) + (float)(short)(((-2147483647) >> (v72 & 31))) / 16));
mix(record.m1 = (((long)((double)(short)((7)) * (double)(short)(g1) / 16)) ? (sizeof(g2 + 0) + (077)) : i96));
g0 *= (unsigned long)((unsigned long long)('a'));
mix(v99);
} break;
case 0: {
unsigned v100 = ((short)((long)((double)(short)(v75) + (float)(short)(v72) / 16)));
mix(++small);
v75 *= (unsigned long)(sizeof(v75 + 0) + g1);
a4[(unsigned)(((long)((float)(short)((0xffffffffffffffffUL)) - (float)(short)(i74) / 16))) % 8] |= ((char)((short)i96 - (signed char)g1));
mix(v100);
} 
default: {
unsigned short v103 = (i74 >> ((((double)(short)((-128)) + (float)(short)((4294967295u)) / 0.7f) < g0) & 31)); (void)&v103;
mix(step++);
g2 = (sizeof(((record.m2 / ((v103 & 1023) + 1)) / 3) + 0) + ((unsigned long)i96 << (v97 & 31)));
mix(v103);
}
case 1: {
unsigned v101 = (((128) >> (v97 & 31)) / ((v72 & 1023) + 1)); (void)&v101;
mix(v101 = (((unsigned long)record.m0 + (long)(3u)) >> (g3 & 31)));
mix(v101);
} break;
case 2: {
unsigned char v102 = (((long)(int)(127) - (int)g2) % ((v97 & 1023) + 1)); (void)&v102;
mix(f15((!record.m2), ((-(short)v102) % ((g1 & 1023) + 1)), (sizeof(record.m1 + 0) + record.m2)));
mix(((((long)(int)record.m0 + (int)(1234567890123L)) ? (i96 < record.m2) : ((unsigned)record.m0 * (char)(-1))) % -2L));
mix(v102);
} break; }
mix(v97);
}
mix(v94);
} past93: ;
mix(v75);
} } }
mix(v72);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
