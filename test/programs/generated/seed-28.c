int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; _Bool m0; unsigned char m1; int m2 : 31; unsigned m3 : 7; } record = { 5L, 1234567890123L, -1 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
signed char g0 = -1;
unsigned short g1 = 255;
long g2 = 128;
long g3 = 0;
char a4[8] = { 0x80000000, 0 };
unsigned long a5[8] = { 65535, -128, 2, -128, 2147483647, 5L, 0 };
unsigned short f6(unsigned short p7, int p8, unsigned long long p9) { {
long long v10 = (record.m0 / ((((long)(int)p9 * (int)g2) & 1023) + 1));
if ((record.m0 ? record.m2 : g2)) goto past11; {
unsigned short v12 = (-(unsigned)v10);
mix(((long)((float)(short)(((unsigned)(3u) << ((record.m3 >> (record.m0 & 31)) & 31))) + (float)(short)((record.m3 <= g2)) / 3.0)));
mix(v12);
} past11: ;
mix(v10);
} return ((short)p9 - (signed char)((long)(int)(255) + (int)p8)); }
char f13(unsigned char p14, long p15, int p16) { {
char v17 = (((3u) % 3) <= (p14 & record.m0));
g3 >>= (((long)((float)(short)(g2) * (double)(short)(record.m0) / 0.7f)) & 15) + 1;
mix(v17);
} return (sizeof(record.m1 + 0) + ((unsigned long)record.m3 - (long)g3)); }
int main(void) {
{
unsigned short v18 = (((double)(short)(g1) - (double)(short)(record.m0) / 16) < g2); (void)&v18;
for (int i20 = 0; i20 < 1; i20++) {
long v21 = (g3 ? (v18 % ((v18 & 1023) + 1)) : (077));
{ int i23 = 3; while (i23--) {
signed char v24 = (-(short)(077)); (void)&v24;
g0 = (!((unsigned long long)i23));
spare = same(record);
mix(v24);
} }
if ((i20 >> (g1 & 31))) {
unsigned v26 = ((g2 % ((record.m0 & 1023) + 1)) & record.m3);
v26 ^= (!g2);
mix(((short)((((double)(short)(record.m0) * (double)(short)(record.m2) / 0.7f) < (255)) ? ((long)(int)('a') - (int)(0x80000000)) : ((long)((double)(short)(record.m2) * (double)(short)(v26) / 16)))));
if (((short)(((double)(short)(i20) + (double)(short)(v26) / 0.7f) < record.m2) * (signed char)v26)) {
unsigned v28 = (((int)record.m2) / 10u);
v28 |= ((long)((float)(short)(v28) * (double)(short)(v28) / 16));
mix(v28);
} else {
long v29 = ((unsigned long)((short)(32767) + (signed char)g3) << ((2147483647) & 31));
if (((unsigned)(record.m0 | g2) << ((~v21) & 31))) {
unsigned long v31 = ((('a') % ((record.m3 & 1023) + 1)) <= g1); (void)&v31;
if ((((signed char)('\377')) | ((short)g3 + (signed char)v18))) continue;
mix(v31);
} else {
char v32 = ((short)v29 - (signed char)(1));
mix(f13(((unsigned)record.m1), (('a') ? ((unsigned)v32 << (record.m2 & 31)) : record.m0), (sizeof((5L) + 0) + g0)));
mix(v32);
}
mix(v29);
}
mix(v26);
} else {
unsigned v33 = (-(short)record.m3);
if ((((unsigned)g0 << (record.m2 & 31)) / ((record.m2 & 1023) + 1))) goto past34; {
int v35 = (v18 % (((-(short)v18) & 1023) + 1)); (void)&v35;
if (((2147483647) >> ((g0 % ((g1 & 1023) + 1)) & 31))) {
unsigned short v37 = ((unsigned long)v35 * (long)v35); (void)&v37;
spare = record;
mix(v37);
} else {
int v38 = ((unsigned long)(3u) - (long)v18);
if (((long)((double)(short)(v18) - (double)(short)(i20) / 3.0))) continue;
record.m2 >>= ((((unsigned)(0x7fffffffffffffff) * (unsigned)g3) >> ((g0 >> (record.m3 & 31)) & 31)) & 15) + 1;
mix(v38);
}
mix(v35);
} past34: ;
mix(v33);
}
mix(v21);
}
(*(a4 + (unsigned)(((unsigned)(7) * (char)g0)) % 8)) >>= ((record.m2 | ((unsigned long)v18 << (g1 & 31))) & 15) + 1;
if (((long)((float)(short)(record.m3) - (double)(short)(g1) / 16))) goto past39; {
unsigned short v40 = ((unsigned)v18 << (v18 & 31));
mix(step++);
if (((unsigned long)((short)(127) + (signed char)g0) - (long)record.m3)) goto past41; {
unsigned short v42 = ((-(short)record.m3) >> (record.m1 & 31));
v18 *= (unsigned long)((unsigned long)record.m0 - (long)((short)v18 * (signed char)(0)));
mix(((unsigned long)(((32767) | record.m1) / (((((unsigned)record.m2 + (unsigned)record.m0) % -7) & 1023) + 1))));
switch (((255) | (('a') >> (g1 & 31))) % 7 * 1000) { case -1000: {
unsigned long v44 = ((unsigned long)v18 + (long)(g2 / ((g0 & 1023) + 1))); (void)&v44;
spare = record;
v40 = ((unsigned long)(record.m0 % (((record.m3 ? (5L) : v42) & 1023) + 1)) + (long)((unsigned)record.m2 - (unsigned)record.m1));
mix(v44);
} break;
default: {
short v45 = ((unsigned)g2 - (int)(sizeof(g0 + 0) + g2));
v42 += (unsigned long)(v18 % 10u);
g0 >>= ((g0 % (((65535) & 1023) + 1)) & 15) + 1;
v45 &= (((unsigned short)g0) | (g1 < g0));
mix(v45);
} }
mix(v42);
} past41: ;
mix(v40);
} past39: ;
mix(v18);
} printf("%lx\n", hash);
{
short v46 = ((long)(int)g3 * (int)g2);
spare = record;
if (((long)(int)(~(-2147483647)) + (int)record.m2)) goto past47; {
char v48 = (record.m2 | g3);
{ int i50 = 4; while (i50--) {
int v51 = (sizeof((record.m0 >> (record.m2 & 31)) + 0) + ((short)v46 * (signed char)(0x7fffffffffffffff)));
mix(record.bits3--);
mix(v51);
} }
mix(f13((v48 ? v48 : g0), g1, ((short)(077) - (signed char)(127))));
mix(v48);
} past47: ;
;
mix(v46);
} printf("%lx\n", hash);
{
long long v52 = (g1 ? record.m0 : ((unsigned char)(-1)));
if (((unsigned long)(((float)(short)(g1) - (float)(short)(record.m3) / 3.0) < g1) << ((*(a5 + (unsigned)((2147483647)) % 8)) & 31))) goto past53; {
unsigned char v54 = g0;
mix(((short)((unsigned long)record.m2 << (((unsigned)record.m2 + (char)record.m0) & 31)) - (signed char)(((signed char)(077)) ? g2 : record.m0)));
v52 ^= ((short)v54 * (signed char)(('\377') % -7));
mix(v54);
} past53: ;
if (((short)((short)(-2147483647) * (signed char)record.m2))) {
short v56 = g1; (void)&v56;
if (v56) goto past57; {
_Bool v58 = (~record.m3);
if (((short)record.m0 * (signed char)g2)) goto past59; {
unsigned long long v60 = (((double)(short)(g1) + (double)(short)((-1)) / 16) < (077)); (void)&v60;
if (((long)(int)v52 - (int)((long)(int)(0) * (int)(1)))) goto past61; {
long long v62 = (record.m1 | ((unsigned long long)g3));
(*(a5 + (unsigned)(((short)(2147483647))) % 8)) |= (sizeof((g3 % 16) + 0) + v62);
mix(v62);
} past61: ;
if (((int)(g0 >> (g1 & 31)))) goto past63; {
unsigned long long v64 = record.m3;
v58 &= ((long)(int)((unsigned)(3u) * (char)v56) + (int)((short)v60 - (signed char)v56));
mix(v64);
} past63: ;
;
mix(v60);
} past59: ;
mix(v58);
} past57: ;
record.m2 -= (unsigned long)(~('a'));
;
mix(v56);
} else {
short v65 = ((long)((float)(short)(g2) - (double)(short)((-2147483647)) / 0.7f)); (void)&v65;
switch (((short)g0 + (signed char)g2) % 7 * 1000) { case -1000: {
short v67 = ((long)((double)(short)(v65) + (float)(short)(record.m1) / 0.7f));
if ((sizeof(('a') + 0) + (record.m0 ? (-1) : record.m1))) {
int v69 = ((sizeof(g0 + 0) + record.m0) == (v65 % 16));
record.m2 = ((long)(int)((long)((double)(short)(g1) * (float)(short)((0xffffffffffffffffUL)) / 0.7f)) + (int)a5[(unsigned)(record.m2) % 8]);
mix(v69);
} else {
_Bool v70 = (sizeof((g2 % ((record.m2 & 1023) + 1)) + 0) + (g0 / (((0x7fffffffffffffff) & 1023) + 1)));
mix(v70);
record.m0 &= (g0 ^ g2);
mix(g2 = (+((-1) ? g3 : g3)));
mix(v70);
}
;
mix(v67);
} 

case 0: {
signed char v71 = v52; (void)&v71;
;
mix(v71);
} 
case 1000: {
unsigned short v72 = record.m0;
if ((((float)(short)(record.m2) + (double)(short)(record.m3) / 3.0) < v65)) goto past73; {
unsigned v74 = ((128) ? (g1 && g3) : record.m0); (void)&v74;
g1 = (+(g3 ? (255) : record.m0));
mix(v52 = (sizeof((3u) + 0) + (record.m1 >> (v65 & 31))));
mix((((float)(short)((((long)((double)(short)(record.m0) * (double)(short)(v65) / 0.7f)) / -7)) - (double)(short)(((long long)((unsigned)(-128) - (int)g1))) / 16) < record.m2));
mix(v74);
} past73: ;
if (((unsigned long)v72 << (v52 & 31))) goto past75; {
unsigned v76 = (((float)(short)(record.m2) - (double)(short)(g2) / 3.0) < ((long)(int)v72 + (int)record.m1)); (void)&v76;
mix(g0 = ((unsigned)(32767) << (((long)g0) & 31)));
mix(v76);
} past75: ;
mix(v72);
} break; }
{ int i79 = 0; if (((-1) / 3)) goto in_i79; for (; i79 < 5; i79++) { mix(i79); in_i79: {
signed char v80 = (((double)(short)(g0) + (double)(short)(record.m2) / 3.0) < ((unsigned long)g2 << (g1 & 31)));
if (((long)(int)g3 + (int)(i79 < record.m1))) break;
{ int i82 = 0; do {
long v83 = (g0 ? record.m1 : (i82 & (2147483647))); (void)&v83;
if (((long)((float)(short)((2)) * (float)(short)((5L)) / 3.0))) goto past84; {
long long v85 = (((double)(short)(record.m2) - (double)(short)(g2) / 3.0) < g0);
mix(step++);
v80 &= ((127) ? g2 : ((-2147483647) | i82));
mix(v85);
} past84: ;
if (((unsigned)((long)(int)v52 - (int)g1) - (int)v83)) {
short v87 = (record.m1 | (sizeof(i79 + 0) + (3u)));
mix(small++);
mix(v87);
} else {
_Bool v88 = (g3 | record.m3);
g3 *= (unsigned long)(((unsigned)g2 << (v88 & 31)) >= ((short)record.m3 + (signed char)record.m2));
v83 >>= (((short)(sizeof(i79 + 0) + i79) + (signed char)((short)record.m0 - (signed char)g3)) & 15) + 1;
mix(v88);
}
mix(v83);
} while (++i82 < 1); }
{ int i90 = 0; top_i90: {
_Bool v91 = ((unsigned)g3 << (('a') & 31));
if (((unsigned)(g1 / -7))) goto past92; {
int v93 = ((int)('a')); (void)&v93;
mix(small++);
mix(v93);
} past92: ;
mix(v91);
} if (++i90 < 4) goto top_i90; }
mix(v80);
} } }
mix(v65);
}
mix(v52);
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
