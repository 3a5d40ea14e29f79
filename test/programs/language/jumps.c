#include <setjmp.h>
#include <stdio.h>

static jmp_buf outer;

static int dive(int depth) {
    if (depth == 50000)
        longjmp(outer, depth);
    return dive(depth + 1) + 1;
}

static void copy(char *to, const char *from, int count) {
    int rounds = (count + 3) / 4;
    switch (count % 4) {
    case 0: do { *to++ = *from++;
    case 3:      *to++ = *from++;
    case 2:      *to++ = *from++;
    case 1:      *to++ = *from++;
            } while (--rounds > 0);
    }
}

int main(void) {
    volatile int tries = 0;
    int value = setjmp(outer);
    printf("%d %d\n", value, tries);
    if (++tries == 1)
        dive(0);
    if (tries == 2)
        longjmp(outer, 0);
    char text[12] = "";
    copy(text, "hello world", 7);
    puts(text);
    long total = 0;
    int i = 0, j = 0;
    goto inside;
    for (i = 0; i < 700; i++)
        for (j = 0; j < 700; j++) {
            total += i;
        inside:
            total ^= j;
        }
    printf("%ld\n", total);
    return 0;
}
