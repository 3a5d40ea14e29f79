int printf(const char *, ...);
static unsigned long hash;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211UL + 1; }

struct  record { unsigned bits3 : 3; unsigned m0 : 18; } record = { 0, -128 }, spare;
static struct record same(struct record given) { return given; }
unsigned step; unsigned char small = 250;
unsigned long long g0 = 7;
int g1 = 2147483647;
unsigned char g2 = 0x80000000;
unsigned char g3 = 2;
short g4 = 1;
_Bool a5[8] = { 'a', 32767, -128 };
unsigned a6[8] = { -128, 0x80000000 };
_Bool f7(long long p8, _Bool p9, unsigned short p10) { {
long v11 = ((short)g1 - (signed char)((short)p8 - (signed char)record.m0));
if (((_Bool)((unsigned)(0x80000000) << ((0x80000000) & 31)))) {
long long v13 = (((unsigned long)g4 << ((4294967295u) & 31)) > (sizeof((2) + 0) + p10)); (void)&v13;
v13 /= (((unsigned long)p10 - (long)v11) & 15) + 1;
if ((g4 <= p8)) goto past14; {
int v15 = (((double)(short)((5L)) * (float)(short)(v13) / 0.7f) < g0); (void)&v15;
spare = same(record);
g1 = ((short)(g2 | (sizeof(v15 + 0) + p8)) - (signed char)(sizeof((127) + 0) + (0x7fffffffffffffff)));
mix(v15);
} past14: ;
mix(v13);
} else {
unsigned long long v16 = (~(record.m0 % -7)); (void)&v16;
if ((+record.m0)) goto past17; {
unsigned long long v18 = (v11 / ((((unsigned long)p8 + (long)p10) & 1023) + 1)); (void)&v18;
spare = same(record);
mix(small++);
mix(((v18 % (((g0 ? v18 : p9) & 1023) + 1)) / 16));
mix(v18);
} past17: ;
mix(v16);
}
;
mix(v11);
} return (sizeof((record.m0 ? g4 : (3u)) + 0) + (-(short)(077))); }
int main(void) {
{
long long v19 = (((unsigned)g0 << (g4 & 31)) / 3); (void)&v19;
if (((5L) >> (((unsigned)record.m0 + (unsigned)v19) & 31))) {
char v21 = (((long)((double)(short)((-1)) + (double)(short)(g1) / 3.0)) / ((((long)((double)(short)((0xffffffffffffffffUL)) - (float)(short)(g3) / 16)) & 1023) + 1)); (void)&v21;
g4 = (((float)(short)(((short)(1234567890123L))) * (float)(short)((((float)(short)(v21) * (float)(short)(g3) / 0.7f) < (4294967295u))) / 16) < (g1 ? ((unsigned long)record.m0 << (g0 & 31)) : (0xffffffffffffffffUL)));
mix(v21);
} else {
unsigned short v22 = ((unsigned long)((unsigned long)v19 * (long)g4) + (long)g3); (void)&v22;
record.m0 *= (unsigned long)(g4 / 16);
mix(v22);
}
mix(v19);
} printf("%lx\n", hash);
{
long long v23 = g2; (void)&v23;
switch ((v23 ? g2 : ((unsigned long)g2 << (g1 & 31))) % 7 * 1000) { case -1000: {
long long v25 = ((long)(int)((short)g0 + (signed char)v23) * (int)(g4 >> (g0 & 31)));
if (((short)record.m0 - (signed char)(-1))) {
short v27 = ((short)((short)v25 - (signed char)record.m0) - (signed char)((long)((double)(short)((0x80000000)) - (float)(short)(g3) / 0.7f)));
for (int i29 = 0; i29 < 1; i29++) {
unsigned v30 = ((long)(int)(((double)(short)(g0) * (float)(short)(record.m0) / 3.0) < record.m0) + (int)v23); (void)&v30;
if ((sizeof(('\377') + 0) + g3)) continue;
g2 &= (record.m0 ^ (*(a5 + (unsigned)((1234567890123L)) % 8)));
mix(v30);
}
mix(f7(((unsigned)v25 * (char)g2), (g4 ? ((unsigned long)g1 << (record.m0 & 31)) : g3), ((unsigned long)v23 * (long)('a'))));
mix(v27);
} else {
unsigned short v31 = ((long)((float)(short)(g3) - (float)(short)(v23) / 16)); (void)&v31;
;
mix(--step);
g4 = (((-1) >> (g4 & 31)) / ((((short)v23 * (signed char)(-(unsigned long)g2)) & 1023) + 1));
mix(v31);
}
mix(v25);
} break;
default: {
_Bool v42 = ((long)(int)((long)((float)(short)(g0) * (double)(short)(g1) / 3.0)) - (int)((unsigned)g3 << (v23 & 31)));
g1 >>= ((+(2)) & 15) + 1;
mix(v42);
}
case 0: {
unsigned short v32 = ((long)(int)(record.m0 | g1) * (int)(v23 ? (0x80000000) : (1234567890123L)));
{ int i34 = 3; while (i34--) {
char v35 = (sizeof((077) + 0) + g4); (void)&v35;
if (((int)(g1 >> (g4 & 31)))) {
char v37 = (sizeof(v23 + 0) + ((-2147483647) ? (127) : g0));
mix(((long)((float)(short)(((long)((float)(short)(g3) * (float)(short)(v23) / 0.7f))) + (double)(short)(((32767) >= (record.m0 & g0))) / 0.7f)));
g1 /= ((((float)(short)(v37) + (double)(short)((65535)) / 3.0) < ((long)((double)(short)(g3) + (double)(short)(v23) / 3.0))) & 15) + 1;
mix(record.bits3--);
mix(v37);
} else {
unsigned long long v38 = ((long)((double)(short)(v32) + (double)(short)(g0) / 16)); (void)&v38;
if ((v38 ? g2 : ((unsigned)v32 - (char)v38))) continue;
mix(v38);
}
switch (((long)(int)g0 - (int)((long)(int)i34 + (int)(0x7fffffffffffffff))) % 7 * 1) { case -1: {
signed char v40 = ((unsigned)g2 << ((65535) & 31)); (void)&v40;
g4 += (unsigned long)((v35 ? ('\377') : v32) % 16);
mix(v40);
} break;
 }
mix(v35);
} }
spare = same(record);
mix(v32);
} break; }
mix(g4 = (!v23));
{ int i44 = 0; if (((5L) ^ g3)) goto in_i44; for (; i44 < 6; i44++) { mix(i44); in_i44: {
char v45 = (((float)(short)((077)) + (float)(short)((7)) / 3.0) < ('a'));
mix(f7((((float)(short)((32767)) * (float)(short)(('\377')) / 16) < v45), ((long)((double)(short)((1)) * (float)(short)(record.m0) / 3.0)), ((long)((double)(short)(v23) + (float)(short)(v45) / 3.0))));
mix(v45);
} } }
mix(v23);
} printf("%lx\n", hash);
{
short v46 = (sizeof(g0 + 0) + g4);
mix(f7(((short)(-128) + (signed char)(3u)), (v46 > g3), ((short)g3 - (signed char)g2)));
if (((short)((short)g3 - (signed char)g3) * (signed char)(128))) goto past47; {
char v48 = v46;
v46 *= (unsigned long)((long)(int)v46 * (int)(g0 / ((g2 & 1023) + 1)));
{ int i50 = 0; if ((~g0)) goto in_i50; for (; i50 < 3; i50++) { mix(i50); in_i50: {
long v51 = (g4 | (((float)(short)(v46) * (float)(short)(v46) / 3.0) < g1)); (void)&v51;
switch ((g3 ? g1 : (g4 ^ record.m0)) % 7 * 1) { case -1: {
unsigned long long v53 = (g3 / (((0xffffffffffffffffUL) & 1023) + 1));
spare = record;
if (record.m0) continue;
spare = record;
mix(v53);
} break;
case 0: {
int v54 = (sizeof((1) + 0) + ((127) % ((v48 & 1023) + 1)));
record = spare;
mix(v54);
} 
case 1: {
unsigned short v55 = (((0) ? v48 : g0) >> (((unsigned long)(65535) << (v46 & 31)) & 31)); (void)&v55;
mix(g3 = ((unsigned)((long)((float)(short)(v55) + (float)(short)(i50) / 3.0)) << (((long)(int)v51 * (int)g3) & 31)));
mix(small++);
mix(((unsigned long)((long)((double)(short)(record.m0) * (double)(short)(g3) / 16)) << (((g3 >> (g4 & 31)) >> ((v55 ? v51 : g4) & 31)) & 31)));
mix(v55);
} break;
case 2: {
long long v56 = (-(short)(077)); (void)&v56;
mix(--step);
mix(v56);
} 
case 3: {
char v57 = (i50 >= ((3u) / ((g4 & 1023) + 1)));
mix(((long)((double)(short)(((unsigned long)(0) - (long)(1))) + (double)(short)(a6[(unsigned)((i50 ? v46 : v46)) % 8]) / 3.0)));
mix(v57);
} break;
 }
mix(v51);
} } }
{ int i60 = 0; do {
unsigned short v61 = ((((float)(short)(g4) * (float)(short)(i60) / 0.7f) < i60) ? ((long)(int)v48 + (int)(5L)) : (g1 ? (7) : v48));
mix(++small);
mix(v61);
} while (++i60 < 3); }
mix(v48);
} past47: ;
mix(v46);
} printf("%lx\n", hash);
printf("%ld ", (long)record.m0);
printf("%ld ", (long)g0);
printf("%ld ", (long)g1);
printf("%ld ", (long)g2);
printf("%ld ", (long)g3);
printf("%ld ", (long)g4);
printf("%d\n", (int)sizeof record);
return hash % 100;
}
