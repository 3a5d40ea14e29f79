#include "common/files.h"
#include <fnmatch.h>
#include <regex.h>

static const struct syntax syntax = {
    "[-EFGHILRabchilnoqrsvwx] [-A|-B|-C LINES] [-m COUNT] [-e PATTERNS | -f FILE | PATTERNS] [FILE]...",
    "A:B:C:EFGHILRabce:f:hilm:noqrsvwx",
    "after-context:A before-context:B context:C extended-regexp=E fixed-strings=F basic-regexp=G with-filename=H "
    "files-without-match=L text=a byte-offset=b count=c regexp:e file:f no-filename=h ignore-case=i "
    "files-with-matches=l max-count:m line-number=n only-matching=o quiet=q silent=q recursive=r no-messages=s "
    "invert-match=v word-regexp=w line-regexp=x color?K colour?K include:N exclude:X",
    2};

struct line {
    struct text text;
    long number, offset;
};

static struct text pattern_lines;
static regex_t *patterns;
static size_t pattern_count;
static long lines_before, lines_after, max_count = LONG_MAX;
static bool shows_names, has_selected, has_context, colours;

static void add_patterns(FILE *input, const char *name) {
    if (!input)
        exit(exit_status);
    for (struct text line = {0}; read_line(input, &line, '\n'); add_byte(&pattern_lines, '\n'))
        add_bytes(&pattern_lines, line.bytes, line.length);
    close_input(input, name);
}

static void add_pattern(const char *pattern) {
    add_bytes(&pattern_lines, pattern, strlen(pattern));
    add_byte(&pattern_lines, '\n');
}

static void compile(const char *pattern) {
    struct text source = {0};
    add_bytes(&source, "", 0);
    for (const char *next = pattern; *next; next++) {
        bool is_plain_brace = flags['E'] && *next == '{' && !isdigit(next[1]) && next[1] != ',';
        if (flags['F'] ? strchr("\\.*[^$", *next) != NULL : is_plain_brace && (next == pattern || next[-1] != '\\'))
            add_byte(&source, '\\');
        add_byte(&source, *next);
    }
    regex_t regex;
    int options = flags['i'] ? REG_ICASE : 0;
    int error = regcomp(&regex, flags['F'] ? source.bytes : pattern, options | (flags['E'] ? REG_EXTENDED : 0));
    /* A brace that starts no count stands for itself. */
    if (error && flags['E'])
        error = regcomp(&regex, source.bytes + strspn(source.bytes, "*+?"), options | REG_EXTENDED);
    if (error) {
        char message[80];
        regerror(error, &regex, message, sizeof message);
        die("%s", message);
    }
    APPEND(patterns, pattern_count, regex);
    free(source.bytes);
}

static bool is_word_byte(char byte) {
    return isalnum(byte) || byte == '_' || byte < 0;
}

static bool find_one(const regex_t *pattern, const struct text *line, int from, regmatch_t *match) {
    for (; from <= (int)line->length; from = match->rm_so + 1) {
        *match = (regmatch_t){from, line->length};
        if (regexec(pattern, line->bytes, 1, match, REG_STARTEND) != 0)
            return false;
        if (flags['x'])
            return match->rm_so == 0 && match->rm_eo == (int)line->length;
        bool starts_word = match->rm_so == 0 || !is_word_byte(line->bytes[match->rm_so - 1]);
        if (!flags['w'] || (starts_word && !is_word_byte(line->bytes[match->rm_eo])))
            return true;
    }
    return false;
}

/* The leftmost and longest match of any pattern. */
static bool find(const struct text *line, int from, regmatch_t *best) {
    *best = (regmatch_t){INT_MAX, -1};
    regmatch_t match;
    for (size_t i = 0; i < pattern_count; i++)
        if (find_one(&patterns[i], line, from, &match) &&
            (match.rm_so == best->rm_so ? match.rm_eo > best->rm_eo : match.rm_so < best->rm_so))
            *best = match;
    return best->rm_eo >= 0;
}

static void paint(const char *colour, const char *bytes, int length) {
    if (colours)
        printf("\33[%sm\33[K%.*s\33[m\33[K", colour, length, bytes);
    else
        fwrite(bytes, 1, length, stdout);
}

static void print_field(const char *colour, const char *text, char separator) {
    paint(colour, text, strlen(text));
    paint("36", &separator, 1);
}

static void print_prefix(const char *name, long number, long offset, char separator) {
    char digits[24];
    if (shows_names)
        print_field("35", name, separator);
    if (flags['n'] && sprintf(digits, "%ld", number))
        print_field("32", digits, separator);
    if (flags['b'] && sprintf(digits, "%ld", offset))
        print_field("32", digits, separator);
}

static void print_line(const char *name, const struct line *line, char separator) {
    int done = 0;
    regmatch_t match;
    if (!flags['o'])
        print_prefix(name, line->number, line->offset, separator);
    for (int from = 0; (flags['o'] || colours) && find(&line->text, from, &match);) {
        from = match.rm_eo + (match.rm_eo == match.rm_so);
        if (match.rm_eo == match.rm_so)
            continue;
        if (flags['o'])
            print_prefix(name, line->number, line->offset + match.rm_so, separator);
        else
            fwrite(line->text.bytes + done, 1, match.rm_so - done, stdout);
        paint("01;31", line->text.bytes + match.rm_so, match.rm_eo - match.rm_so);
        done = match.rm_eo;
        if (flags['o'])
            putchar('\n');
    }
    if (!flags['o'])
        write_line(line->text.bytes + done, line->text.length - done, '\n');
}

/* Prints a selected line after the context before it. `recent` is a ring of the latest lines. */
static void print_selected(const char *name, const struct line *recent, long number, long last_printed) {
    static bool has_printed;
    long first = number - lines_before > last_printed ? number - lines_before : last_printed + 1;
    if (has_context && has_printed && (first > last_printed + 1 || last_printed == 0))
        puts("--");
    has_printed = true;
    for (; first <= number; first++)
        print_line(name, &recent[first % (lines_before + 1)], first == number ? ':' : '-');
}

/* Returns how many lines were selected. */
static long scan(FILE *input, const char *name, struct line *recent) {
    long count = 0, offset = 0, last_printed = 0, context_end = 0;
    bool is_binary = false, lists = flags['l'] || flags['L'];
    for (long number = 1; count < max_count || number <= context_end; number++) {
        struct line *line = &recent[number % (lines_before + 1)];
        if (!read_line(input, &line->text, '\n'))
            break;
        line->number = number;
        line->offset = offset;
        offset += line->text.length + 1;
        is_binary |= !flags['a'] && strlen(line->text.bytes) < line->text.length;
        if (is_binary && flags['I'])
            return 0;
        if (count == max_count || find(&line->text, 0, &(regmatch_t){0}) == (flags['v'] != NULL)) {
            if (number <= context_end) {
                print_line(name, line, '-');
                last_printed = number;
            }
            continue;
        }
        count++;
        if (flags['q'])
            exit(0);
        if (flags['c'] && !lists)
            continue;
        if (is_binary && !lists) {
            fflush(stdout);
            fprintf(stderr, "%s: %s: binary file matches\n", program_invocation_name, name);
        }
        if (is_binary || lists)
            break;
        print_selected(name, recent, number, last_printed);
        last_printed = number;
        context_end = number + lines_after;
    }
    return count;
}

static void report_unreadable(const char *name) {
    if (!flags['s'])
        complain("%s: %m", name);
    exit_status = syntax.failure;
}

static void search_file(const char *path) {
    static struct line *recent;
    bool is_standard = strcmp(path, "-") == 0;
    const char *name = is_standard ? "(standard input)" : path;
    if ((flags['N'] && fnmatch(flags['N'], basename(path), 0) != 0) ||
        (flags['X'] && fnmatch(flags['X'], basename(path), 0) == 0))
        return;
    FILE *input = is_standard ? stdin : fopen(path, "r");
    if (!input)
        return report_unreadable(name);
    if (!recent)
        recent = calloc(lines_before + 1, sizeof *recent);
    if (!recent)
        die("memory exhausted");
    long count = scan(input, name, recent);
    if (ferror(input))
        report_unreadable(name);
    clearerr(input);
    close_input(input, name);
    has_selected |= count > 0;
    if (count ? flags['l'] : flags['L'])
        puts(name);
    if (flags['c'] && !flags['l'] && !flags['L'])
        printf("%s%s%ld\n", shows_names ? name : "", shows_names ? ":" : "", count);
}

/* An empty path is the working folder. */
static void search(const char *path) {
    struct names names;
    if (!(flags['r'] || flags['R']) || (*path && !is_folder(path)))
        return search_file(path);
    if (!list_folder(*path ? path : ".", &names))
        return report_unreadable(path);
    shows_names = !flags['h'];
    for (size_t i = 0; i < names.count; i++) {
        struct stat status;
        char *child = join_path(path, names.items[i]);
        if ((flags['R'] ? stat : lstat)(child, &status) == 0 && (S_ISREG(status.st_mode) || S_ISDIR(status.st_mode)))
            search(child);
        free(child);
    }
    free_names(&names);
}

static long context_length(int letter) {
    const char *text = flags[letter] ? flags[letter] : flags['C'];
    has_context |= text && !flags['o'];
    if (text && (!*text || text[strspn(text, "0123456789")]))
        die("%s: invalid context length argument", text);
    return text && !flags['o'] ? atol(text) : 0;
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        if (letter == 'e')
            add_pattern(optarg);
        if (letter == 'f')
            add_patterns(open_input(optarg, NULL), optarg);
    }
    if (!flags['e'] && !flags['f']) {
        if (optind == argc) {
            fprintf(stderr, "Usage: grep [OPTION]... PATTERNS [FILE]...\nTry 'grep --help' for more information.\n");
            return syntax.failure;
        }
        add_pattern(argv[optind++]);
    }
    for (char *rest = pattern_lines.bytes; rest && *rest;)
        compile(strsep(&rest, "\n"));
    lines_before = context_length('B');
    lines_after = context_length('A');
    if (flags['m'])
        max_count = parse_count(flags['m'], "invalid max count");
    colours = flags['K'] && (strcmp(flags['K'], "always") == 0 || (*flags['K'] != 'n' && isatty(STDOUT_FILENO)));
    shows_names = flags['H'] || (argc - optind > 1 && !flags['h']);
    if (optind == argc)
        search(flags['r'] || flags['R'] ? "" : "-");
    for (int i = optind; i < argc; i++)
        search(argv[i]);
    return finish() ? exit_status : !has_selected;
}
