// Options: permutation, abbreviations and the messages for mistakes.
#include <getopt.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

static int flag;
static const struct option names[] = {{"add", required_argument, NULL, 'A'},
                                      {"append", no_argument, NULL, 'P'},
                                      {"color", optional_argument, NULL, 'C'},
                                      {"verbose", no_argument, &flag, 7},
                                      {0}};

static void parse(char style, const char *letters, const char *line) {
    char copy[128], *argv[16] = {"prog"};
    int argc = 1, index = -1, letter;
    for (char *word = strtok(strcpy(copy, line), " "); word; word = strtok(NULL, " "))
        argv[argc++] = word;
    printf("== %s / %s\n", letters, line);
    optind = 0;
    __typeof__(getopt_long) *next = style == 'l' ? getopt_long : getopt_long_only;
    while ((letter = style == 's' ? getopt(argc, argv, letters) : next(argc, argv, letters, names, &index)) != -1)
        printf("%d '%s' optind=%d optopt=%d index=%d flag=%d\n", letter, optarg ? optarg : "", optind,
               letter == '?' || letter == ':' ? optopt : 0, index, flag);
    for (int i = 1; i < argc; i++)
        printf("%s%s ", i == optind ? "| " : "", argv[i]);
    printf("optind=%d\n", optind);
}

int main(void) {
    setvbuf(stdout, NULL, _IONBF, 0);
    dup2(1, 2);
    parse('s', "ab:c::", "-a x -bvalue y -b next -c -cz - z");
    parse('s', "ab:", "x -ab 1 y -- -a z");
    parse('s', "ab:", "-xa -b");
    parse('s', ":ab:", "-x -b");
    parse('s', "+ab:", "-a x -a");
    parse('s', "-ab:", "x -a y -- z");
    parse('s', "a", "--long");
    parse('s', "a", "x y");
    parse('l', "a", "--add 1 x --add=2 --app --color --col=red --verbose -a");
    parse('l', "a", "--a --nothing=1 --append=1 --add");
    parse('o', "ax", "-a -add 1 -verb -xa -q");
}
