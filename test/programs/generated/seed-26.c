int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; _Bool m0; unsigned m1 : 19; } record = { 65535 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long long g0 = 0xffffffffffffffffUL;
unsigned long g1 = -1;
unsigned long long a2[8] = { 7, 5L };
long long a3[8] = { 0x7fffffffffffffff, 1, 32767, 7, 32767, 32767, 0x7fffffffffffffff, 5L };
unsigned long long f4(short p5, long p6, unsigned p7) { {
unsigned long v8 = ((long)((double)(short)(p7) * (float)(short)((2147483647)) / 16));
{ int i10 = 6; while (i10--) {
short v11 = ((short)(v8 % ((record.m1 & 1023) + 1)) * (signed char)(127)); (void)&v11;
g1 ^= ((short)(~v8) - (signed char)(v11 / ((record.m1 & 1023) + 1)));
for (int i13 = 0; i13 < 5; i13++) {
short v14 = ((short)i10 + (signed char)v8);
mix(v11 = (((short)i13 - (signed char)record.m0) ^ ((short)p5 - (signed char)p6)));
(*(a2 + (unsigned)((v11 > i13)) % 8)) ^= ((unsigned)v11 << ((p5 % (((128) & 1023) + 1)) & 31));
spare = record;
mix(v14);
}
mix(v11);
} }
{ int i16 = 1; while (i16--) {
short v17 = (-(unsigned long)((2) | (2147483647)));
a3[(unsigned)(((short)g0 * (signed char)(2))) % 8] = ((long)(int)((short)(p7 / ((v17 & 1023) + 1)) - (signed char)((unsigned)(0x80000000) << (('a') & 31))) - (int)((short)(65535) * (signed char)(4294967295u)));
mix(v17);
} }
switch (((short)v8 * (signed char)(127)) % 7 * 1) { case -1: {
unsigned short v19 = (p5 >= ((unsigned)record.m0 + (int)(7)));
mix(((unsigned)((short)(((float)(short)(record.m0) * (float)(short)((255)) / 3.0) < p7) * (signed char)(-(unsigned long)v8)) << ((g1 ^ (*(a3 + (unsigned)(p6) % 8))) & 31)));
p6 = ((unsigned)g0 << ((g1 >= record.m0) & 31));
mix(small++);
mix(v19);
} 
default: {
int v20 = (!p5);
p6 >>= (a3[(unsigned)(((unsigned long)(4294967295u) - (long)(2147483647))) % 8] & 15) + 1;
p6 += (unsigned long)((long)((double)(short)(record.m1) - (float)(short)(v20) / 16));
mix(--step);
mix(v20);
} }
mix(v8);
} return ((077) >= (sizeof(p7 + 0) + p5)); }
unsigned f21(int p22, long p23, char p24) { {
signed char v25 = ((unsigned long)p23 + (long)g1); (void)&v25;
if (((short)p23 * (signed char)(p22 % ((v25 & 1023) + 1)))) {
long long v27 = ((short)record.m1 + (signed char)p23); (void)&v27;
a3[(unsigned)((v25 >> (p23 & 31))) % 8] = (sizeof((g1 >> (v25 & 31)) + 0) + (((double)(short)(record.m0) + (double)(short)((1234567890123L)) / 3.0) < p22));
{ int i29 = 0; do {
long v30 = ((long)(int)record.m1 * (int)record.m0);
mix((~(sizeof((-(short)(1234567890123L)) + 0) + v30)));
mix(v30);
} while (++i29 < 1); }
mix(v27);
} else {
unsigned long long v31 = ((long)((double)(short)(g1) - (float)(short)(g0) / 3.0)); (void)&v31;
a3[(unsigned)((v25 != v31)) % 8] = ((p23 % -7) % ((((unsigned)((long)(int)(0) * (int)record.m1) << (p22 & 31)) & 1023) + 1));
mix(v31);
}
mix(v25);
} return (p23 % -7); }
int main(void) {
{
short v32 = (g0 == record.m0);
a2[(unsigned)((record.m1 % ((record.m1 & 1023) + 1))) % 8] = (((1) / ((g0 & 1023) + 1)) / 16);
v32 = ((sizeof(((unsigned long)record.m0 + (long)v32) + 0) + (((double)(short)(v32) + (double)(short)((2)) / 3.0) < record.m0)) == (record.m0 ? g0 : v32));
record.m0 = (!record.m1);
mix(v32);
} printf("%lx\n", hash);
{
unsigned short v33 = (((5L) >> (g1 & 31)) % ((((long)((double)(short)(g1) - (double)(short)((7)) / 3.0)) & 1023) + 1));
if ((sizeof(v33 + 0) + ((unsigned)g0 * (unsigned)(-1)))) goto past34; {
signed char v35 = (sizeof((g1 | record.m1) + 0) + (3u));
if (v33) {
unsigned short v37 = ((g0 % ((g1 & 1023) + 1)) < v35);
spare = same(record);
if ((v35 / ((g0 & 1023) + 1))) {
long v39 = (((signed char)v37) % 3); (void)&v39;
switch (((long)(int)v33 + (int)v39) % 7 * 1) { case -1: {
short v41 = ((2147483647) % ((record.m0 & 1023) + 1));
mix(g0 = ((short)record.m1 + (signed char)(record.m1 ? record.m0 : v37)));
mix(v37 = (+((long)((float)(short)((0x80000000)) * (float)(short)(v41) / 3.0))));
(*(a3 + (unsigned)(((long long)v35)) % 8)) = v39;
mix(v41);
} break;
default: {
char v42 = ((long)((double)(short)((127)) + (double)(short)(v35) / 16));
record.m0 %= (((long)(int)(v42 ^ v42) - (int)(((double)(short)((65535)) - (float)(short)(record.m0) / 0.7f) < (-1))) & 15) + 1;
mix(v42);
} }
if ((g0 / ((g0 & 1023) + 1))) {
long v44 = ((unsigned long)a3[(unsigned)(record.m1) % 8] - (long)((-2147483647) ? g1 : g1));
v44 |= ((long)(int)v37 - (int)v37);
mix(++small);
v39 |= ((unsigned long)(1234567890123L) * (long)((long)(int)v44 - (int)record.m1));
mix(v44);
} else {
long long v45 = g0;
;
mix(v45);
}
mix(v39);
} else {
unsigned long v46 = ((unsigned long)v33 * (long)(0));
if (((short)v35 * (signed char)v35)) {
long long v48 = ((long)(int)(g1 / 3) + (int)(1234567890123L));
g0 = (((double)(short)((~v33)) - (float)(short)(((unsigned long)record.m1)) / 0.7f) < ((long)((float)(short)((1234567890123L)) * (float)(short)(record.m1) / 0.7f)));
g0 += (unsigned long)((short)v37 + (signed char)(1));
mix(v48);
} else {
long v49 = ((_Bool)record.m0);
(*(a2 + (unsigned)(((unsigned long long)record.m0)) % 8)) = ((signed char)(v37 % ((g1 & 1023) + 1)));
mix(f4((*(a2 + (unsigned)(v49) % 8)), (v35 % -2L), (~(2))));
mix(v49);
}
mix(record.m1 = (sizeof(v33 + 0) + g1));
record.m0 = ((sizeof((!v46) + 0) + v37) & (((double)(short)(g0) + (float)(short)(g1) / 16) < ((short)record.m0 + (signed char)record.m1)));
mix(v46);
}
for (int i51 = 0; i51 < 1; i51++) {
short v52 = (g1 & ((unsigned)i51 + (char)g1)); (void)&v52;
mix(f4((sizeof(record.m0 + 0) + record.m0), ((unsigned)v35 << ((32767) & 31)), (v33 / ((v37 & 1023) + 1))));
mix(v52);
}
mix(v37);
} else {
long long v53 = ((long)(int)(g1 ? v33 : (32767)) - (int)((long)g1));
v33 >>= (((unsigned)v53 << ((2) & 31)) & 15) + 1;
if ((v53 % 16)) goto past54; {
_Bool v55 = ((long)(int)((0xffffffffffffffffUL) != record.m1) * (int)v33);
switch (((unsigned long)v33 << (((long)((double)(short)(v55) * (float)(short)(v53) / 0.7f)) & 31)) % 7 * 1000) { default: {
unsigned short v59 = ((record.m1 % ((record.m0 & 1023) + 1)) % 16);
mix(v55 = (g0 > (v35 % (((1) & 1023) + 1))));
mix(--step);
mix(v35 = (v33 < (v33 / ((g1 & 1023) + 1))));
mix(v59);
}
case -1000: {
unsigned short v57 = (record.m1 & record.m0); (void)&v57;
mix(step++);
mix(v57);
} break;
case 0: {
signed char v58 = (((unsigned)v33 + (int)g1) ? (v53 ^ (5L)) : v55);
mix(v53 = record.m0);
;
mix(v58);
} break; }
mix(v55);
} past54: ;
mix(v53);
}
{ int i61 = 4; while (i61--) {
signed char v62 = ((v33 ? record.m1 : (1234567890123L)) ^ ((unsigned long)g0 * (long)g1)); (void)&v62;
if (((unsigned long)(record.m1 >> (g1 & 31)) << (record.m1 & 31))) goto past63; {
int v64 = record.m1;
(*(a3 + (unsigned)((*(a2 + (unsigned)(v35) % 8))) % 8)) = (((unsigned)(127)) % 16);
if (((long)(int)v64 * (int)((4294967295u) / (((2147483647) & 1023) + 1)))) {
unsigned long long v66 = ((long)((float)(short)(v62) - (double)(short)(record.m1) / 0.7f)); (void)&v66;
record.m0 = ((unsigned)(g1 >= g1));
mix(v66);
} else {
short v67 = ((long)((float)(short)((127)) + (double)(short)(i61) / 0.7f));
mix(f21((v33 >> (record.m1 & 31)), (((unsigned long)i61 << (v62 & 31)) / -2L), ((unsigned long)g1 - (long)v62)));
spare = record;
if (v35) break;
mix(v67);
}
mix(v64);
} past63: ;
if (((long)(int)g1 - (int)(((double)(short)((4294967295u)) * (float)(short)(record.m1) / 16) < g0))) {
unsigned char v69 = ((((float)(short)(g0) + (float)(short)(g1) / 3.0) < (7)) / 10u);
if ((((double)(short)(record.m1) - (double)(short)(v62) / 16) < g1)) {
char v71 = (!v69);
mix(((unsigned)((long)((float)(short)((v62 ^ g1)) - (double)(short)((v33 | g1)) / 0.7f)) << (((record.m1 % 3) > ((unsigned long)record.m1 * (long)v35)) & 31)));
v33 = ((unsigned long)((signed char)(-2147483647)) << ((record.m1 & g1) & 31));
mix(((unsigned)(+((short)(-128) + (signed char)(-2147483647))) + (char)((5L) >> (v71 & 31))));
mix(v71);
} else {
unsigned short v72 = (((short)g0 * (signed char)(1)) >> (((unsigned)v35 << (v35 & 31)) & 31));
mix(--step);
mix(v72);
}
{ int i74 = 0; do {
unsigned v75 = (v33 % (((g0 % 3) & 1023) + 1));
mix((((float)(short)((record.m1 / -2L)) * (float)(short)(a3[(unsigned)((v62 | g0)) % 8]) / 0.7f) < g1));
mix(v62 = ((long)(int)(3u) * (int)record.m1));
mix(v62 = (((unsigned long)v75 << (v69 & 31)) >> (v69 & 31)));
mix(v75);
} while (++i74 < 1); }
mix(v69);
} else {
char v76 = (((unsigned long)v33 << (v33 & 31)) || ((unsigned long)(3u) << (g0 & 31)));
if ((sizeof(g0 + 0) + (127))) continue;
mix(g1 = (g0 || v76));
mix(v76);
}
record.m0 >>= (((unsigned char)(2147483647)) & 15) + 1;
mix(v62);
} }
if (((1234567890123L) ? ((unsigned)g1 << (g1 & 31)) : ((1234567890123L) / ((record.m0 & 1023) + 1)))) goto past77; {
_Bool v78 = ((sizeof(record.m0 + 0) + v33) % (((v35 % ((record.m1 & 1023) + 1)) & 1023) + 1)); (void)&v78;
g1 &= (sizeof(((unsigned short)g0) + 0) + (((double)(short)(record.m1) * (float)(short)(v35) / 16) < g1));
mix(v78);
} past77: ;
mix(v35);
} past34: ;
mix(small++);
mix(v33);
} printf("%lx\n", hash);
{
char v79 = ((long long)((unsigned long)('\377') - (long)(255)));
if (((unsigned)(g1 >> (g0 & 31)) << (((unsigned)g0 + (int)v79) & 31))) {
char v81 = ((unsigned long)((127) ? (7) : g0) << (((long)((double)(short)(g1) - (double)(short)((-1)) / 0.7f)) & 31)); (void)&v81;
for (int i83 = 0; i83 < 3; i83++) {
_Bool v84 = ((unsigned long)(sizeof(('a') + 0) + (65535)) + (long)(g0 ? ('a') : record.m0));
if ((-(unsigned)((unsigned)v81 + (unsigned)g1))) break;
record.m1 = (((unsigned)v81 << (g0 & 31)) / (((v81 >> (v84 & 31)) & 1023) + 1));
v84 *= (unsigned long)(record.m0 / (((0) & 1023) + 1));
mix(v84);
}
mix(v81);
} else {
unsigned long long v85 = ((0x7fffffffffffffff) % 10u); (void)&v85;
switch (((unsigned)((unsigned)v79 << (g1 & 31)) - (char)record.m0) % 7 * 3) { case -3: {
_Bool v87 = ((short)g0 + (signed char)(v85 % 10u)); (void)&v87;
mix(f21(((long)((double)(short)((0x7fffffffffffffff)) + (float)(short)(g1) / 3.0)), (((unsigned)g0 * (char)v79) != (v87 != v87)), ((long)(int)record.m1 + (int)g1)));
mix(v87);
} 
case 0: {
unsigned char v88 = (v79 >> (('\377') & 31));
if ((((short)v79 + (signed char)record.m0) ? record.m1 : (0x80000000))) goto past89; {
unsigned char v90 = ((short)record.m0 - (signed char)a3[(unsigned)(v79) % 8]); (void)&v90;
;
mix(v90);
} past89: ;
mix(v88);
} 
default: {
unsigned v91 = (v79 == (((float)(short)(g1) * (double)(short)(g0) / 16) < v85));
v79 = (+(v91 | (077)));
mix(v91);
} }
mix(v85);
}
if ((((short)g0 - (signed char)g1) % (((g1 >= (127)) & 1023) + 1))) goto past92; {
int v93 = ((unsigned)(1) << (v79 & 31));
switch (((short)('\377') - (signed char)(0)) % 7 * 1000) { case -1000: {
signed char v95 = ((long)(int)record.m0 - (int)v79);
;
if (((-1) | record.m0)) goto past96; {
unsigned short v97 = ((long)((float)(short)((0xffffffffffffffffUL)) * (float)(short)(record.m0) / 0.7f));
v95 /= (((077) | ((unsigned long long)(1234567890123L))) & 15) + 1;
mix(record.bits3--);
mix(v95 = ((unsigned long)((unsigned)g0 << (g1 & 31)) - (long)((unsigned)g0 + (char)(2))));
mix(v97);
} past96: ;
mix(v95);
} 
case 0: {
long v98 = ((unsigned)((short)v93 * (signed char)g1) - (char)record.m1);
if (((short)((short)v79 + (signed char)record.m0) - (signed char)g1)) {
_Bool v100 = ((long)((float)(short)((077)) + (double)(short)(record.m1) / 0.7f));
mix(v93 = (!((long)((float)(short)(v79) + (double)(short)(record.m0) / 16))));
mix(v100);
} else {
unsigned short v101 = ((long)(int)(v93 % (((5L) & 1023) + 1)) - (int)(v79 / (((65535) & 1023) + 1)));
a3[(unsigned)((record.m1 % -2L)) % 8] /= (((unsigned)(((float)(short)(record.m1) - (float)(short)(g1) / 0.7f) < g1) + (unsigned)(sizeof((1) + 0) + record.m0)) & 15) + 1;
mix(f4(((short)v93 * (signed char)record.m1), v101, (g0 & record.m0)));
mix(v101);
}
mix(v98);
} 
default: {
unsigned char v109 = (sizeof(record.m0 + 0) + (g1 ? v93 : g1));
mix(((unsigned)((long)(int)(record.m0 <= g1) * (int)((unsigned long)(65535) + (long)g0)) + (char)((long long)(g0 % (((5L) & 1023) + 1)))));
mix(v109);
}
case 1000: {
int v102 = ((unsigned long long)(!v93));
{ int i104 = 0; if (((0x80000000) < v102)) goto in_i104; for (; i104 < 6; i104++) { mix(i104); in_i104: {
char v105 = ((0) == ((long)(int)v102 * (int)g1));
mix(record.m1 = (sizeof((v79 | v93) + 0) + ((unsigned long)i104 << (g1 & 31))));
mix(v105);
} } }
mix(f4(((long)((float)(short)(g1) - (float)(short)(g1) / 0.7f)), ((short)g0 * (signed char)v93), (((float)(short)(record.m0) + (float)(short)((65535)) / 0.7f) < record.m0)));
if (((v102 | record.m0) / 3)) {
char v107 = (g0 >> (v79 & 31));
mix(step++);
v93 += (unsigned long)((short)((long)record.m0) - (signed char)v107);
mix(v107);
} else {
unsigned long v108 = (((long)(int)(-2147483647) - (int)g0) % -2L);
g1 %= (((unsigned long)(128) + (long)v93) & 15) + 1;
mix(v102 = ((char)(*(a2 + (unsigned)(('a')) % 8))));
spare = record;
mix(v108);
}
mix(v102);
} break; }
mix(v93);
} past92: ;
for (int i111 = 0; i111 < 5; i111++) {
int v112 = (((double)(short)((1234567890123L)) + (float)(short)(record.m1) / 16) < (i111 ? g1 : v79)); (void)&v112;
if ((('a') >> ((g0 % ((record.m0 & 1023) + 1)) & 31))) goto past113; {
long v114 = ((g1 % -7) / (((v112 / (((077) & 1023) + 1)) & 1023) + 1));
{ int i116 = 2; while (i116--) {
char v117 = ((unsigned long)((long)((double)(short)(v79) + (float)(short)((0x7fffffffffffffff)) / 16)) << (record.m1 & 31));
if ((sizeof(record.m1 + 0) + v117)) break;
mix(v117);
} }
for (int i119 = 0; i119 < 1; i119++) {
long long v120 = ((_Bool)g0);
switch ((v120 % 10u) % 7 * 1) { case -1: {
long long v122 = (((unsigned long)(-2147483647) << (record.m1 & 31)) % (((7) & 1023) + 1)); (void)&v122;
(*(a2 + (unsigned)((i111 ^ g1)) % 8)) = (((7) & ((255) % -2L)) == (sizeof(g1 + 0) + (65535)));
spare = record;
mix(v122);
} 
case 0: {
long v123 = ((v79 & record.m0) > ((0xffffffffffffffffUL) <= record.m1)); (void)&v123;
v120 %= (((long)(int)(sizeof(g0 + 0) + v79) - (int)((unsigned long)i111 << ((077) & 31))) & 15) + 1;
mix(v123);
} break;

case 1: {
long long v124 = (-(short)((unsigned long)g1 - (long)(0x7fffffffffffffff))); (void)&v124;
mix(f21((v112 ^ g1), ((((float)(short)(v79) * (double)(short)(i111) / 16) < v120) ^ (0x7fffffffffffffff)), ((long)(int)v114 * (int)record.m1)));
mix(v124);
} break; }
mix(v120);
}
mix((((long)((float)(short)((!record.m1)) - (double)(short)((('a') % (((7) & 1023) + 1))) / 16)) ? (((char)v114) >> ((g0 != v112) & 31)) : g1));
mix(v114);
} past113: ;
switch ((sizeof((v79 >> (i111 & 31)) + 0) + g0) % 7 * 3) { case -3: {
short v127 = ((g0 / -2L) >> (record.m1 & 31));
if ((((char)record.m1) / 3)) {
unsigned long long v129 = ((long)(int)v79 - (int)(record.m0 ? (0x7fffffffffffffff) : v127)); (void)&v129;
mix(((short)(((unsigned)v112 << (v112 & 31)) ? ((unsigned)(5L)) : (v129 ? v127 : g1)) - (signed char)((unsigned)v129)));
mix(((short)(!(record.m0 % ((v112 & 1023) + 1))) + (signed char)(((long)((1) / 3)) ? ((long long)v127) : v129)));
mix(f4((sizeof((2147483647) + 0) + record.m1), v129, ((long)(int)g1 + (int)v112)));
mix(v129);
} else {
unsigned v130 = (v79 && v79);
mix(v112 = ((short)record.m0 - (signed char)(2147483647)));
mix(f4(((unsigned long)g1 + (long)v127), ((unsigned)((unsigned)g1 << (g0 & 31)) * (int)g1), ((unsigned short)v127)));
mix(v130);
}
mix(v112 = record.m1);
if (((unsigned long)g0 << (v112 & 31))) {
_Bool v132 = (((unsigned)(-128) << (v112 & 31)) && v79);
record.m1 /= (((short)(3u) - (signed char)v132) & 15) + 1;
v112 *= (unsigned long)(v127 ^ (7));
mix(v132);
} else {
unsigned v133 = ((long)v127);
g0 |= g0;
mix(v133);
}
mix(v127);
} 
case 0: {
signed char v134 = (((float)(short)(g1) + (float)(short)(v112) / 0.7f) < (v112 >> (g1 & 31)));
switch (((int)((int)g0)) % 7 * 1) { 
case -1: {
unsigned v136 = ((unsigned)(v79 % 3) << ((-128) & 31));
v134 = ((!(127)) / 3);
a3[(unsigned)((-(unsigned long)(-128))) % 8] = ((((double)(short)(record.m1) - (float)(short)(record.m1) / 0.7f) < (2147483647)) / -2L);
mix(v136);
} break;
case 0: {
char v137 = ((unsigned long)(2147483647) << (a3[(unsigned)(v134) % 8] & 31));
mix(f21((record.m0 >> (record.m0 & 31)), ((record.m1 % ((record.m1 & 1023) + 1)) ? (record.m0 ? v79 : i111) : v112), ((long)((float)(short)(record.m1) - (double)(short)(record.m1) / 3.0))));
v137 *= (unsigned long)((long)(int)(sizeof(v79 + 0) + record.m1) - (int)((255) / 10u));
mix(v137);
} 
case 1: {
short v138 = (~(g1 > v79));
v112 ^= (v112 ^ (!(0x80000000)));
mix(v138);
} break; }
if ((v134 / 16)) {
unsigned char v141 = (sizeof(((unsigned long)(65535) - (long)record.m1) + 0) + (2147483647)); (void)&v141;
g0 += (unsigned long)((077) ? v112 : ((unsigned long)v134 << ((0xffffffffffffffffUL) & 31)));
mix((sizeof(((unsigned)((short)record.m0 + (signed char)(4294967295u)) << (((long)((double)(short)((127)) * (float)(short)(v79) / 3.0)) & 31)) + 0) + (('a') >> ((127) & 31))));
mix(v141);
} else {
int v142 = ((short)v79 * (signed char)g1); (void)&v142;
mix(f21(((127) >> (v112 & 31)), ((2147483647) & (127)), (record.m1 >> (v134 & 31))));
mix(v142);
}
mix(v134 = (((double)(short)(record.m1) + (float)(short)(record.m1) / 3.0) < ((long)(int)v112 + (int)record.m0)));
mix(v134);
} break;
default: {
unsigned long long v153 = (sizeof((-(unsigned long)(128)) + 0) + ((long)(int)i111 - (int)g0)); (void)&v153;
mix(record.m1 = (v153 >> ((record.m0 & v153) & 31)));
mix(v153);
}
case 3: {
unsigned short v143 = ((long)(int)(-(unsigned)record.m0) - (int)(record.m0 ^ v112));
if ((((1) & i111) >> (i111 & 31))) goto past144; {
long long v145 = (g1 % ((((unsigned long)v112 << ((4294967295u) & 31)) & 1023) + 1)); (void)&v145;
a2[(unsigned)(((long)((float)(short)(v145) * (float)(short)(v112) / 3.0))) % 8] ^= ((unsigned)((unsigned)record.m0 << (record.m0 & 31)) + (unsigned)v112);
g0 |= (v143 & v143);
mix(v145);
} past144: ;
for (int i147 = 0; i147 < 2; i147++) {
signed char v148 = (+v79); (void)&v148;
mix(v143 = ((5L) > v148));
mix(((((long)((float)(short)(v112) * (double)(short)((128)) / 0.7f)) ? ((long long)i147) : ((long)(int)(32767) - (int)((int)g1))) > (((float)(short)((-2147483647)) - (double)(short)((127)) / 0.7f) < (1234567890123L))));
g0 >>= (((long)((double)(short)((-2147483647)) - (double)(short)(i147) / 3.0)) & 15) + 1;
mix(v148);
}
record = spare;
mix(v143);
} break;
case 6: {
long long v149 = ((long)((float)(short)(i111) - (double)(short)(record.m0) / 0.7f)); (void)&v149;
switch (((unsigned char)((unsigned long long)v79)) % 7 * 1000) { default: {
long long v152 = ((unsigned)v112 << (((32767) >> (v79 & 31)) & 31));
if (v79) continue;
spare = same(record);
(*(a3 + (unsigned)((((double)(short)(record.m1) - (double)(short)(record.m0) / 0.7f) < v112)) % 8)) *= (unsigned long)((unsigned)(((float)(short)(g0) - (float)(short)(v152) / 3.0) < (0xffffffffffffffffUL)) << ((((double)(short)(record.m0) + (float)(short)(g1) / 3.0) < v79) & 31));
mix(v152);
}
case -1000: {
unsigned long v151 = (-(short)record.m1);
(*(a2 + (unsigned)((-(short)v79)) % 8)) = ((((65535) ? g1 : record.m0) ? (((float)(short)(v112) + (double)(short)((-128)) / 0.7f) < v149) : record.m0) ? ((unsigned)((short)(4294967295u) + (signed char)v112) - (char)(127)) : ((unsigned long)(4294967295u) << (record.m0 & 31)));
mix(v151);
} break; }
mix(v149);
}  }
if (((unsigned)(-1) - (char)(sizeof(v112 + 0) + (-128)))) {
unsigned long long v155 = (sizeof(record.m0 + 0) + g1); (void)&v155;
mix(v112 = (((float)(short)(record.m0) - (float)(short)(v155) / 0.7f) < i111));
mix(g1 = ((unsigned long)g0 << (((1) | g1) & 31)));
mix(v112 = (record.m1 || ((unsigned long)i111 << ((32767) & 31))));
mix(v155);
} else {
unsigned long long v156 = (sizeof((record.m1 & g0) + 0) + ((unsigned)v79 << (i111 & 31))); (void)&v156;
v112 = ((g0 >> (i111 & 31)) / 10u);
if (v156) goto past157; {
unsigned short v158 = (((unsigned)(1) << ((2147483647) & 31)) % ((record.m0 & 1023) + 1));
spare = same(record);
mix(--step);
if (((unsigned long)((unsigned long)g0 + (long)v156) << (record.m0 & 31))) continue;
mix(v158);
} past157: ;
mix(v156);
}
mix(v112);
}
mix(v79);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)record.m1);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
