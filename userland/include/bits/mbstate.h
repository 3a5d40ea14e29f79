#pragma once

/* How far a multibyte character has come: the bytes still to come, and the bits seen so far. */
typedef struct {
    int __count;
    unsigned int __value;
} __mbstate_t;
