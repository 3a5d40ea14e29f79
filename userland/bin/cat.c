#include "common/tool.h"

static const struct syntax syntax = {
    "[-AbeEnstTuv] [FILE]...", "AbeEnstTuv",
    "show-all=A number-nonblank=b show-ends=E number=n squeeze-blank=s show-tabs=T show-nonprinting=v"};

static bool decorates, shows_ends, shows_tabs, shows_controls;

static void put_visibly(unsigned char byte) {
    if (shows_controls && byte >= 0x80)
        fputs("M-", stdout);
    else if (byte == '\t' ? !shows_tabs : !shows_controls)
        return (void)putchar(byte);
    byte &= 0x7f;
    printf(iscntrl(byte) ? "^%c" : "%c", iscntrl(byte) ? byte ^ 0x40 : byte);
}

static void decorate(const char *bytes, size_t length) {
    static long number, newlines = 1; /* how many of them came last */
    for (; length > 0; bytes++, length--) {
        bool is_newline = *bytes == '\n';
        if (is_newline && newlines > 1 && flags['s'])
            continue;
        if (newlines > 0 && (flags['b'] ? !is_newline : flags['n'] != NULL))
            printf("%6ld\t", ++number);
        if (is_newline)
            fputs(shows_ends ? "$\n" : "\n", stdout);
        else
            put_visibly(*bytes);
        newlines = is_newline ? newlines + 1 : 0;
    }
    fflush(stdout);
}

/* Copying a file onto its own end would never finish. */
static bool is_own_output(int descriptor) {
    struct stat input, output;
    return fstat(descriptor, &input) == 0 && S_ISREG(input.st_mode) && fstat(STDOUT_FILENO, &output) == 0 &&
           input.st_ino == output.st_ino && input.st_dev == output.st_dev &&
           lseek(descriptor, 0, SEEK_CUR) < input.st_size;
}

static void copy(FILE *input, const char *name) {
    static char buffer[128 * 1024];
    ssize_t count;
    if (is_own_output(fileno(input)))
        return complain("%s: input file is output file", shown(name));
    while ((count = read(fileno(input), buffer, sizeof buffer)) > 0) {
        if (decorates)
            decorate(buffer, count);
        else if (!write_all(STDOUT_FILENO, buffer, count))
            die("write error: %m");
    }
    if (count < 0)
        complain("%s: %m", shown(name));
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));)
        decorates |= letter != 'u';
    shows_ends = flags['A'] || flags['e'] || flags['E'];
    shows_tabs = flags['A'] || flags['t'] || flags['T'];
    shows_controls = flags['A'] || flags['e'] || flags['t'] || flags['v'];
    each_input(argc, argv, copy);
    return finish();
}
