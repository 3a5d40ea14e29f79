// flags: -w
#define _GNU_SOURCE
#include <err.h>
#include <errno.h>
#include <error.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#define SHOW(call) (errno = 0, result = (long)(call), printf("%s = %ld, errno %d\n", #call, result, errno))

char *gets(char *);
static long result;

static void memory_streams(void) {
    char fixed[8] = "ab\0defg", *grown;
    size_t size;
    FILE *stream = fmemopen(fixed, sizeof fixed, "a+");
    SHOW(ftell(stream));
    SHOW(fputs("XY", stream));
    SHOW(fflush(stream));
    puts(fixed);
    SHOW(fseek(stream, 9, SEEK_SET));
    SHOW(fseek(stream, -1, SEEK_END));
    SHOW(fgetc(stream));
    SHOW(fgetc(stream));
    SHOW(fileno(stream));
    fclose(stream);
    stream = fmemopen(fixed, sizeof fixed, "w");
    fputs("0123456789", stream);
    printf("%d %s\n", fclose(stream), fixed);
    stream = open_memstream(&grown, &size);
    fprintf(stream, "hello %9000d", 1);
    fflush(stream);
    printf("%zu %zu\n", size, strlen(grown));
    fseek(stream, 2, SEEK_SET);
    fputs("L", stream);
    SHOW(ftell(stream));
    fclose(stream);
    printf("%zu %s\n", size, grown);
}

static void lines(void) {
    char *line = NULL, small[4];
    size_t capacity = 0;
    FILE *stream = tmpfile();
    fprintf(stream, "a:b\n%5000d\nlast", 1);
    rewind(stream);
    SHOW(getdelim(&line, &capacity, ':', stream));
    SHOW(capacity);
    for (int index = 0; index < 300; index++)
        ungetc('u', stream);
    for (int index = 0; index < 4; index++)
        SHOW(getline(&line, &capacity, stream));
    SHOW(fgets(small, 1, stream) == small);
    SHOW(fgets(small, 4, stream));
    SHOW(fclose(stream));
}

static void failures(void) {
    FILE *stream = fopen("/dev/full", "w");
    SHOW(fgetc(stream));
    SHOW(ferror(stream));
    clearerr(stream);
    fputs("lost", stream);
    SHOW(fflush(stream));
    SHOW(fputc('x', stream));
    SHOW(fclose(stream));
    stream = fopen(".", "r");
    SHOW(fgetc(stream));
    SHOW(fprintf(stream, "%d", 1));
    SHOW(fwrite("ab", 1, 2, stream));
    SHOW(fseek(stream, 0, 7));
    SHOW(fdopen(fileno(stream), "w"));
    SHOW(fdopen(99, "r"));
    SHOW(fopen("x", "z"));
    fclose(stream);
}

/* A child's exit gives its unread input back, and so moves the parent's offset. */
static void shared_offset(void) {
    char line[20];
    FILE *stream = fopen("input", "w");
    fputs("one\ntwo\nthree\n", stream);
    SHOW(freopen(NULL, "r", stream) == stream);
    SHOW(fgetc(stream));
    fclose(stream);
    fclose(stdin);
    SHOW(getchar());
    SHOW(freopen("input", "r", stdin) == stdin);
    SHOW(fileno(stdin));
    puts(gets(line));
    fflush(stdout);
    if (fork() == 0)
        exit(0);
    wait(NULL);
    SHOW(lseek(0, 0, SEEK_CUR));
    while (gets(line))
        puts(line);
}

static void say_status(int status, void *text) {
    printf("%s %d\n", (char *)text, status);
}

static void register_late(void) {
    on_exit(say_status, "registered while exiting");
}

static void count(void) {
    static int calls;
    if (++calls == 70)
        puts("70 handlers");
}

__attribute__((destructor)) static void destructor(void) {
    puts("destructor");
}

int main(void) {
    memory_streams();
    lines();
    failures();
    shared_offset();
    printf("%d %ld %x\n", stdout->_fileno, stdout->_IO_buf_end - stdout->_IO_buf_base, stderr->_flags & 0x202);
    on_exit(say_status, "first");
    atexit(register_late);
    for (int index = 0; index < 70; index++)
        atexit(count);
    dup2(1, 2);
    program_invocation_name = program_invocation_short_name = "name";
    error(0, EPERM, "error %d", 1);
    error_at_line(0, 0, "file.c", 3, "at line");
    errno = ENOENT;
    perror("perror");
    perror("");
    warn(NULL);
    warnx("warnx %d", error_message_count);
    err(3, "err");
}
