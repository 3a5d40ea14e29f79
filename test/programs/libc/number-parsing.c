#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>

int main(void) {
    const char *integers[] = {"",
                              " +12a",
                              "-0x1F",
                              "0x",
                              "0b1",
                              "077",
                              "zz",
                              "- 1",
                              "9223372036854775807",
                              "9223372036854775808",
                              "-9223372036854775808",
                              "-9223372036854775809",
                              "18446744073709551616",
                              "-18446744073709551615"};
    for (int index = 0; index < 14; index++) {
        for (const int *base = (int[]){0, 10, 16, 36, -1}; *base >= 0; base++) {
            char *end;
            errno = 0;
            long value = strtol(integers[index], &end, *base);
            printf("%ld %d %td", value, errno, end - integers[index]);
            errno = 0;
            unsigned long bits = strtoul(integers[index], NULL, *base);
            printf(" %lu %d; ", bits, errno);
        }
        printf("%d\n", atoi(integers[index]));
    }
    const char *floats[] = {"",
                            "-",
                            " -1.5e2x",
                            "1e",
                            "1e+",
                            ".e1",
                            "5.",
                            "0x",
                            "0x.8",
                            "0X1P-1074",
                            "0x1p-1075",
                            "0x1.00000000000008p0",
                            "0x1.00000000000018p0",
                            "1e308",
                            "1e309",
                            "1e-320",
                            "1e-400",
                            "1e99999999999",
                            "0e999999",
                            "-0",
                            "infinit",
                            "-InfinitY",
                            "nan(a_1)b",
                            "nan(",
                            "-nan",
                            "1.00000005960464477539062500001",
                            "3.4028235677973366e38",
                            "2.2250738585072011e-308",
                            "9007199254740993",
                            "1.4e-45",
                            NULL};
    for (const char **text = floats; *text; text++) {
        char *end;
        errno = 0;
        double value = strtod(*text, &end);
        printf("[%s] %.17g %d %td", *text, value, errno, end - *text);
        errno = 0;
        value = strtof(*text, NULL);
        printf(" %.9g %d\n", value, errno);
    }
    wchar_t *end;
    long value = wcstol(L"  -0x10я", &end, 0);
    printf("%ld %x %g %" PRIuMAX "\n", value, *end, wcstod(L"2.5e1", NULL), strtoumax("77", NULL, 8));
    double values[] = {0, 1.5, -123.456, 0.00123, 9.876, 1e15, 1.0 / 0};
    for (int index = 0; index < 7; index++) {
        for (int digits = -1; digits < 5; digits += 2) {
            int point, negative;
            char buffer[40], *text = ecvt(values[index], digits, &point, &negative);
            if (digits > 0)
                printf("[%s] %d %d ", text, point, negative);
            text = fcvt(values[index], digits, &point, &negative);
            printf("[%s] %d %d %s; ", text, point, negative, gcvt(values[index], digits + 2, buffer));
        }
        putchar('\n');
    }
    printf("%s %ld %d %ld\n", l64a(123456), a64l("zzzzz1"), div(-7, 2).rem, ldiv(-7, 2).quot);
}
