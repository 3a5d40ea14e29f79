#include "common/tool.h"
#include <wchar.h>

enum { LINES, WORDS, CHARACTERS, BYTES, LONGEST, KINDS };

static const char letters[] = "lwmcL";
static const struct syntax syntax = {"[-clLmw] [FILE]...", letters,
                                     "lines=l words=w chars=m bytes=c max-line-length=L"};

static long totals[KINDS];
static int width = 1;
static bool shows_names;

static void report(const long *counts, const char *name) {
    const char *gap = "";
    for (int kind = 0; kind < KINDS; kind++) {
        if (flags[letters[kind]]) {
            printf("%s%*ld", gap, width, counts[kind]);
            gap = " ";
        }
    }
    printf(shows_names ? " %s\n" : "\n", name);
}

static void count(FILE *input, const char *name) {
    static unsigned char buffer[16 * 1024];
    long counts[KINDS] = {0}, column = 0;
    bool is_in_word = false, is_utf8 = MB_CUR_MAX > 1, reads_text = flags['w'] || flags['m'] || flags['L'];
    ssize_t length;
    while ((length = read(fileno(input), buffer, sizeof buffer)) > 0) {
        counts[BYTES] += length;
        for (unsigned char *next = buffer; flags['l'] && (next = memchr(next, '\n', buffer + length - next)); next++)
            counts[LINES]++;
        for (int i = 0; reads_text && i < length; i++) {
            int byte = buffer[i];
            if (is_utf8 && (byte & 0xc0) == 0x80)
                continue;
            counts[CHARACTERS]++;
            if (byte > ' ' && (byte < 0x7f || (is_utf8 && byte > 0x7f))) {
                counts[WORDS] += !is_in_word;
                is_in_word = true;
                column++;
            } else if (isspace(byte)) {
                is_in_word = false;
                column = byte == ' ' ? column + 1 : byte == '\t' ? (column | 7) + 1 : 0;
            }
            if (column > counts[LONGEST])
                counts[LONGEST] = column;
        }
    }
    if (length < 0)
        complain("%s: %m", shown(name));
    report(counts, name);
    for (int kind = 0; kind < KINDS; kind++)
        totals[kind] = kind != LONGEST               ? totals[kind] + counts[kind]
                       : counts[kind] > totals[kind] ? counts[kind]
                                                     : totals[kind];
}

/* The columns are wide enough for the total size, which a pipe does not tell. */
static int width_for(int argc, char **argv) {
    long size = 0;
    int least = 1;
    for (int i = optind; i == optind || i < argc; i++) {
        struct stat status;
        if ((i < argc && strcmp(argv[i], "-") != 0 ? stat(argv[i], &status) : fstat(STDIN_FILENO, &status)) != 0)
            continue;
        if (S_ISREG(status.st_mode))
            size += status.st_size;
        else
            least = 7;
    }
    int digits = snprintf(NULL, 0, "%ld", size);
    return digits > least ? digits : least;
}

int main(int argc, char **argv) {
    int columns = 0;
    read_flags(argc, argv, &syntax);
    for (int kind = 0; kind < KINDS; kind++)
        columns += flags[letters[kind]] != NULL;
    if (columns == 0)
        flags['l'] = flags['w'] = flags['c'] = "";
    if (columns != 1 || argc - optind > 1)
        width = width_for(argc, argv);
    shows_names = optind < argc;
    each_input(argc, argv, count);
    if (argc - optind > 1)
        report(totals, "total");
    return finish();
}
