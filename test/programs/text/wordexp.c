// The shell's expansions, as a library function.
#include <stdio.h>
#include <stdlib.h>
#include <wordexp.h>

static void expand(const char *text, int flags) {
    wordexp_t words;
    int error = wordexp(text, &words, flags);
    printf("%s: %d", text, error);
    for (size_t i = 0; !error && i < words.we_wordc; i++)
        printf(" [%s]", words.we_wordv[i]);
    putchar('\n');
    if (!error)
        wordfree(&words);
}

int main(void) {
    const char *texts[] = {"a  'b c' \"$TWO\" $TWO", "~/x ${NONE:-other}", "$((2 * (3 + 4))) $(echo x y)", "*.txt", "",
                           "a | b", "'open", "a\\;b"};
    setenv("TWO", "one two", 1);
    fclose(fopen("note.txt", "w"));
    for (int i = 0; i < sizeof texts / sizeof *texts; i++)
        expand(texts[i], 0);
    expand("`date`", WRDE_NOCMD);
    expand("$NONE", WRDE_UNDEF);
}
