/* The functions behind the compiler's bit builtins. */
#include "internal/syscall.h"
#include <strings.h>

int __builtin_popcountl(unsigned long bits) {
    bits -= bits >> 1 & 0x5555555555555555;
    bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
    return ((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56;
}

int __builtin_ctzl(unsigned long bits) {
    return __builtin_popcountl((bits & -bits) - 1);
}

int __builtin_clzl(unsigned long bits) {
    for (int shift = 1; shift < 64; shift *= 2)
        bits |= bits >> shift;
    return __builtin_popcountl(~bits);
}

int __builtin_parityl(unsigned long bits) {
    return __builtin_popcountl(bits) & 1;
}

int __builtin_popcount(unsigned int bits) {
    return __builtin_popcountl(bits);
}

int __builtin_ctz(unsigned int bits) {
    return __builtin_ctzl(bits | 1UL << 32);
}

int __builtin_clz(unsigned int bits) {
    return __builtin_clzl(bits) - 32;
}

int __builtin_parity(unsigned int bits) {
    return __builtin_parityl(bits);
}

unsigned int __builtin_bswap16(unsigned int bits) {
    return (bits & 0xff) << 8 | (bits >> 8 & 0xff);
}

unsigned int __builtin_bswap32(unsigned int bits) {
    return bits << 24 | (bits & 0xff00) << 8 | (bits >> 8 & 0xff00) | bits >> 24;
}

unsigned long __builtin_bswap64(unsigned long bits) {
    return (unsigned long)__builtin_bswap32(bits) << 32 | __builtin_bswap32(bits >> 32);
}

int ffsl(long bits) {
    return bits ? __builtin_ctzl(bits) + 1 : 0;
}

int ffs(int bits) {
    return ffsl(bits);
}

int ffsll(long long bits) {
    return ffsl(bits);
}

ALIAS(__builtin_popcountll, __builtin_popcountl);
ALIAS(__builtin_ctzll, __builtin_ctzl);
ALIAS(__builtin_clzll, __builtin_clzl);
ALIAS(__builtin_parityll, __builtin_parityl);
