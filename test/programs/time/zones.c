// Local time under POSIX rules and under the names of zones, there and back.
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static void show(time_t moment) {
    char text[80];
    struct tm local = *localtime(&moment);
    strftime(text, sizeof text, "%F %T %z %Z", &local);
    printf("  %s summer=%d back=%d\n", text, local.tm_isdst, mktime(&local) == moment);
}

static void make(int month, int day, int hour, int is_summer) {
    struct tm local = {.tm_year = 124, .tm_mon = month, .tm_mday = day, .tm_hour = hour, .tm_isdst = is_summer};
    time_t moment = mktime(&local);
    printf("  %ld %d %s", moment, local.tm_isdst, asctime(&local));
}

int main(void) {
    const char *zones[] = {"", "UTC", "UTC0", "PST8PDT", "MSK-3", "GMT+8", "CET-1CEST,M3.5.0,M10.5.0/3", "<+0545>-5:45",
                           "AEST-10AEDT,M10.1.0,M4.1.0/3", "AAA3BBB,J60,300/1:30", "Asia/Tokyo", ":Asia/Shanghai",
                           "Europe/Moscow", "America/Los_Angeles", "Asia/Novosibirsk", "Europe/London", "Asia/Kolkata",
                           "Australia/Sydney", "America/Sao_Paulo", "Etc/GMT-7", "Nowhere/Land", "PST", "EST"};
    const time_t moments[] = {1200000000, 1310000000, 1350000000, 1710064799, 1710064800, 1720000000, 1730624400};
    for (int i = 0; i < sizeof zones / sizeof *zones; i++) {
        setenv("TZ", zones[i], 1);
        printf("'%s'\n", zones[i]);
        for (int j = 0; j < sizeof moments / sizeof *moments; j++)
            show(moments[j]);
        make(2, 10, 2, -1);
        make(6, 1, 12, 0);
        make(14, -3, 50, -1);
    }
    for (int i = 2; i < 8; i++) {
        setenv("TZ", zones[i], 1);
        tzset();
        printf("%s %s %ld %d\n", tzname[0], tzname[1], timezone, daylight);
    }
}
