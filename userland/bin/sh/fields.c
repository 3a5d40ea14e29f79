/* The last steps of expansion: splitting into fields, matching file names, and removing quotes. */
#include "expansion.h"
#include <glob.h>

const char *field_separators(void) {
    const char *separators = get_variable("IFS");
    return separators ? separators : " \t\n";
}

static char *join_range(const struct expansion *expansion, size_t start, size_t end, bool as_pattern) {
    struct text text = {0};
    for (size_t index = start; index < end; index++) {
        char c = expansion->characters.bytes[index];
        enum origin origin = expansion->origins.bytes[index];
        if (origin == QUOTED && as_pattern && strchr("\\*?[]!^-", c))
            add_char(&text, '\\');
        if (origin <= QUOTED)
            add_char(&text, c);
    }
    return finish_text(&text, &scratch);
}

static void discard(struct expansion *expansion) {
    free(expansion->characters.bytes);
    free(expansion->origins.bytes);
}

char *join_expansion(struct expansion *expansion, bool as_pattern) {
    char *string = join_range(expansion, 0, expansion->characters.length, as_pattern);
    discard(expansion);
    return string;
}

static bool is_pattern(const struct expansion *expansion, size_t start, size_t end) {
    bool has_bracket = false;
    for (size_t index = start; index < end; index++) {
        char c = expansion->origins.bytes[index] < QUOTED ? expansion->characters.bytes[index] : 0;
        if (c == '*' || c == '?' || (c == ']' && has_bracket))
            return true;
        has_bracket |= c == '[';
    }
    return false;
}

static void add_field(const struct expansion *expansion, size_t start, size_t end, struct strings *fields) {
    glob_t matches;
    if (options.noglob || !is_pattern(expansion, start, end) ||
        glob(join_range(expansion, start, end, true), 0, NULL, &matches) != 0) {
        add_item(fields, join_range(expansion, start, end, false));
        return;
    }
    for (char **path = matches.gl_pathv; *path; path++)
        add_item(fields, copy_into(&scratch, *path, strlen(*path)));
    globfree(&matches);
}

/* A run of blanks in IFS is one separator, together with one other character of IFS that is in it. */
void split_expansion(struct expansion *expansion, struct strings *fields) {
    const char *separators = NULL;
    size_t start = 0, length = expansion->characters.length;
    bool follows_blanks = false;
    for (size_t index = 0; index < length; index++) {
        char c = expansion->characters.bytes[index];
        enum origin origin = expansion->origins.bytes[index];
        if (origin == SUBSTITUTED && !separators)
            separators = field_separators();
        if (origin != FIELD_END && (origin != SUBSTITUTED || !strchr(separators, c)))
            continue;
        bool is_blank = origin == FIELD_END || isspace((unsigned char)c), has_field = index > start;
        if (has_field || (!is_blank && !follows_blanks))
            add_field(expansion, start, index, fields);
        follows_blanks = is_blank && (has_field || follows_blanks);
        start = index + 1;
    }
    if (length > start)
        add_field(expansion, start, length, fields);
    discard(expansion);
}
