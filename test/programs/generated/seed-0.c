int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct __attribute__((packed)) record { unsigned bits3 : 3; int m0 : 8; unsigned short m1; int m2 : 27; int m3 : 18; } record = { 0, -2147483647, 'a' }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
long long g0 = 0x7fffffffffffffff;
long long g1 = -128;
signed char g2 = -2147483647;
short g3 = 2;
long long a4[8] = { -2147483647, 0xffffffffffffffffUL };
char f5(unsigned char p6, signed char p7, short p8) { {
unsigned long long v9 = (-(unsigned)record.m1);
if ((record.m0 / (((record.m2 / (((5L) & 1023) + 1)) & 1023) + 1))) {
int v11 = ((0x7fffffffffffffff) / ((g3 & 1023) + 1)); (void)&v11;
mix(++small);
if ((((double)(short)(g3) * (double)(short)(g0) / 0.7f) < ((unsigned long)(2) * (long)v11))) goto past12; {
unsigned char v13 = g1;
p7 %= (g1 & 15) + 1;
;
mix(v13);
} past12: ;
p8 /= ((*(a4 + (unsigned)(((unsigned)p8 << ((-128) & 31))) % 8)) & 15) + 1;
mix(v11);
} else {
unsigned long long v14 = ((unsigned long)((long)((double)(short)(p7) + (float)(short)((0)) / 3.0)) - (long)(g3 / ((p6 & 1023) + 1)));
p7 -= (unsigned long)(v9 >= record.m2);
mix(v14);
}
{ int i16 = 0; top_i16: {
unsigned char v17 = (((float)(short)(p8) * (double)(short)(g1) / 3.0) < g0);
g3 = ((unsigned long long)record.m2);
mix(((((double)(short)(((unsigned)(5L) << ((0xffffffffffffffffUL) & 31))) - (double)(short)(((-2147483647) ^ (0x80000000))) / 3.0) < (sizeof(record.m3 + 0) + p7)) ? ((g0 >> (p7 & 31)) > i16) : (((float)(short)(((long)((float)(short)(i16) * (float)(short)((2)) / 16))) - (double)(short)((i16 ? record.m0 : g0)) / 16) < (sizeof((record.m2 % 10u) + 0) + v17))));
mix(record.m1 = ((unsigned long)(sizeof(p6 + 0) + (1)) - (long)g3));
mix(v17);
} if (++i16 < 2) goto top_i16; }
mix(v9);
} return (g2 ? record.m1 : g2); }
int f18(unsigned long long p19, int p20, long long p21) { {
long v22 = (((double)(short)(record.m1) + (float)(short)(record.m3) / 0.7f) < (g1 ? (-128) : g3));
{ int i24 = 5; while (i24--) {
signed char v25 = ((long)((double)(short)(g2) * (float)(short)(p20) / 16));
if (((unsigned long)(p21 && (0x7fffffffffffffff)) << ((g2 ? p21 : (0x80000000)) & 31))) {
_Bool v27 = ((signed char)p19); (void)&v27;
record.m0 >>= (((long)(int)(((double)(short)(v25) - (float)(short)(g2) / 16) < g3) - (int)((unsigned long)i24 << (p21 & 31))) & 15) + 1;
p21 = ((int)((long)(int)v22 * (int)record.m0));
mix(v27);
} else {
unsigned long v28 = (p19 ? ((2) ? record.m1 : (7)) : ((long)(int)i24 * (int)g3)); (void)&v28;
mix(record.bits3--);
record.m2 *= (unsigned long)((long)((double)(short)((-128)) * (float)(short)((1)) / 0.7f));
mix(v28);
}
{ int i30 = 0; top_i30: {
unsigned short v31 = ((unsigned long)g0 - (long)((short)record.m3 + (signed char)(2147483647)));
mix((!(record.m1 >= i24)));
mix(((long)((double)(short)(((short)(*(a4 + (unsigned)(v22) % 8)) + (signed char)p19)) - (double)(short)(((g0 > p19) % (((5L) & 1023) + 1))) / 16)));
mix(v31);
} if (++i30 < 3) goto top_i30; }
mix(v25);
} }
switch (((signed char)(5L)) % 7 * 1) { case -1: {
short v33 = ((long)(int)p19 * (int)(sizeof(record.m2 + 0) + (1)));
mix(((unsigned long)((long)((double)(short)(v22) + (float)(short)(g0) / 3.0)) * (long)((unsigned)(255) << (((long)(int)v33 - (int)p20) & 31))));
record.m2 *= (unsigned long)(((float)(short)(g0) * (float)(short)(p19) / 16) < record.m3);
v22 &= ((g2 ? (255) : g1) & (4294967295u));
mix(v33);
} 

case 0: {
unsigned v34 = (sizeof((record.m0 ? (-2147483647) : p19) + 0) + g3); (void)&v34;
mix(f5(((unsigned long)(0) << (g2 & 31)), (-(short)('\377')), ((unsigned long long)p19)));
mix(p19 = ((unsigned char)v34));
;
mix(v34);
} 
case 1: {
unsigned short v35 = ((unsigned)((4294967295u) / -2L) * (char)p20); (void)&v35;
mix(f5(g3, ((record.m2 % -2L) != p20), (+(3u))));
g2 ^= (record.m3 ? (0xffffffffffffffffUL) : ((short)g2 - (signed char)g1));
record.m1 /= (((*(a4 + (unsigned)(g3) % 8)) / -2L) & 15) + 1;
mix(v35);
}  }
mix(v22);
} return (((long)(int)(0x80000000) + (int)(2147483647)) | (p19 >> (('\377') & 31))); }
int main(void) {
{
short v37 = ((long)((double)(short)((2147483647)) + (double)(short)(g2) / 0.7f)); (void)&v37;
record = spare;
(*(a4 + (unsigned)((g2 & record.m2)) % 8)) = ((long)((double)(short)(((short)record.m1 * (signed char)g2)) * (double)(short)(g0) / 16));
mix(v37);
} printf("%lx\n", hash);
{
signed char v38 = (((double)(short)(record.m3) + (float)(short)((077)) / 3.0) < g3); (void)&v38;
if ((g1 >> ((v38 / -7) & 31))) {
unsigned v40 = (((unsigned)record.m2 << ((3u) & 31)) ^ (record.m0 / 16));
mix(f5(((128) >> (g3 & 31)), ((0x7fffffffffffffff) % (((g3 != g3) & 1023) + 1)), (((double)(short)(record.m0) + (double)(short)((65535)) / 3.0) < record.m1)));
v40 *= (unsigned long)(g2 == record.m0);
mix(v40);
} else {
_Bool v41 = record.m2;
mix(g0 = a4[(unsigned)((~(1))) % 8]);
mix(v41);
}
if ((record.m2 ? record.m1 : g2)) {
unsigned short v43 = ((int)g2);
g2 = ((long)(int)(((double)(short)(v43) - (float)(short)(v43) / 16) < record.m3) * (int)((unsigned)(-2147483647) + (char)g0));
mix(v43);
} else {
unsigned long v44 = ((unsigned)record.m2 - (unsigned)(0x80000000)); (void)&v44;
spare = record;
spare = record;
mix(v44);
}
mix(v38);
} printf("%lx\n", hash);
{
signed char v45 = ((signed char)(g3 >> (record.m1 & 31))); (void)&v45;
switch (((g1 % ((('\377') & 1023) + 1)) >> ((sizeof((4294967295u) + 0) + record.m1) & 31)) % 7 * 3) { 
case -3: {
unsigned long long v47 = (((unsigned char)record.m3) ^ g1);
g2 = g3;
spare = same(record);
if ((((float)(short)(g3) * (double)(short)(g2) / 16) < ((short)g0 * (signed char)record.m3))) {
int v49 = ((sizeof(g1 + 0) + v45) >> ((record.m1 | g1) & 31));
;
record = spare;
if (((long)((double)(short)(record.m0) - (double)(short)((1234567890123L)) / 3.0))) {
unsigned short v51 = ((unsigned)(sizeof((0) + 0) + v45) << (v45 & 31));
;
mix(v51);
} else {
signed char v52 = ((signed char)(((float)(short)((-1)) * (double)(short)((1)) / 0.7f) < record.m3));
;
v49 = ((unsigned long)(sizeof(((unsigned)v52 << (g2 & 31)) + 0) + (077)) + (long)((short)(0x80000000) * (signed char)(v49 ? record.m2 : g0)));
mix(small++);
mix(v52);
}
mix(v49);
} else {
unsigned char v53 = ((sizeof(g3 + 0) + (1234567890123L)) ^ (g1 ^ g0));
if ((((long)((float)(short)(g0) - (float)(short)(g0) / 16)) / ((v47 & 1023) + 1))) {
long v55 = ((unsigned)(~g2) + (unsigned)(sizeof((65535) + 0) + g1));
a4[(unsigned)((record.m1 / ((record.m0 & 1023) + 1))) % 8] += (unsigned long)(g0 || g1);
mix(v55);
} else {
_Bool v56 = ((record.m1 ? record.m2 : record.m3) % (((((double)(short)((65535)) - (double)(short)(record.m2) / 16) < (32767)) & 1023) + 1));
mix(f18(((long)(int)v56 - (int)g0), ((long)(int)(128) - (int)(0xffffffffffffffffUL)), ((long)(int)g3 - (int)record.m0)));
mix(record.m0 = ((('\377') >> (('\377') & 31)) <= ((short)v53 - (signed char)g0)));
mix(step++);
mix(v56);
}
switch ((g2 % (((0x7fffffffffffffff) & 1023) + 1)) % 7 * 3) { case -3: {
long long v58 = (g0 | ((short)(-1) * (signed char)record.m0)); (void)&v58;
mix(record.m3 = (((127) ^ v45) > record.m0));
record.m2 ^= ((long)(int)((short)v53 - (signed char)v45) - (int)record.m1);
mix(v58);
} break;

case 0: {
unsigned short v59 = (g2 / ((((5L) % ((record.m2 & 1023) + 1)) & 1023) + 1));
record.m3 = (sizeof((v59 & v45) + 0) + ((sizeof((4294967295u) + 0) + v45) && v47));
;
(*(a4 + (unsigned)((record.m3 > (7))) % 8)) %= (((v59 % 3) ? (((double)(short)(record.m1) - (double)(short)(('\377')) / 16) < (1234567890123L)) : (0)) & 15) + 1;
mix(v59);
} break;
case 3: {
int v60 = ((long)(int)(-128) + (int)(v53 >> (record.m3 & 31)));
mix(g2 = ((long)((double)(short)(g0) + (double)(short)((077)) / 0.7f)));
a4[(unsigned)(((unsigned)g2 << (g1 & 31))) % 8] *= (unsigned long)(g2 % ((((short)record.m3 - (signed char)(3u)) & 1023) + 1));
;
mix(v60);
} break;
case 6: {
unsigned short v61 = (((float)(short)(v53) * (double)(short)(record.m1) / 16) < ((long)(int)g1 * (int)(4294967295u))); (void)&v61;
;
mix(v61);
}  }
g1 -= (unsigned long)((1234567890123L) <= ((unsigned long)v53 - (long)(-128)));
mix(v53);
}
mix(v47);
} break; }
if ((sizeof((128) + 0) + (255))) {
unsigned long v65 = ((long)((float)(short)(g2) - (float)(short)(g2) / 0.7f));
record = spare;
mix(v65);
} else {
long v66 = ((long)((float)(short)(v45) * (float)(short)(g2) / 0.7f));
{ int i68 = 0; if (((short)record.m3 + (signed char)record.m0)) goto in_i68; for (; i68 < 3; i68++) { mix(i68); in_i68: {
long v69 = (record.m0 || ((short)g0 + (signed char)g2));
a4[(unsigned)((sizeof(i68 + 0) + v66)) % 8] *= (unsigned long)((unsigned long long)((unsigned long)v45 << (v45 & 31)));
if (((1) & ((5L) ? v69 : record.m3))) {
signed char v71 = (g1 % ((v66 & 1023) + 1));
spare = record;
mix(v71 = ((unsigned long)((long)((float)(short)(('a')) - (float)(short)(record.m1) / 16)) * (long)(32767)));
mix(v71);
} else {
int v72 = ((g0 ? (127) : v66) >> (record.m1 & 31));
mix(small++);
mix(v72);
}
mix(v69);
} } }
if (g1) goto past73; {
unsigned long v74 = (record.m3 / -7);
switch ((('\377') ? record.m2 : g2) % 7 * 1000) { case -1000: {
long v76 = ((unsigned long)g3 + (long)g0);
;
mix(v76);
} break;
default: {
unsigned char v78 = (v45 >> (record.m1 & 31));
mix(record.bits3--);
mix(v78);
}
case 0: {
unsigned char v77 = (((float)(short)((0xffffffffffffffffUL)) * (float)(short)(g0) / 3.0) < ((5L) | record.m0));
g3 %= ((('a') ^ ((short)g2 + (signed char)(2147483647))) & 15) + 1;
(*(a4 + (unsigned)(((unsigned)g3 << (g2 & 31))) % 8)) *= (unsigned long)(g1 >> ((g3 || g1) & 31));
mix(v77);
} break; }
switch (((short)(('\377') / -7) * (signed char)(sizeof(g3 + 0) + record.m1)) % 7 * 1000) { case -1000: {
_Bool v80 = ((((float)(short)(g0) + (float)(short)((0xffffffffffffffffUL)) / 3.0) < v74) / ((((signed char)g3) & 1023) + 1));
mix(v66 = (((float)(short)(v66) + (double)(short)((3u)) / 3.0) < (0xffffffffffffffffUL)));
;
record.m2 *= (unsigned long)(sizeof((2147483647) + 0) + (!g3));
mix(v80);
} break;

case 0: {
int v81 = (((float)(short)(record.m3) * (float)(short)(g0) / 0.7f) < record.m0);
;
(*(a4 + (unsigned)(((unsigned long)g3 << (record.m3 & 31))) % 8)) += (unsigned long)((077) % ((v81 & 1023) + 1));
mix(v81);
} break; }
mix(v74);
} past73: ;
mix(v66);
}
record.m3 -= (unsigned long)(sizeof(g0 + 0) + (record.m3 >= (128)));
mix(v45);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)record.m2);
printf("%ld ", (long)record.m3);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
