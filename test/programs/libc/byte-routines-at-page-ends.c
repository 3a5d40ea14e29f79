// Strings of every length that end at, or run over, the edge of a page.
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

#define PAGE 4096

static int sign(int value) {
    return (value > 0) - (value < 0);
}

int main(void) {
    char *pages = mmap(NULL, 5 * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    mprotect(pages + 4 * PAGE, PAGE, PROT_NONE);
    for (int length = 0; length < 70; length++) {
        unsigned long sum = 0;
        for (int before = 0; before < 80; before++) {
            char *text = pages + PAGE - before, *copy = pages + 3 * PAGE - (before * 7) % 90;
            char *last = pages + 4 * PAGE - length - 1;
            memset(text, 'a' + before % 3, length);
            text[length] = '\0';
            sum = sum * 31 + strlen(text) + (stpcpy(copy, text) - copy) + sign(strcmp(text, copy));
            memmove(last, copy, length + 1);
            if (length > 0)
                last[before % length] = (char)(0x61 + 50 * (before % 4));
            char *found = memchr(last, (char)0x93, length), *end = memchr(text, '\0', length + before % 2);
            sum = sum * 31 + (found ? found - last + 1 : 0) + (end ? 1000 : 0);
            sum = sum * 31 + strlen(last) + 3 * sign(strcmp(last, text)) + sign(strcmp(copy, last));
            memmove(text + 1, text, length + 1);
            sum = sum * 31 + strlen(text + 1);
        }
        printf("%d %lx\n", length, sum);
    }
    return 0;
}
