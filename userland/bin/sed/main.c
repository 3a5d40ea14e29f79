#include "common/files.h"
#include "sed/script.h"

static const struct syntax syntax = {
    "[-nEsz] [-i[SUFFIX]] [-e SCRIPT | -f FILE | SCRIPT] [FILE]...", "e:Ef:i::nrsuz",
    "expression:e file:f regexp-extended=E in-place?i quiet=n silent=n separate=s unbuffered=u null-data=z"};

static struct text script;
static struct piece {
    size_t start;
    const char *file;
} *pieces;
static size_t piece_count;

static void add_piece(const char *text, const char *file) {
    APPEND(pieces, piece_count, (struct piece){script.length + (piece_count > 0), file});
    if (piece_count > 1)
        add_byte(&script, '\n');
    add_bytes(&script, text, strlen(text));
}

static void add_file(const char *name) {
    struct text text = {0};
    FILE *input = open_input(name, "couldn't open file %s: %m");
    if (!input)
        exit(exit_status);
    add_piece(read_line(input, &text, '\0') ? text.bytes : "", name);
    close_input(input, name);
}

static const char *describe_place(size_t offset) {
    size_t index = 0;
    int line = 1;
    while (index + 1 < piece_count && pieces[index + 1].start < offset)
        index++;
    if (!pieces[index].file)
        return formatted("-e expression #%zu, char %zu", index + 1, offset - pieces[index].start);
    for (size_t i = pieces[index].start; i + 1 < offset; i++)
        line += script.bytes[i] == '\n';
    return formatted("file %s line %d", pieces[index].file, line);
}

/* The result goes to a new file, which then takes the name. */
static bool edit_in_place(char *name) {
    struct stat status;
    if (stat(name, &status) != 0)
        return edit(&name, 1, stdout);
    if (!S_ISREG(status.st_mode)) {
        complain("couldn't edit %s: not a regular file", name);
        exit_status = 4;
        return true;
    }
    char *temporary = formatted("%s.sedXXXXXX", name);
    FILE *output = fdopen(mkstemp(temporary), "w");
    if (!output)
        die("couldn't open temporary file %s: %m", temporary);
    fchmod(fileno(output), status.st_mode & ALLPERMS);
    bool goes_on = edit(&name, 1, output);
    if (fclose(output) != 0 || (*flags['i'] && rename(name, formatted("%s%s", name, flags['i'])) != 0) ||
        rename(temporary, name) != 0)
        die("couldn't write %s: %m", name);
    return goes_on;
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        if (letter == 'e')
            add_piece(optarg, NULL);
        if (letter == 'f')
            add_file(optarg);
    }
    if (piece_count == 0) {
        require_operands(argc, argv, 1, INT_MAX);
        add_piece(argv[optind++], NULL);
    }
    if (strncmp(script.bytes, "#n\n", 3) == 0)
        flags['n'] = "";
    parse_script(script.bytes, describe_place);
    if (optind == argc && flags['i'])
        die("no input files");
    if (optind == argc)
        edit((char *[]){"-"}, 1, stdout);
    int batch = flags['i'] || flags['s'] ? 1 : argc - optind;
    for (int i = optind; i < argc && (flags['i'] ? edit_in_place(argv[i]) : edit(argv + i, batch, stdout));)
        i += batch;
    return finish();
}
