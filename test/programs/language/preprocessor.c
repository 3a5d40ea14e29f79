#include <stdio.h>

#define STRING(...) #__VA_ARGS__
#define SHOW(...) puts(STRING(__VA_ARGS__))
#define self self + 1
#define ping(x) pong(x) x
#define pong(x) ping(x)
#define glue(a, b) a##b
#define three(a, b, c) [a##b##c]
#define log(format, ...) f(format, ##__VA_ARGS__)
#define named(first, rest...) g(first, rest)
#define maybe(...) h(0 __VA_OPT__(, ) __VA_ARGS__)
#define late(x) x
#define opener late(
#define EMPTY
#define LONG_ONE 1 + \
    2
#define HEADER <stddef.h>
#include HEADER

int main(void) {
    SHOW(self ping(1) glue(se, lf) glue(1, 2) glue(<, <=));
    SHOW(three(, , ) three(1, , 3) three(, 2, ));
    SHOW(log("a") log("a", 1, 2) named(1, 2, 3) maybe() maybe(1));
    SHOW(late(late)(2) late EMPTY(3) LONG_ONE "q\"\n" '\\');
    printf("%d\n", opener 5));
#if defined(self) && !defined missing && (-1 > 0u) && (0 && 1 / 0) == 0 && 'a' == 97 && unknown == 0
    puts("taken");
#elif 1 / 0
#else
#error don't
#endif
#if __has_include(<stdio.h>) && !__has_include("nowhere.h")
    printf("%d %d %d %ld\n", __COUNTER__, __COUNTER__, __LINE__, __STDC_VERSION__);
#endif
#pragma push_macro("EMPTY")
#undef EMPTY
#define EMPTY "full"
    puts(EMPTY);
#pragma pop_macro("EMPTY")
    puts("" EMPTY);
#line 500 "elsewhere.c"
    printf("%s %d %s\n", __FILE__, __LINE__, "caf\u00e9 \x41\101" "\e");
    int digraphs<:2:> = <%1, 2%>, счёт = 3;
    return digraphs<:1:> + счёт;
}
