// fnmatch, glob, basename and dirname.
#define _GNU_SOURCE
#include <fcntl.h>
#include <fnmatch.h>
#include <glob.h>
#include <libgen.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

static void expand(const char *pattern, int flags) {
    glob_t found = {.gl_offs = 2};
    printf("%s: %d", pattern, glob(pattern, flags, NULL, &found));
    for (size_t i = 0; i < found.gl_pathc; i++)
        printf(" %s", found.gl_pathv[found.gl_offs + i]);
    putchar('\n');
    globfree(&found);
}

int main(void) {
    const char *patterns[] = {"*",    "*.c",   "?.?", "a*b*c", "[a-c]*", "[!a]*",   "[[:upper:]]*", "\\*", "[",
                              "*/*c", "d?b.c", "d",   ".*",    "[]*]",   "+(a|b)*", "!(*.c)",       "?(d/)@(a|b).c"};
    const char *names[] = {"", "a.c", "A.C", ".a.c", "d/b.c", "d/.c", "abxbc", "*", "[", "\\x"};
    const int flags[] = {0, FNM_PATHNAME, FNM_PERIOD, FNM_PATHNAME | FNM_PERIOD, FNM_NOESCAPE, FNM_CASEFOLD,
                         FNM_LEADING_DIR, FNM_EXTMATCH};
    for (int i = 0; i < COUNT(patterns); i++) {
        for (int j = 0; j < COUNT(flags); j++) {
            for (int k = 0; k < COUNT(names); k++)
                putchar(fnmatch(patterns[i], names[k], flags[j]) ? '.' : 'x');
            putchar(' ');
        }
        puts(patterns[i]);
    }

    const char *files[] = {"b.c", "a.c", ".hidden", "d/x.c", "d/y.h", "e/x.c"};
    mkdir("d", 0755);
    mkdir("e", 0755);
    for (int i = 0; i < COUNT(files); i++)
        close(creat(files[i], 0644));
    const char *searches[] = {"*", "*/*.c", "*/", ".*", "./[ab].c", "a.c", "none*", "d/../?.c", "a\\.c", "a.c/*"};
    for (int i = 0; i < COUNT(searches); i++)
        expand(searches[i], 0);
    expand("*", GLOB_MARK | GLOB_DOOFFS);
    expand("none*", GLOB_NOCHECK);
    expand("{e,d}/*.{c,h}", GLOB_BRACE);
    expand("none/*", GLOB_ERR);

    const char *paths[] = {"/usr/lib", "/usr/", "usr", "/", ".", "..", "", "a//b//", "//", "///a", "//a", "a/"};
    for (int i = 0; i < COUNT(paths); i++) {
        char one[16], other[16];
        printf("'%s' '%s' '%s'\n", paths[i], dirname(strcpy(one, paths[i])), basename(strcpy(other, paths[i])));
    }
}
