/* Tests of ASCII and UTF-8 that do not depend on the locale. */
#pragma once

#define ASCII_SIZE 128
/* All that tells a small letter from its capital. */
#define CASE_BIT 0x20
/* For comparing with a small letter. It garbles whatever is no letter. */
#define AS_SMALL_LETTER(c) ((c) | CASE_BIT)

/* In UTF-8, each byte of a character but the first is this mark over some bits of the value. */
#define CONTINUATION_MARK 0x80
#define CONTINUATION_BITS 6
#define CONTINUATION_MASK ((1 << CONTINUATION_BITS) - 1)
#define IS_CONTINUATION(byte) (((unsigned char)(byte) & ~CONTINUATION_MASK) == CONTINUATION_MARK)
