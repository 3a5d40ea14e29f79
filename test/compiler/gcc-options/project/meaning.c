/* Prints whatever an option can change in the meaning of C. */
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#define TEXT(name) #name
#define SHOW(name) (void)(strcmp(#name, TEXT(name)) && printf("%s=%s ", #name, TEXT(name)))

enum small { ONE = 1 };
enum negative { MINUS = -200 };
enum wide { MANY = 70000 };
struct loose { char c; long l; short s; };
struct bits { char c; int a : 3; int : 0; char d; long b : 40; };
struct aligned { char c; int i __attribute__((aligned(8))); };
#pragma pack(8)
struct eight { char c; long l; };
#pragma pack()
struct reset { char c; long l; };
typedef int plain;
typedef signed int explicit;
struct signs { int a : 2; signed b : 2; plain c : 2; explicit d : 2; int32_t e : 2; };
struct inner { int n; };
struct outer { struct inner; char c; };

int main(void) {
    char high = (char)200;
    struct signs signs = {-1, -1, -1, -1, -1};
    printf("char %d %d %d %d %d", high, '\xff', "\x80"[0], CHAR_MIN, CHAR_MAX);
#if '\xff' < 0
    printf(" negative");
#endif
    printf("\nenum %d %d %d\n", (int)sizeof(enum small), (int)sizeof(enum negative), (int)sizeof(enum wide));
    printf("struct %d %d %d %d %d %d %d %d %d\n", (int)sizeof(struct loose), (int)offsetof(struct loose, s),
           (int)sizeof(struct bits), (int)offsetof(struct bits, d), (int)sizeof(struct aligned), (int)sizeof(struct eight),
           (int)sizeof(struct reset), (int)sizeof(struct outer), (int)sizeof(struct tm));
    printf("bits %d %d %d %d %d\n", signs.a, signs.b, signs.c, signs.d, signs.e);
    printf("wide %d %d %ld %ld\n", (int)sizeof(wchar_t), (int)sizeof L"ab", (long)WCHAR_MIN, (long)WCHAR_MAX);
    printf("literal %d %d %d %d %s\n", (int)sizeof 0.1, (int)sizeof "°я", (unsigned char)"я"[0], strcmp("a", "d"), "??!");
    SHOW(__STDC_VERSION__), SHOW(__STRICT_ANSI__), SHOW(__OPTIMIZE__), SHOW(__OPTIMIZE_SIZE__), SHOW(__NO_INLINE__);
    SHOW(__FAST_MATH__), SHOW(_REENTRANT), SHOW(__CHAR_UNSIGNED__), SHOW(__GNUC_GNU_INLINE__), SHOW(linux);
    SHOW(__STDC_HOSTED__);
    SHOW(A), SHOW(B), SHOW(FORCED), SHOW(ONLY_MACROS);
    puts("");
    return 0;
}
