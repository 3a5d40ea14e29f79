// Basic and extended regular expressions: the longest of the leftmost matches, groups, and errors.
#include <locale.h>
#include <regex.h>
#include <stdio.h>

#define E REG_EXTENDED

static const struct {
    const char *pattern, *text;
    int flags, run_flags;
} cases[] = {
    {"a*", "baaa"}, {"ab*c", "xabbbcy"}, {"\\(a*\\)b\\1", "aabaa"}, {"a\\{2,3\\}", "aaaa"}, {"a+", "aa+"},
    {"a\\+\\|b\\?c", "xbc"}, {"*a", "b*a"}, {"\\(*a\\)", "*a"}, {"a^b$c", "a^b$c"}, {"\\(^a\\)", "ab"}, {"^*", "*"},
    {"\\<is\\>", "this is"}, {"\\w\\+\\W\\s", "-ab_1- "}, {"a\\Bb\\b", "abc ab"}, {"\\(.\\)\\(.\\)\\2\\1", "xabba"},
    {"a|ab|abc", "abcd", E}, {"(a|ab)(c|bcd)", "abcd", E}, {"(a*)*", "b", E}, {"(a*)+", "aab", E},
    {"(a|b)*c", "abac", E}, {"(a)|(b)", "b", E}, {"(a*)*b", "aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaac", E},
    {"([0-9]{1,3}\\.){3}[0-9]{1,3}", "at 10.0.12.255.", E}, {"x{0}y", "xy", E}, {"a{,2}", "aaa", E}, {"()", "a", E},
    {"(ab){2,}", "abababa", E}, {"a||b", "b", E}, {"a)", "a)", E}, {"(.*)=(.*)", "a=b=c", E}, {"a+?", "aaa", E},
    {"^([a-z]+)@([a-z]+)\\.(com|org)$", "me@site.org", E}, {"(x?)(y?)z", "yz", E}, {"(a|b|c){2}(d)?", "cab", E},
    {"[]a]+", "a]b", E}, {"[^]a]+", "a]bc", E}, {"[a-]+", "b-a", E}, {"[[:upper:][:digit:]]+", "aB1c", E},
    {"[[.-.][=a=]]+", "-a", E}, {"[\\n]+", "\nn\\", E}, {"[a-c]+X", "ABCx", E | REG_ICASE},
    {"(a)\\1", "aA", E | REG_ICASE}, {"^b$", "a\nb\nc", REG_NEWLINE}, {"a.b", "a\nb"}, {"a.b", "a\nb", REG_NEWLINE},
    {"a[^x]b", "a\nb", REG_NEWLINE}, {"^a", "a", 0, REG_NOTBOL}, {"a$", "a", 0, REG_NOTEOL}, {"", "a"}, {"$", "ab"},
    {"п.и", "привет"}, {"ПРИ\\w*", "привет!", REG_ICASE}, {"[^п][[:alpha:]]", "привет"},
    {"(a", "", E}, {"\\(a"}, {"a\\)"}, {"[a"}, {"["}, {"[[:foo:]]"}, {"[z-a]"}, {"a\\"}, {"\\1"}, {"a{2,1}", "", E},
    {"a{1", "", E}, {"a\\{x\\}"}, {"*a", "", E}, {"a|+", "", E}, {"a{99999}", "", E},
};

int main(void) {
    setlocale(LC_ALL, "C.UTF-8");
    for (int i = 0; i < sizeof cases / sizeof *cases; i++) {
        regex_t regex;
        regmatch_t groups[5];
        char message[64];
        printf("%s:", cases[i].pattern);
        int error = regcomp(&regex, cases[i].pattern, cases[i].flags);
        if (!error) {
            error = regexec(&regex, cases[i].text, 5, groups, cases[i].run_flags);
            for (int j = 0; !error && j <= regex.re_nsub; j++)
                printf(" (%d,%d)", groups[j].rm_so, groups[j].rm_eo);
            regfree(&regex);
        }
        regerror(error, NULL, message, sizeof message);
        printf(" %s\n", message);
    }
}
