#include "internal/locale.h"
#include <langinfo.h>
#include <limits.h>
#include <locale.h>

#define GROUPING(options) ((options) & FORMAT_GROUPING ? "\3\3" : "")
#define SEPARATOR(options) ((options) & FORMAT_GROUPING ? "," : "")

/* In the order of the items from ABDAY_1 to T_FMT_AMPM. */
static char *const time_words[] = {"Sun",
                                   "Mon",
                                   "Tue",
                                   "Wed",
                                   "Thu",
                                   "Fri",
                                   "Sat",
                                   "Sunday",
                                   "Monday",
                                   "Tuesday",
                                   "Wednesday",
                                   "Thursday",
                                   "Friday",
                                   "Saturday",
                                   "Jan",
                                   "Feb",
                                   "Mar",
                                   "Apr",
                                   "May",
                                   "Jun",
                                   "Jul",
                                   "Aug",
                                   "Sep",
                                   "Oct",
                                   "Nov",
                                   "Dec",
                                   "January",
                                   "February",
                                   "March",
                                   "April",
                                   "May",
                                   "June",
                                   "July",
                                   "August",
                                   "September",
                                   "October",
                                   "November",
                                   "December",
                                   "AM",
                                   "PM",
                                   "%a %b %e %H:%M:%S %Y",
                                   "%m/%d/%y",
                                   "%H:%M:%S",
                                   "%I:%M:%S %p"};

static char *look_up(nl_item item, int options) {
    switch (item) {
    case ABDAY_1 ... T_FMT_AMPM:
        return time_words[item - ABDAY_1];
    case CODESET:
        return options & FORMAT_UTF8 ? "UTF-8" : "ANSI_X3.4-1968";
    case RADIXCHAR:
        return ".";
    case THOUSEP:
        return SEPARATOR(options);
    case YESEXPR:
        return "^[yY]";
    case NOEXPR:
        return "^[nN]";
    case CRNCYSTR:
        return "-";
    default:
        return "";
    }
}

char *nl_langinfo(nl_item item) {
    return look_up(item, LOCALE_OPTIONS);
}

char *nl_langinfo_l(nl_item item, locale_t locale) {
    return look_up(item, locale->options);
}

struct lconv *localeconv(void) {
    enum { UNSET = CHAR_MAX };
    static struct lconv conventions = {".",   "",    "",    "",    "",    "",    "",    "",
                                       "",    "",    UNSET, UNSET, UNSET, UNSET, UNSET, UNSET,
                                       UNSET, UNSET, UNSET, UNSET, UNSET, UNSET, UNSET, UNSET};
    conventions.thousands_sep = SEPARATOR(LOCALE_OPTIONS);
    conventions.grouping = GROUPING(LOCALE_OPTIONS);
    return &conventions;
}
