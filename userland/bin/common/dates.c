#include "common/dates.h"
#include "common/tool.h"

#define NO_ZONE LONG_MIN

struct date {
    struct tm fields;
    long zone, nanoseconds;
    bool has_clock;
    struct tm shift;
};

static bool read_form(const char **text, const char *format, struct tm *fields) {
    struct tm result = *fields;
    const char *end = strptime(*text, format, &result);
    if (!end || isdigit(*end) || (isalpha(*end) && isalpha(end[-1])))
        return false;
    *fields = result;
    *text = end;
    return true;
}

static bool read_word(const char **text, const char *word) {
    size_t length = strlen(word);
    *text += strspn(*text, " ,");
    if (strncasecmp(*text, word, length) != 0)
        return false;
    length += (*text)[length] == 's';
    if (isalpha((*text)[length]))
        return false;
    *text += length;
    return true;
}

static bool read_shift(const char **text, struct tm *shift) {
    const struct {
        const char *name;
        int *field, size;
    } units[] = {{"sec", &shift->tm_sec, 1},    {"second", &shift->tm_sec, 1}, {"min", &shift->tm_min, 1},
                 {"minute", &shift->tm_min, 1}, {"hour", &shift->tm_hour, 1},  {"day", &shift->tm_mday, 1},
                 {"week", &shift->tm_mday, 7},  {"month", &shift->tm_mon, 1},  {"year", &shift->tm_year, 1}};
    const char *rest = *text;
    int count = strtol(rest + (*rest == '+'), (char **)&rest, 10);
    if (rest == *text) {
        count = read_word(&rest, "last") ? -1 : 1;
        if (count > 0)
            read_word(&rest, "next");
    }
    for (int i = 0; i < COUNT(units); i++) {
        if (read_word(&rest, units[i].name)) {
            *units[i].field += units[i].size * (read_word(&rest, "ago") ? -count : count);
            *text = rest;
            return true;
        }
    }
    return false;
}

static bool read_clock(const char **text, struct date *date) {
    static const char *const forms[] = {"%I:%M:%S %p", "%I:%M %p", "%T", "%R"};
    struct tm fields = date->fields;
    fields.tm_sec = 0;
    *text += **text == 'T' && isdigit((*text)[1]);
    for (int i = 0; i < COUNT(forms); i++) {
        if (read_form(text, forms[i], &fields)) {
            date->fields = fields;
            date->nanoseconds = **text == '.' ? strtod(*text, (char **)text) * 1e9 + 0.5 : 0;
            date->has_clock = true;
            return true;
        }
    }
    return false;
}

static bool read_item(const char **text, struct date *date) {
    static const char *const days[] = {"%F",        "%m/%d/%Y", "%Y/%m/%d", "%d %b %Y",
                                       "%b %d, %Y", "%b %d",    "%d %b",    "%Y%m%d"};
    struct tm other = {0};
    if (read_word(text, "yesterday")) {
        date->shift.tm_mday--;
        return true;
    }
    if (read_word(text, "tomorrow")) {
        date->shift.tm_mday++;
        return true;
    }
    if (read_word(text, "UTC") || read_word(text, "GMT") || read_word(text, "Z")) {
        date->zone = 0;
        return true;
    }
    if (read_word(text, "now") || read_word(text, "today") || read_shift(text, &date->shift) || read_clock(text, date))
        return true;
    if (read_form(text, "%z", &other)) {
        date->zone = other.tm_gmtoff;
        return true;
    }
    if (strspn(*text, "0123456789") == 4 && !strchr("-/", (*text)[4] ? (*text)[4] : ' '))
        return read_form(text, "%Y", &date->fields);
    for (int i = 0; i < COUNT(days); i++) {
        if (read_form(text, days[i], &date->fields)) {
            if (!date->has_clock)
                date->nanoseconds = date->fields.tm_hour = date->fields.tm_min = date->fields.tm_sec = 0;
            return true;
        }
    }
    /* A weekday only adorns a date. */
    return read_form(text, "%a", &other) && **text;
}

bool parse_date(const char *text, struct timespec *moment) {
    if (*text == '@') {
        char *end;
        moment->tv_sec = strtol(text + 1, &end, 10);
        moment->tv_nsec = *end == '.' ? strtod(end, &end) * 1e9 + 0.5 : 0;
        return !*end && end > text + 1;
    }
    struct date date = {*localtime(&moment->tv_sec), NO_ZONE, moment->tv_nsec};
    while (*(text += strspn(text, " ,")))
        if (!read_item(&text, &date))
            return false;
    struct tm fields = date.fields;
    timegm(&date.fields);
    if (fields.tm_mday != date.fields.tm_mday)
        return false;
    fields.tm_year += date.shift.tm_year;
    fields.tm_mon += date.shift.tm_mon;
    fields.tm_mday += date.shift.tm_mday;
    fields.tm_isdst = -1;
    moment->tv_sec = date.zone == NO_ZONE ? mktime(&fields) : timegm(&fields) - date.zone;
    moment->tv_sec += (date.shift.tm_hour * 60L + date.shift.tm_min) * 60 + date.shift.tm_sec;
    moment->tv_nsec = date.nanoseconds;
    return true;
}

const char *format_date(const char *format, struct timespec moment) {
    static struct text result;
    struct tm *fields = localtime(&moment.tv_sec);
    if (!fields)
        die("time %s is out of range", cited(formatted("%ld", moment.tv_sec)));
    result.length = 0;
    add_bytes(&result, "", 0);
    while (*format) {
        int length = *format == '%' ? 1 + strspn(format + 1, "_-^#0123456789EO:") : 0;
        char conversion[16], piece[256];
        char letter = *format == '%' ? format[length] : '\0';
        length += format[length] != '\0';
        snprintf(conversion, sizeof conversion, "%.*s", length, format);
        format += length;
        long minutes = labs(fields->tm_gmtoff) / 60;
        if (letter == 'N') {
            int digits = atoi(conversion + 1);
            sprintf(piece, "%09ld", moment.tv_nsec);
            piece[digits > 0 && digits < 9 ? digits : 9] = '\0';
        } else if (strcmp(conversion, "%:z") == 0) {
            sprintf(piece, "%c%02ld:%02ld", fields->tm_gmtoff < 0 ? '-' : '+', minutes / 60, minutes % 60);
        } else if (letter == 'q') {
            sprintf(piece, "%d", fields->tm_mon / 3 + 1);
        } else {
            piece[strftime(piece, sizeof piece, conversion, fields)] = '\0';
        }
        add_bytes(&result, piece, strlen(piece));
    }
    return result.bytes;
}
