#include "common/dates.h"
#include "common/system.h"
#include <utmp.h>

static void print_amount(long count, const char *unit, const char *after) {
    printf("%ld %s%s%s", count, unit, count > 1 ? "s" : "", after);
}

static void print_summary(long minutes) {
    double loads[3] = {0};
    int users = 0;
    for (struct utmp *login; (login = getutent());)
        users += login->ut_type == USER_PROCESS;
    if (minutes >= 60)
        printf("%2ld:%02ld, ", minutes / 60, minutes % 60);
    else
        printf("%ld min, ", minutes);
    printf("%2d user%s, ", users, users > 1 ? "s" : "");
    sscanf(read_small_file("/proc/loadavg").bytes, "%lf %lf %lf", &loads[0], &loads[1], &loads[2]);
    printf(" load average: %.2f, %.2f, %.2f\n", loads[0], loads[1], loads[2]);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-ps]", "ps", "pretty=p since=s"});
    long seconds = seconds_since_boot(), minutes = seconds % SECONDS_PER_DAY / 60;
    if (flags['s']) {
        puts(format_date("%F %T", (struct timespec){time(NULL) - seconds}));
        return finish();
    }
    fputs(format_date(flags['p'] ? "up " : " %T up ", (struct timespec){time(NULL)}), stdout);
    if (seconds >= SECONDS_PER_DAY)
        print_amount(seconds / SECONDS_PER_DAY, "day", ", ");
    if (flags['p'] && minutes >= 60)
        print_amount(minutes / 60, "hour", ", ");
    if (flags['p'])
        print_amount(minutes % 60, "minute", "\n");
    else
        print_summary(minutes);
    return finish();
}
