/* A cookie shows each transfer that the buffering makes. */
#define _GNU_SOURCE
#include <stdio.h>
#include <stdio_ext.h>
#include <string.h>

static ssize_t show_write(void *cookie, const char *bytes, size_t size) {
    printf(" %zu", size);
    return size;
}

static ssize_t show_read(void *cookie, char *bytes, size_t size) {
    printf(" r%zu", size);
    memset(bytes, 'r', size);
    return size;
}

int main(void) {
    static char text[30000], buffer[256];
    int modes[] = {_IOFBF, _IOLBF, _IONBF};
    memset(text, 'x', sizeof text - 1);
    for (int kind = 0; kind < 7; kind++) {
        FILE *stream = fopencookie(NULL, "w", (cookie_io_functions_t){.write = show_write});
        if (kind < 6)
            setvbuf(stream, kind < 3 ? NULL : buffer, modes[kind % 3], sizeof buffer);
        printf("%d:", kind);
        fputs("one\ntwo\nthree", stream);
        fputs("four\nfive\nsix", stream);
        fprintf(stream, "a\n%d\n%s b", kind, "c\nd");
        printf(" pending %zu", __fpending(stream));
        for (int index = 0; index < 4; index++)
            fputc(index == 2 ? '\n' : 'c', stream);
        fwrite(text, 1, 300, stream);
        fwrite(text, 100, 200, stream);
        fprintf(stream, "<%.5000s>%d\n", text, kind);
        fflush(stream);
        fwrite(text, 1, 256, stream);
        printf(" size %zu %d", __fbufsize(stream), __flbf(stream) != 0);
        fclose(stream);
        putchar('\n');
    }
    FILE *stream = fopencookie(NULL, "r", (cookie_io_functions_t){.read = show_read});
    fgetc(stream);
    fgets(text, 10000, stream);
    putchar('\n');
}
