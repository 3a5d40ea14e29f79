// fprintf() fills a buffer inside the process. The kernel sees nothing until that buffer is flushed.
//
// Watch Trace: a thousand calls of fprintf() make only three calls of write().
// Watch Inodes: the file's size lags behind. In Variables, `out` shows the bytes that are still waiting.
#include <stdio.h>
#include <sys/stat.h>

static long size_on_disk(void) {
    struct stat status;
    stat("lines.txt", &status);
    return status.st_size;
}

int main(void) {
    FILE *out = fopen("lines.txt", "w");
    fprintf(out, "first\n");
    printf("after one line:   %ld bytes on disk\n", size_on_disk());

    for (int i = 1; i < 1000; i++)
        fprintf(out, "line %d\n", i);
    printf("after 1000 lines: %ld bytes on disk\n", size_on_disk());

    fclose(out);
    printf("after fclose:     %ld bytes on disk\n", size_on_disk());
    return 0;
}
