#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static FILE *input(const char *text) {
    return fmemopen((char *)text, strlen(text), "r");
}

static void show_rest(FILE *stream) {
    char rest[64] = "";
    fgets(rest, sizeof rest, stream);
    printf(" rest [%s]\n", rest);
    fclose(stream);
}

int main(void) {
    const char *integers[] = {"42x",
                              " -17",
                              "+",
                              "-x",
                              "0x1fz",
                              "0x",
                              "0xg",
                              "017 8",
                              "089",
                              "  ",
                              "(nil)",
                              "99999999999999999999",
                              "-99999999999999999999",
                              "-1"};
    const char *integer_formats[] = {"%ld", "%li", "%lx", "%lu", "%lo", "%2li", "%p"};
    for (int text = 0; text < 14; text++) {
        for (int format = 0; format < 7; format++) {
            long value = 7;
            FILE *stream = input(integers[text]);
            int count = fscanf(stream, integer_formats[format], &value);
            printf("%s of [%s]: %d %ld", integer_formats[format], integers[text], count, value);
            show_rest(stream);
        }
    }
    const char *floats[] = {"1.5e3x", "1e",     "1e+z",  ".5",        ".",     "-.e1",   "0x1.8p1",
                            "0x",     "0x1e+2", "inf",   "INFINITYx", "infix", "nan(1)", "-nanx",
                            "nope",   "1.2.3",  "1e5e6", "00x1",      "-",     "3,14"};
    for (int text = 0; text < 20; text++) {
        for (int narrow = 0; narrow < 2; narrow++) {
            double value = 7;
            FILE *stream = input(floats[text]);
            int count = fscanf(stream, narrow ? "%3lf" : "%lg", &value);
            printf("[%s]: %d %g", floats[text], count, value);
            show_rest(stream);
        }
    }
    const char *sets[] = {"%[a-c]", "%[^,]", "%[]a-]", "%[^]z]", "%2[a-z]", "%[0-9]",
                          "%[c-a]", "%3c",   "%s",     "%[a",    "ab%s"};
    for (int format = 0; format < 11; format++) {
        char text[20] = "";
        FILE *stream = input("a-]bc,d z");
        int count = fscanf(stream, sets[format], text);
        printf("%s: %d [%s]", sets[format], count, text);
        show_rest(stream);
    }
    int a = 0, b = 0, used = 0, count;
    signed char tiny;
    short half;
    float single;
    long double extended;
    char *made, *other, c, word[20];
    count = sscanf("1 2 3%  x", "%d %*d %d%% %n%c", &a, &b, &used, &c);
    printf("%d %d %d %d %c\n", count, a, b, used, c);
    count = sscanf("300 70000 0.1 2.5", "%hhd %hd %f %Lf", &tiny, &half, &single, &extended);
    printf("%d %d %d %a %Lg\n", count, tiny, half, single, extended);
    count = sscanf("5 6", "%2$d %1$d", &a, &b);
    printf("%d %d %d\n", count, a, b);
    count = sscanf("hello wor,ld", "%ms %m[^,]", &made, &other);
    printf("%d %s %s\n", count, made, other);
    printf("%d %d %d %d %d %d\n", sscanf("", "%d", &a), sscanf("", " "), sscanf("1", "%*d %d", &a), sscanf("a", "b"),
           sscanf("", "b"), sscanf("1", "%d %d", &a, &b));
    setlocale(LC_ALL, "C.UTF-8");
    wchar_t wide[20], letter;
    count = sscanf("привет я", "%3ls%s %lc", wide, word, &letter);
    printf("%d %ls %s %lc\n", count, wide, word, letter);
    count = swscanf(L"12 мир дом! 2.5", L"%d %s %l[а-я]!%f", &a, word, wide, &single);
    printf("%d %d %s %ls %g\n", count, a, word, wide, single);
}
