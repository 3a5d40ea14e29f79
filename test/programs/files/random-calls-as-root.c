// user: root
/* The same calls with two more users, and with paths that go up. */
#include "random-calls.c"
