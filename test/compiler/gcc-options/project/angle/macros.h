#define ONLY_MACROS 7
this text is thrown away
