/* This header may be included again after NDEBUG has changed. */
#include <features.h>

#undef assert
#undef assert_perror

void __assert_fail(const char *assertion, const char *file, unsigned int line, const char *function) __NORETURN;
void __assert_perror_fail(int error, const char *file, unsigned int line, const char *function) __NORETURN;

#ifdef NDEBUG
#define assert(condition) ((void)0)
#else
#define assert(condition) ((condition) ? (void)0 : __assert_fail(#condition, __FILE__, __LINE__, __func__))
#endif

#if defined __USE_GNU && defined NDEBUG
#define assert_perror(error) ((void)0)
#elif defined __USE_GNU
#define assert_perror(error) (!(error) ? (void)0 : __assert_perror_fail((error), __FILE__, __LINE__, __func__))
#endif

#ifdef __USE_ISOC11
#define static_assert _Static_assert
#endif
