/* umask, ulimit and times. */
#include "shell.h"
#include <sys/resource.h>

static const char CLASSES[] = "ugo", RIGHTS[] = "rwx";

/* Changes permissions by one clause such as `go-w`, and returns what follows it, or null. */
static const char *apply_clause(const char *at, mode_t *allowed) {
    mode_t who = 0;
    for (; *at && strchr("ugoa", *at); at++)
        who |= *at == 'a' ? ACCESSPERMS : 0700 >> 3 * (strchr(CLASSES, *at) - CLASSES);
    if (!who)
        who = ACCESSPERMS;
    if (!*at || !strchr("+-=", *at))
        return NULL;
    while (*at && strchr("+-=", *at)) {
        char operation = *at++;
        mode_t rights = 0;
        for (; *at && strchr(RIGHTS, *at); at++)
            rights |= who & 0444 >> (strchr(RIGHTS, *at) - RIGHTS);
        if (operation == '=')
            *allowed &= ~who;
        *allowed = operation == '-' ? *allowed & ~rights : *allowed | rights;
    }
    return at;
}

static mode_t parse_mask(const char *text, mode_t mask) {
    if (isdigit((unsigned char)*text)) {
        if (text[strspn(text, "01234567")])
            fail("Illegal number: %s", text);
        return strtol(text, NULL, 8);
    }
    mode_t allowed = ~mask;
    const char *at = apply_clause(text, &allowed);
    while (at && *at == ',')
        at = apply_clause(at + 1, &allowed);
    if (!at || *at)
        fail("Illegal mode: %s", text);
    return ~allowed;
}

int builtin_umask(char **arguments) {
    bool is_symbolic = *take_options(&arguments, "S");
    mode_t mask = umask(0);
    umask(mask);
    if (*arguments)
        umask(parse_mask(*arguments, mask) & ACCESSPERMS);
    else if (!is_symbolic)
        print("%04o\n", mask);
    else
        for (int who = 0; who < 3; who++) {
            print("%c=", CLASSES[who]);
            for (int right = 0; right < 3; right++)
                if (!(mask & 0400 >> (3 * who + right)))
                    add_char(&output, RIGHTS[right]);
            add_char(&output, who < 2 ? ',' : '\n');
        }
    return 0;
}

static const struct limit {
    char letter;
    const char *name;
    int resource, unit;
} LIMITS[] = {
    {'t', "time(seconds)", RLIMIT_CPU, 1},
    {'f', "file(blocks)", RLIMIT_FSIZE, 512},
    {'d', "data(kbytes)", RLIMIT_DATA, 1024},
    {'s', "stack(kbytes)", RLIMIT_STACK, 1024},
    {'c', "coredump(blocks)", RLIMIT_CORE, 512},
    {'m', "memory(kbytes)", RLIMIT_RSS, 1024},
    {'l', "locked memory(kbytes)", RLIMIT_MEMLOCK, 1024},
    {'p', "process", RLIMIT_NPROC, 1},
    {'n', "nofiles", RLIMIT_NOFILE, 1},
    {'v', "vmemory(kbytes)", RLIMIT_AS, 1024},
    {'w', "locks", RLIMIT_LOCKS, 1},
    {'r', "rtprio", RLIMIT_RTPRIO, 1},
};

static void print_limit(const struct limit *limit, bool is_hard) {
    struct rlimit values;
    getrlimit(limit->resource, &values);
    rlim_t value = is_hard ? values.rlim_max : values.rlim_cur;
    print("%s\n", value == RLIM_INFINITY ? "unlimited" : formatted("%lu", value / limit->unit));
}

static void set_limit(const struct limit *limit, const char *text, bool is_soft, bool is_hard) {
    struct rlimit values;
    bool is_unlimited = strcmp(text, "unlimited") == 0;
    if (!is_unlimited && text[strspn(text, "0123456789")])
        fail("bad number");
    rlim_t value = is_unlimited ? RLIM_INFINITY : strtoul(text, NULL, 10) * limit->unit;
    getrlimit(limit->resource, &values);
    if (is_soft || !is_hard)
        values.rlim_cur = value;
    if (is_hard || !is_soft)
        values.rlim_max = value;
    if (setrlimit(limit->resource, &values) < 0)
        fail("error setting limit (%s)", strerror(errno));
}

int builtin_ulimit(char **arguments) {
    const char *letters = take_options(&arguments, is_bash ? "HSatfdscmlunvwr" : "HSatfdscmlpnvwr");
    const struct limit *chosen = &LIMITS[1];
    bool is_hard = strchr(letters, 'H'), lists_all = strchr(letters, 'a');
    if (*arguments && (lists_all || arguments[1]))
        fail("too many arguments");
    for (const struct limit *limit = LIMITS; limit < LIMITS + COUNT(LIMITS); limit++) {
        if (strchr(letters, is_bash && limit->letter == 'p' ? 'u' : limit->letter))
            chosen = limit;
        if (lists_all) {
            print("%-20s ", limit->name);
            print_limit(limit, is_hard);
        }
    }
    if (*arguments)
        set_limit(chosen, *arguments, strchr(letters, 'S'), is_hard);
    else if (!lists_all)
        print_limit(chosen, is_hard);
    return 0;
}

static void print_time(struct timeval time, char end) {
    print("%ldm%ld.%06lds%c", time.tv_sec / 60, time.tv_sec % 60, time.tv_usec, end);
}

int builtin_times(char **arguments) {
    take_options(&arguments, "");
    for (int of_children = 0; of_children < 2; of_children++) {
        struct rusage used;
        getrusage(of_children ? RUSAGE_CHILDREN : RUSAGE_SELF, &used);
        print_time(used.ru_utime, ' ');
        print_time(used.ru_stime, '\n');
    }
    return 0;
}
