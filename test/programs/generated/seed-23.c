int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; long m0; } record = { 1234567890123L, 0xffffffffffffffffUL }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long long g0 = 0x80000000;
unsigned g1 = 0xffffffffffffffffUL;
unsigned a2[8] = { 0xffffffffffffffffUL, 128, 255, 0xffffffffffffffffUL, 5L, -2147483647, 2147483647, -2147483647 };
unsigned f3(long long p4, char p5, short p6) { {
unsigned v7 = ((unsigned)(-128) << (g0 & 31)); (void)&v7;
p5 = (+((long)((double)(short)(v7) * (double)(short)(p6) / 16)));
p4 = ((long)((double)(short)(((unsigned)(2147483647) << (record.m0 & 31))) * (float)(short)(((short)p4 * (signed char)g1)) / 16));
switch (((long)((float)(short)(g0) + (float)(short)(p5) / 3.0)) % 7 * 1000) { case -1000: {
short v9 = ((unsigned)p6 << ((-(short)p4) & 31));
mix(++small);
mix(v9);
} break;
case 0: {
signed char v10 = ((unsigned)(0x80000000) << ((p4 ? p4 : record.m0) & 31));
p6 |= g1;
g1 /= (((unsigned long)(-(unsigned)(127)) * (long)(g0 < (255))) & 15) + 1;
mix(v10);
} 
case 1000: {
unsigned long v11 = (((short)p4 + (signed char)(-1)) ? (32767) : g1);
mix((-(short)((p4 ? g1 : p4) ? (sizeof(g1 + 0) + p5) : (g1 != v11))));
record = spare;
p5 %= (((short)(-128) - (signed char)(p4 & record.m0)) & 15) + 1;
mix(v11);
} break;
case 2000: {
long v12 = (~(!p4));
mix(p5 = ((unsigned)(v12 | g0) << (p6 & 31)));
mix(g0 = (-(unsigned)(p5 != v12)));
;
mix(v12);
} break;
case 3000: {
long long v13 = ((0) % ((((unsigned)g1 << ((65535) & 31)) & 1023) + 1));
mix(g0 = g1);
mix(v13);
} break;
case 4000: {
unsigned char v14 = ((unsigned long)(+record.m0) * (long)((long)(int)v7 * (int)p5));
a2[(unsigned)(((1234567890123L) / ((v14 & 1023) + 1))) % 8] *= (unsigned long)((long)((double)(short)((1)) - (float)(short)(g1) / 0.7f));
v14 %= (((unsigned long)((_Bool)g1) << ((('a') / -7) & 31)) & 15) + 1;
spare = same(record);
mix(v14);
} break;
 }
mix(v7);
} return (p6 ? p5 : ((signed char)(-1))); }
unsigned char f16(unsigned short p17, int p18, unsigned p19) { {
char v20 = ((long)(int)g1 + (int)((short)p19 - (signed char)g0));
if ((p17 / -2L)) {
char v22 = ((7) | p17);
if (((unsigned)((0x80000000) >> ((077) & 31)) - (char)g0)) {
_Bool v24 = (sizeof(((long)(int)(65535) * (int)v20) + 0) + (((float)(short)(v20) - (double)(short)(record.m0) / 3.0) < p17));
p19 -= (unsigned long)((g0 / 16) & p19);
mix(v24);
} else {
_Bool v25 = ((unsigned)((unsigned long)(4294967295u) << ((128) & 31)) * (char)((signed char)record.m0)); (void)&v25;
mix(f3((('\377') >> ((5L) & 31)), (((unsigned)g1 + (int)v20) / 16), ((short)g1 - (signed char)p18)));
v25 -= (unsigned long)((unsigned long)(v20 ? record.m0 : p19));
mix(v25);
}
v20 = (((short)((unsigned long)(7) + (long)record.m0) * (signed char)(p17 % ((p18 & 1023) + 1))) ? (+(p18 >> ((1234567890123L) & 31))) : ((2) && g0));
record.m0 -= (unsigned long)((long)(int)(0x80000000) + (int)((long)(int)(-1) + (int)p19));
mix(v22);
} else {
unsigned short v26 = p19;
mix(g0);
if (((_Bool)p19)) {
unsigned long v28 = (v26 >> (p19 & 31));
a2[(unsigned)(((unsigned long)record.m0 << (g1 & 31))) % 8] |= ((int)('\377'));
mix(v28);
} else {
unsigned char v29 = ((long)((float)(short)(v20) - (float)(short)((0xffffffffffffffffUL)) / 3.0));
mix(step++);
mix(v29);
}
mix(((long)((double)(short)(((0) & ((unsigned long)(1) << (p17 & 31)))) + (double)(short)((((unsigned long)p17 * (long)(4294967295u)) / ((((long)((double)(short)(v20) + (double)(short)(record.m0) / 0.7f)) & 1023) + 1))) / 16)));
mix(v26);
}
mix(small++);
if (((unsigned)(((float)(short)(v20) - (double)(short)((0x80000000)) / 0.7f) < p19) - (char)(-128))) {
signed char v31 = ((0x7fffffffffffffff) ? p19 : (127));
(*(a2 + (unsigned)(((long)((float)(short)(p19) * (double)(short)((128)) / 16))) % 8)) *= (unsigned long)(p19 >> (((unsigned)g0 << (g0 & 31)) & 31));
;
mix(v31);
} else {
int v32 = ((long)(int)g1 * (int)record.m0);
spare = same(record);
mix(v32);
}
mix(v20);
} return g0; }
int main(void) {
{
short v33 = (((unsigned)(65535) + (int)g1) && (record.m0 % -7));
switch (((int)(g1 % -7)) % 7 * 1) { case -1: {
unsigned char v35 = ((unsigned long)((long)(int)v33 - (int)g1) << ((sizeof(v33 + 0) + ('a')) & 31));
;
if (((g1 >> (g1 & 31)) % (((sizeof((-2147483647) + 0) + g1) & 1023) + 1))) goto past36; {
unsigned long v37 = record.m0;
if (((long)(int)(3u) * (int)((long long)v37))) {
long v39 = (((unsigned long)v33 << (v33 & 31)) | v35); (void)&v39;
mix((((sizeof((2) + 0) + g1) >> (g0 & 31)) >> ((((double)(short)(((long long)g0)) + (double)(short)((((double)(short)(g1) * (float)(short)(v33) / 3.0) < (0xffffffffffffffffUL))) / 3.0) < (record.m0 ? (2147483647) : g0)) & 31)));
mix(v39);
} else {
signed char v40 = (v37 | ((long)(int)record.m0 * (int)g0));
mix(f16(((32767) || v37), ((v40 & g1) / -7), (v35 < record.m0)));
mix(v40);
}
v37 /= (((unsigned)(sizeof(v37 + 0) + g1) << (((unsigned long)(128) * (long)record.m0) & 31)) & 15) + 1;
a2[(unsigned)((v33 / 10u)) % 8] = (sizeof((g1 >> ((2) & 31)) + 0) + v33);
mix(v37);
} past36: ;
mix(v35);
} break;
case 0: {
char v41 = ((unsigned char)(g0 / (((0) & 1023) + 1)));
if ((g0 / ((((unsigned)v33 - (char)(0)) & 1023) + 1))) {
unsigned long v43 = (g0 != (g0 & g0));
if (v41) goto past44; {
long long v45 = (v41 % -2L);
mix(v43 = ((unsigned char)record.m0));
mix(v45);
} past44: ;
mix(v43);
} else {
unsigned long v46 = (g1 % ((((unsigned long)record.m0 - (long)v33) & 1023) + 1));
if ((-(short)g1)) {
char v48 = ((long)((float)(short)(record.m0) * (double)(short)(record.m0) / 3.0));
mix(small++);
mix(--step);
mix(v48);
} else {
unsigned char v49 = ((unsigned)(-2147483647) << (v33 & 31));
mix(((unsigned char)((unsigned)(v46 % 16) - (unsigned)((long)(int)v33 - (int)v49))));
v41 = (((double)(short)((v46 > (0x80000000))) + (double)(short)(((long)(int)v46 + (int)('a'))) / 0.7f) < ((unsigned)(g1 % (((2147483647) & 1023) + 1)) - (unsigned)((255) % -2L)));
g1 = ((v33 | v33) >> ((v46 / (((record.m0 ? v46 : record.m0) & 1023) + 1)) & 31));
mix(v49);
}
mix(v46);
}
mix(v41);
} 
case 1: {
unsigned v50 = ((long)((double)(short)(g1) * (double)(short)(g1) / 0.7f));
;
mix((-(unsigned)(((float)(short)((('a') >> (g0 & 31))) + (float)(short)((g0 | g0)) / 16) < ((~(0x7fffffffffffffff)) % (((!g1) & 1023) + 1)))));
mix(v50);
} break;
default: {
unsigned long v51 = ((unsigned long)g1 - (long)(g1 >= record.m0));
g1 |= ((-2147483647) % 16);
mix(record.m0 = ((v33 ? g1 : g1) ^ v33));
mix(v51);
} }
mix(v33);
} printf("%lx\n", hash);
{
_Bool v52 = (~record.m0);
mix(f3((((double)(short)(g1) - (float)(short)(g0) / 0.7f) < g0), ((long)((double)(short)((7)) - (double)(short)((-1)) / 0.7f)), (!g1)));
record = spare;
mix(v52);
} printf("%lx\n", hash);
{
char v53 = (sizeof(((int)record.m0) + 0) + record.m0);
;
if ((((float)(short)((0xffffffffffffffffUL)) * (float)(short)(record.m0) / 0.7f) < (v53 >= (128)))) {
int v55 = ((short)((unsigned)record.m0 - (char)(3u)) + (signed char)((077) >> (g0 & 31))); (void)&v55;
{ int i57 = 5; while (i57--) {
unsigned char v58 = (-(short)((65535) < v53));
mix(g1 = (-(short)(((double)(short)(v55) - (double)(short)((0)) / 16) < v58)));
switch (((short)(g1 != v58) * (signed char)(g1 >> ((127) & 31))) % 7 * 1) { case -1: {
unsigned short v60 = (g0 & a2[(unsigned)((-2147483647)) % 8]);
if (((unsigned)g0 * (char)(!v53))) break;
mix(small++);
if ((((double)(short)((0)) * (double)(short)(record.m0) / 16) < (5L))) break;
mix(v60);
} break;
case 0: {
signed char v61 = ((short)((long)((float)(short)(v53) + (double)(short)((1)) / 3.0)) + (signed char)v53);
mix(--step);
mix(((long)(int)((v61 >> (g0 & 31)) / ((((unsigned)v53 << (v58 & 31)) & 1023) + 1)) * (int)(v55 == i57)));
v61 *= (unsigned long)((short)v61 - (signed char)(g1 % 10u));
mix(v61);
} 
case 1: {
int v62 = (((short)g0 - (signed char)(2147483647)) && v58);
if ((sizeof(((long)(int)('\377') * (int)record.m0) + 0) + v53)) continue;
if (v53) break;
mix(v62);
} break;
case 2: {
unsigned v63 = ((long)((double)(short)(g1) + (double)(short)((0xffffffffffffffffUL)) / 0.7f));
v53 *= (unsigned long)((long)((double)(short)(i57) * (double)(short)(v58) / 0.7f));
if (((i57 % 3) ? i57 : record.m0)) continue;
mix(v63);
} break;
default: {
unsigned long long v65 = a2[(unsigned)(((short)v53 + (signed char)i57)) % 8];
g1 += (unsigned long)(~v65);
mix(record.m0 = (((long)(int)g1 - (int)v65) / -2L));
spare = record;
mix(v65);
}
case 3: {
signed char v64 = (v58 >> ((v53 % 16) & 31));
record = spare;
mix(v64);
} break; }
if ((v58 / (((~record.m0) & 1023) + 1))) {
int v67 = (sizeof(((char)(5L)) + 0) + (sizeof(v55 + 0) + record.m0));
if ((((float)(short)(g0) * (double)(short)(i57) / 0.7f) < (-(short)record.m0))) goto past68; {
unsigned long v69 = ((v53 >> (v53 & 31)) % 16); (void)&v69;
mix(f3((record.m0 ? i57 : (2)), ((unsigned long)v67 << (g0 & 31)), ((_Bool)i57)));
v69 >>= (((unsigned char)g0) & 15) + 1;
mix(v69);
} past68: ;
mix(f16((sizeof((077) + 0) + record.m0), (v53 | (0)), (g1 >> (g0 & 31))));
(*(a2 + (unsigned)(((short)v67 * (signed char)(7))) % 8)) += (unsigned long)(((long)(int)v55 - (int)record.m0) % -7);
mix(v67);
} else {
char v70 = (((float)(short)(record.m0) + (float)(short)(g0) / 3.0) < g0);
if (((unsigned short)(-1))) {
_Bool v72 = ((unsigned long)((long)((double)(short)((127)) - (double)(short)(v53) / 0.7f)) * (long)(g1 % -7));
a2[(unsigned)((v58 < record.m0)) % 8] |= ((127) / (((2147483647) & 1023) + 1));
if ((((double)(short)(v53) - (double)(short)((255)) / 0.7f) < v53)) continue;
spare = same(record);
mix(v72);
} else {
unsigned char v73 = (v53 % -7);
g0 ^= (v58 < v58);
v73 = ((long)(int)((unsigned long)v70 << (v70 & 31)) + (int)(~(1)));
mix(v73);
}
mix(f16(((unsigned long)(077) << (i57 & 31)), ((unsigned)g1 + (unsigned)i57), (record.m0 & g0)));
mix(v70);
}
mix(v58);
} }
g0 = ((unsigned long)((unsigned long)(1234567890123L) << (record.m0 & 31)) + (long)(-(short)((long)((double)(short)((65535)) * (float)(short)(('a')) / 16))));
mix(v55);
} else {
char v74 = ((unsigned long)((255) ? g0 : g0) << (g1 & 31));
switch ((((long)((double)(short)((-128)) - (float)(short)(g1) / 16)) >> (((long)((float)(short)(record.m0) + (double)(short)(g1) / 0.7f)) & 31)) % 7 * 3) { case -3: {
unsigned char v76 = ((unsigned)(2) + (char)record.m0);
mix(--step);
mix(v76);
} break;
case 0: {
unsigned long v77 = ((unsigned)v74 * (unsigned)g1);
mix(--step);
mix(v77);
} break;
default: {
signed char v82 = ((long)((double)(short)((0xffffffffffffffffUL)) - (float)(short)(v53) / 16)); (void)&v82;
mix(v74 = v74);
mix(++small);
mix(v82);
}
case 3: {
unsigned long v78 = ((unsigned long)((short)v74 * (signed char)g1) + (long)v74);
if (((unsigned)v78 - (unsigned)v78)) goto past79; {
long v80 = ((32767) <= v53);
v74 = (sizeof((v80 <= record.m0) + 0) + (v78 | v74));
mix(v80);
} past79: ;
mix(v78);
} break;
case 6: {
signed char v81 = ((long)(int)(!g1) + (int)(0xffffffffffffffffUL)); (void)&v81;
mix(step++);
mix(f16(v74, ((long)(int)(077) + (int)g0), ((unsigned long)v74 - (long)v74)));
mix(++small);
mix(v81);
} break; }
mix(v74);
}
mix(v53);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
