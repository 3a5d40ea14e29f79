/* The machine preempts a thread only between the library's statements. So where a real C library needs an atomic
 * instruction, this one does its steps in one statement. They cannot go into a function, which has statements. */
#pragma once

#include <stdbool.h>

/* Does the steps in order, with no other thread running between them. The last one gives the value. */
#define AT_ONCE(...) (__VA_ARGS__)

/* Does the steps if the test holds, with no other thread running in between. Tells whether it did. */
#define AT_ONCE_IF(test, ...) ((test) && AT_ONCE(__VA_ARGS__, true))
