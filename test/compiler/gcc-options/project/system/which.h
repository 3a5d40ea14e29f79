printf(" system");
#if __has_include_next(<which.h>)
#include_next <which.h>
#endif
