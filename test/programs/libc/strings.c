#define _GNU_SOURCE
#include <byteswap.h>
#include <ctype.h>
#include <endian.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

/* Keeps the compiler from working a call out. */
static const char *unknown(const char *text) {
    return text;
}

static int by_version(const void *left, const void *right) {
    return strverscmp(*(char **)left, *(char **)right);
}

static int by_tens(const void *left, const void *right) {
    printf("%d:%d ", *(int *)left, *(int *)right);
    return *(int *)left / 10 - *(int *)right / 10;
}

int main(void) {
    char text[32] = ",a,,b;c,", *rest = text;
    printf("%d %d %d %d %d %d\n", strcmp(unknown("a"), "d"), strcmp(unknown("a long common start\xff"), "a long common start"),
           strncmp("abx", "aby", 2), memcmp(unknown("a\0b"), "a\0e", 3), strcasecmp(unknown("aB_"), "AbZ"), strncasecmp("x", "Y", 0));
    printf("%s %s %s %s %s\n", strstr("aabaabaac", "aabaac"), strstr("abc", ""), strcasestr("xHeLLo", "hello"),
           strrchr("a/b/c", '/'), (char *)memmem("a\0bc", 4, "\0b", 2) + 1);
    printf("%p %p %p %zu %zu %s\n", strstr("ab", "abc"), strchr("ab", 'z'), memchr("ab", 'b', 1),
           strspn("aab\xff", "ba"), strcspn("ab\xff", "\xff"), strpbrk("hello", "ol"));
    for (char *token = strtok(strdupa(text), ",;"); token; token = strtok(NULL, ",;"))
        printf("<%s>", token);
    while (rest)
        printf("[%s]", strsep(&rest, ",;"));
    memset(text, 'x', 31);
    strncpy(text, "ab", 4);
    printf("\n%d %c %s", text[3], text[4], strndup("abcdef", 3));
    printf(" %s", strncat(strcat(text, "cd"), "efgh", 2));
    printf(" %s", (char *)memmove(text + 1, text, 7) - 1);
    swab("badc", text, 4);
    printf(" %s %s\n", text, basename("/a/b"));
    printf("%td\n", (char *)memccpy(text, "ab:c", ':', 4) - text);

    char *pages = mmap(NULL, 3 * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + 8192, 4096, PROT_NONE);
    memset(pages, 'q', 8191);
    printf("%zu %d %td %td\n", strlen(pages + 1), strcmp(pages + 5, pages + 6), strrchr(pages, 'q') - pages,
           strchrnul(pages, 'z') - pages);
    pages[8191] = 'e';
    printf("%.2s %zu %d\n", pages + 8190, strnlen(pages + 8190, 2), strncmp(pages + 8190, "qe", 2));

    char *versions[] = {"a10",  "a9", "a1",  "a0",  "a09", "a010", "a01", "a00",
                        "a000", "a",  "a1b", "a12", "a0b", "a01b", "b"};
    qsort(versions, 15, sizeof *versions, by_version);
    for (int index = 0; index < 15; index++)
        printf("%s ", versions[index]);
    int numbers[] = {31, 12, 35, 11, 20, 33, 5}, key = 25;
    qsort(numbers, 7, sizeof *numbers, by_tens);
    for (int index = 0; index < 7; index++)
        printf("%d ", numbers[index]);
    printf("%d\n", *(int *)bsearch(&key, numbers, 7, sizeof *numbers, by_tens));

    int (*tests[])(int) = {isalnum, isalpha, isblank, iscntrl, isdigit,  isgraph, islower,
                           isprint, ispunct, isspace, isupper, isxdigit, tolower, toupper};
    for (int test = 0; test < 14; test++) {
        unsigned int sum = 0;
        for (int c = -128; c < 256; c++)
            sum = sum * 31 + tests[test](c);
        printf("%x ", sum);
    }
    for (int number = -1; number < 136; number++)
        printf("%s/%s%c", strerror(number), strerrorname_np(number), number % 8 ? ';' : '\n');
    for (int number = -1; number < 67; number++)
        printf("%s/%s%c", strsignal(number), sigabbrev_np(number), number % 8 ? ';' : '\n');
    volatile unsigned long bits = 0x00f0000012345600;
    printf("\n%d %d %d %d %d %d %d\n", __builtin_popcountl(bits), __builtin_clzl(bits), __builtin_clz(bits),
           __builtin_ctzll(bits), __builtin_parity(bits), ffs(bits), ffsl(0));
    printf("%x %x %lx\n", bswap_16(bits), htobe32(bits), be64toh(bits));
    char options[] = "ro,size=4,what=x", *value, *tokens[] = {"size", "ro", NULL};
    for (rest = options; *rest;) {
        int found = getsubopt(&rest, tokens, &value);
        printf("%d %s\n", found, value ?: "-");
    }
}
