#include "common/dates.h"
#include "common/tool.h"

static const struct syntax syntax = {"[-achm] [-d DATE | -r FILE | -t [[CC]YY]MMDDhhmm[.ss]] FILE...",
                                     "acd:hmr:t:", "no-create=c date:d no-dereference=h reference:r"};

static struct timespec parse_stamp(const char *stamp) {
    struct tm fields = *localtime(&(time_t){time(NULL)});
    size_t digits = strspn(stamp, "0123456789");
    const char *format = digits == 12 ? "%Y%m%d%H%M" : digits == 10 ? "%y%m%d%H%M" : "%m%d%H%M";
    fields.tm_sec = 0;
    fields.tm_isdst = -1;
    const char *rest = digits < 8 ? NULL : strptime(stamp, format, &fields);
    if (rest && *rest)
        rest = strptime(rest, ".%S", &fields);
    if (!rest || *rest)
        die("invalid date format %s", cited(stamp));
    return (struct timespec){mktime(&fields)};
}

static void choose_times(struct timespec times[2]) {
    struct stat status;
    if (flags['r'] && stat(flags['r'], &status) != 0)
        die("failed to get attributes of %s: %m", quoted(flags['r']));
    for (int i = 0; i < 2; i++) {
        times[i] = (struct timespec){.tv_nsec = UTIME_NOW};
        if (flags['r'])
            times[i] = i ? status.st_mtim : status.st_atim;
        else if (flags['d'])
            clock_gettime(CLOCK_REALTIME, &times[i]);
        if (flags['d'] && !parse_date(flags['d'], &times[i]))
            die("invalid date format %s", cited(flags['d']));
        if (flags['t'])
            times[i] = parse_stamp(flags['t']);
        if (flags["ma"[i]] && !flags["am"[i]])
            times[i].tv_nsec = UTIME_OMIT;
    }
}

static void touch(const char *path, const struct timespec times[2]) {
    int error = 0;
    if (!flags['c'] && !flags['h']) {
        int descriptor = open(path, O_WRONLY | O_CREAT | O_NOCTTY | O_NONBLOCK, DEFFILEMODE);
        error = descriptor < 0 ? errno : close(descriptor);
    }
    if (utimensat(AT_FDCWD, path, times, flags['h'] ? AT_SYMLINK_NOFOLLOW : 0) == 0 || (flags['c'] && errno == ENOENT))
        return;
    bool blames_open = error && error != EISDIR;
    errno = blames_open ? error : errno;
    complain(blames_open ? "cannot touch %s: %m" : "setting times of %s: %m", quoted(path));
}

int main(int argc, char **argv) {
    struct timespec times[2];
    read_flags(argc, argv, &syntax);
    if (optind == argc)
        die_of_usage("missing file operand");
    choose_times(times);
    for (int i = optind; i < argc; i++)
        touch(argv[i], times);
    return exit_status;
}
