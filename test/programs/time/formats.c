// strftime, strptime and the calendar beneath them.
#define _GNU_SOURCE
#include <errno.h>
#include <stdio.h>
#include <time.h>

static void print_all(const char *style, time_t moment) {
    for (const char *letter = "aAbBcCdDeFgGhHIjklmMpPrRsStTuUVwWxXyYzZ%Q"; *letter; letter++) {
        char format[16], text[80];
        sprintf(format, "%%%s%c", style, *letter);
        strftime(text, sizeof text, format, gmtime(&moment));
        printf("%s|", text);
    }
    putchar('\n');
}

static void parse(const char *text, const char *format) {
    struct tm t = {0};
    const char *rest = strptime(text, format, &t);
    if (rest)
        printf("%d-%d-%d %d:%d:%d w%d y%d %ld '%s'\n", t.tm_year, t.tm_mon, t.tm_mday, t.tm_hour, t.tm_min, t.tm_sec,
               t.tm_wday, t.tm_yday, t.tm_gmtoff, rest);
    else
        printf("'%s' is not %s\n", text, format);
}

int main(void) {
    const time_t moments[] = {0, -1, 951782400, 1104537600, 1230508800, 1709211909, 4107542400, -62135596800, 1e12};
    const char *styles[] = {"-", "_", "0", "^", "#", "6", "-6", "_6", "06", "E", "O"};
    for (int i = 0; i < sizeof moments / sizeof *moments; i++) {
        print_all("", moments[i]);
        printf("%d %s", timegm(gmtime(&moments[i])) == moments[i], ctime(&moments[i]));
    }
    for (int i = 0; i < sizeof styles / sizeof *styles; i++)
        print_all(styles[i], 1704423845);

    char small[5];
    time_t far = 1L << 60;
    printf("%zu %zu\n", strftime(small, 5, "%Y", gmtime(moments)), strftime(small, 4, "%Y", gmtime(moments)));
    struct tm *result = gmtime(&far);
    printf("%d %d %g\n", result == NULL, errno == EOVERFLOW, difftime(3, 10));

    parse("2024-02-29 13:05:09 rest", "%F %T");
    parse("thursday 1 JAN 70", "%A %d %b %y");
    parse("12:30 am", "%I:%M %p");
    parse("07:01:02 PM +05:30", "%r %z");
    parse("2023 200", "%Y %j");
    parse("2023 10 3", "%Y %U %w");
    parse("20240131", "%Y%m%d");
    parse("19 05", "%C %y");
    parse("1700000000", "%s");
    parse("Mon Jul  8 01:02:03 2019", "%c");
    parse("13/01/20", "%D");
    parse("25:00", "%R");
}
