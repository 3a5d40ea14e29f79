#include "common/dates.h"
#include "common/tool.h"

static const struct syntax syntax = {"[-u] [-d DATE | -r FILE | -s DATE] [-R | -I[PRECISION] | +FORMAT]", "d:I::r:Rs:u",
                                     "date:d iso-8601?I reference:r rfc-email=R rfc-3339:3 set:s utc=u universal=u"};

static const char *standard_format(const char *precision, char separator) {
    if (!*precision || *precision == 'd')
        return "%F";
    const char *clock = *precision == 'h' ? "%H" : *precision == 'm' ? "%R" : *precision == 's' ? "%T" : NULL;
    if (!clock && *precision != 'n')
        die_of_usage("invalid argument %s for %s", cited(precision), cited(flags['I'] ? "--iso-8601" : "--rfc-3339"));
    return formatted("%%F%c%s%%:z", separator, clock ? clock : flags['I'] ? "%T,%N" : "%T.%N");
}

int main(int argc, char **argv) {
    struct timespec moment;
    struct stat status;
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 0, 1);
    if (optind < argc && *argv[optind] != '+')
        die("invalid date %s", cited(argv[optind]));
    if (flags['u'])
        setenv("TZ", "UTC0", 1);
    clock_gettime(CLOCK_REALTIME, &moment);
    const char *date = flags['s'] ? flags['s'] : flags['d'];
    if (date && !parse_date(date, &moment))
        die("invalid date %s", cited(date));
    if (flags['r'] && stat(flags['r'], &status) != 0)
        die("%s: %m", shown(flags['r']));
    if (flags['r'])
        moment = status.st_mtim;
    if (flags['s'] && clock_settime(CLOCK_REALTIME, &moment) != 0)
        complain("cannot set date: %m");
    const char *format = optind < argc ? argv[optind] + 1
                         : flags['R']  ? "%a, %d %b %Y %T %z"
                         : flags['I']  ? standard_format(flags['I'], 'T')
                         : flags['3']  ? standard_format(flags['3'], ' ')
                                       : "%a %b %e %T %Z %Y";
    puts(format_date(format, moment));
    return finish();
}
