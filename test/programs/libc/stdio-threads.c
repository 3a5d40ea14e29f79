/* Lines from several threads stay whole, and the heap stays sound. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static FILE *shared;

static void *work(void *letter) {
    for (int round = 0; round < 1500; round++) {
        char *text = calloc(1, 20 + round % 700);
        memset(text, *(char *)letter, 9);
        fprintf(shared, "%s%s\n", text, text);
        flockfile(shared);
        fputs(text, shared);
        fputs(text, shared);
        putc_unlocked('\n', shared);
        funlockfile(shared);
        free(text);
    }
    return NULL;
}

int main(void) {
    pthread_t threads[4];
    char *all;
    size_t size;
    int whole = 0;
    shared = open_memstream(&all, &size);
    for (int index = 0; index < 4; index++)
        pthread_create(&threads[index], NULL, work, &"abcd"[index]);
    for (int index = 0; index < 4; index++)
        pthread_join(threads[index], NULL);
    fclose(shared);
    for (char *line = strtok(all, "\n"); line; line = strtok(NULL, "\n"))
        whole += strlen(line) == 18 && memcmp(line, line + 1, 17) == 0;
    printf("%zu bytes, %d whole lines\n", size, whole);
}
