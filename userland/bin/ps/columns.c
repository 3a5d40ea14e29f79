#include "common/dates.h"
#include "common/screen.h"
#include "common/system.h"
#include "ps/process.h"

#define TICKS_PER_SECOND 100
#define PAGE_KILOBYTES 4
/* Stands for the width of the largest process id. */
#define PID_WIDTH 0

enum derived {
    THREAD = FIELDS,
    USER_ID,
    REAL_USER_ID,
    GROUP_ID,
    USER_NAME,
    REAL_USER_NAME,
    GROUP_NAME,
    NAME,
    ARGUMENTS,
    STATE,
    LONG_STATE,
    TERMINAL_NAME,
    CPU_TIME,
    SHORT_CPU_TIME,
    ELAPSED,
    ELAPSED_SECONDS,
    START,
    CPU_SHARE,
    WHOLE_CPU_SHARE,
    MEMORY_SHARE,
    VIRTUAL_SIZE,
    VIRTUAL_PAGES,
    RESIDENT_SIZE,
    SYSTEM_V_PRIORITY,
    URGENCY,
    KERNEL_FLAGS,
    ADDRESS,
    WAIT
};

static const struct column {
    const char *names, *heading;
    int source; /* a field, or something derived */
    int width;  /* negative if aligned to the left */
} known[] = {
    {" pid tgid ", "PID", PID, PID_WIDTH},
    {" ppid ", "PPID", PARENT, PID_WIDTH},
    {" pgid ", "PGID", GROUP, PID_WIDTH},
    {" pgrp ", "PGRP", GROUP, PID_WIDTH},
    {" sid ", "SID", SESSION, PID_WIDTH},
    {" sess session ", "SESS", SESSION, PID_WIDTH},
    {" tpgid ", "TPGID", FOREGROUND_GROUP, PID_WIDTH},
    {" lwp ", "LWP", THREAD, PID_WIDTH},
    {" tid ", "TID", THREAD, PID_WIDTH},
    {" spid ", "SPID", THREAD, PID_WIDTH},
    {" nlwp thcount ", "NLWP", THREADS, 4},
    {" uid ", "UID", USER_ID, 5},
    {" euid ", "EUID", USER_ID, 5},
    {" ruid ", "RUID", REAL_USER_ID, 5},
    {" gid ", "GID", GROUP_ID, 5},
    {" user uname ", "USER", USER_NAME, -8},
    {" euser ", "EUSER", USER_NAME, -8},
    {" ruser ", "RUSER", REAL_USER_NAME, -8},
    {" group ", "GROUP", GROUP_NAME, -8},
    {" comm ucomm ", "COMMAND", NAME, -15},
    {" ucmd ", "CMD", NAME, -15},
    {" args command ", "COMMAND", ARGUMENTS, -27},
    {" cmd ", "CMD", ARGUMENTS, -27},
    {" s state ", "S", STATE, -1},
    {" stat ", "STAT", LONG_STATE, -4},
    {" tty tt ", "TT", TERMINAL_NAME, -8},
    {" tname ", "TTY", TERMINAL_NAME, -8},
    {" time cputime ", "TIME", CPU_TIME, 8},
    {" bsdtime ", "TIME", SHORT_CPU_TIME, 6},
    {" etime ", "ELAPSED", ELAPSED, 11},
    {" etimes ", "ELAPSED", ELAPSED_SECONDS, 7},
    {" stime ", "STIME", START, -5},
    {" start_time ", "START", START, -5},
    {" pcpu %cpu ", "%CPU", CPU_SHARE, 4},
    {" c ", "C", WHOLE_CPU_SHARE, 2},
    {" pmem %mem ", "%MEM", MEMORY_SHARE, 4},
    {" vsz vsize ", "VSZ", VIRTUAL_SIZE, 6},
    {" sz ", "SZ", VIRTUAL_PAGES, 5},
    {" rss ", "RSS", RESIDENT_SIZE, 5},
    {" ni nice ", "NI", NICE, 3},
    {" priority ", "PRI", PRIORITY, 3},
    {" opri ", "PRI", SYSTEM_V_PRIORITY, 3},
    {" pri ", "PRI", URGENCY, 3},
    {" f flags ", "F", KERNEL_FLAGS, 1},
    {" addr ", "ADDR", ADDRESS, -1},
    {" wchan ", "WCHAN", WAIT, -6},
};

static struct column *columns;
static size_t column_count;

void add_columns(const char *list) {
    int pid_width = strcspn(read_small_file("/proc/sys/kernel/pid_max").bytes, "\n");
    for (char *rest = strdup(list); rest;) {
        char *heading = strsep(&rest, ", "), *width = strsep(&heading, "="), *name = strsep(&width, ":");
        const struct column *found = known;
        while (!strstr(found->names, formatted(" %s ", name)))
            if (++found == known + COUNT(known))
                die_of_usage("unknown user-defined format specifier \"%s\"", name);
        struct column column = *found;
        column.heading = heading ? heading : found->heading;
        int size = width ? atoi(width) : found->width ? abs(found->width) : pid_width ? pid_width : 7;
        if (heading && (int)strlen(heading) > size)
            size = strlen(heading);
        column.width = found->width < 0 ? -size : size;
        APPEND(columns, column_count, column);
    }
}

static const char *command_of(const struct process *process, bool is_full) {
    const char *ending = process->state == 'Z' ? " <defunct>" : "";
    if (!is_full)
        return formatted("%s%s%s", process->indent, process->name, ending);
    struct text line = read_small_file(formatted("/proc/%ld/cmdline", process->fields[PID]));
    for (size_t i = 0; i + 1 < line.length; i++)
        if (iscntrl(line.bytes[i]))
            line.bytes[i] = ' ';
    return formatted(line.length ? "%s%s%s" : "%s[%s]%s", process->indent, line.length ? line.bytes : process->name,
                     ending);
}

static const char *long_state(const long *fields, char state) {
    return formatted("%c%s%s%s%s", state,
                     fields[NICE] < 0   ? "<"
                     : fields[NICE] > 0 ? "N"
                                        : "",
                     fields[SESSION] == fields[PID] ? "s" : "", fields[THREADS] > 1 ? "l" : "",
                     fields[GROUP] == fields[FOREGROUND_GROUP] ? "+" : "");
}

static const char *duration(long seconds, bool needs_hours) {
    const char *text = formatted("%02ld:%02ld", seconds / 60 % 60, seconds % 60);
    if (needs_hours || seconds >= SECONDS_PER_HOUR)
        text = formatted("%02ld:%s", seconds / SECONDS_PER_HOUR % 24, text);
    return seconds >= SECONDS_PER_DAY ? formatted("%ld-%s", seconds / SECONDS_PER_DAY, text) : text;
}

static const char *time_value(const long *fields, int source) {
    long ticks = fields[USER_TICKS] + fields[SYSTEM_TICKS], seconds = ticks / TICKS_PER_SECOND;
    double age = seconds_since_boot() - (double)fields[START_TICK] / TICKS_PER_SECOND,
           share = age > 0 ? ticks / age : 0;
    switch (source) {
    case CPU_TIME:
        return duration(seconds, true);
    case SHORT_CPU_TIME:
        return formatted("%ld:%02ld", seconds / 60, seconds % 60);
    case ELAPSED:
        return duration(age, false);
    case ELAPSED_SECONDS:
        return formatted("%ld", (long)age);
    case START:
        return format_date(age < SECONDS_PER_DAY ? "%R" : "%b%d", (struct timespec){time(NULL) - (long)age});
    case CPU_SHARE:
        return formatted(share < 100 ? "%.1f" : "%.0f", share);
    default:
        return formatted("%d", share > 99 ? 99 : (int)share);
    }
}

static long number_value(const struct process *process, int source) {
    const long *fields = process->fields;
    switch (source) {
    case THREAD:
        return process->thread;
    case USER_ID:
        return process->user;
    case REAL_USER_ID:
        return process->real_user;
    case GROUP_ID:
        return process->group;
    case VIRTUAL_SIZE:
        return fields[VIRTUAL_BYTES] / 1024;
    case VIRTUAL_PAGES:
        return fields[VIRTUAL_BYTES] / 1024 / PAGE_KILOBYTES;
    case RESIDENT_SIZE:
        return fields[RESIDENT_PAGES] * PAGE_KILOBYTES;
    case SYSTEM_V_PRIORITY:
        return 60 + fields[PRIORITY];
    case URGENCY:
        return 39 - fields[PRIORITY];
    case KERNEL_FLAGS:
        return fields[FLAGS] >> 6 & 7;
    default:
        return fields[source];
    }
}

static const char *value_of(const struct process *process, int source) {
    if (source >= CPU_TIME && source <= WHOLE_CPU_SHARE)
        return time_value(process->fields, source);
    switch (source) {
    case USER_NAME:
    case REAL_USER_NAME:
        return user_name(source == USER_NAME ? process->user : process->real_user);
    case GROUP_NAME:
        return group_name(process->group);
    case NAME:
    case ARGUMENTS:
        return command_of(process, source == ARGUMENTS);
    case STATE:
        return formatted("%c", process->state);
    case LONG_STATE:
        return long_state(process->fields, process->state);
    case TERMINAL_NAME:
        return terminal_of(process);
    case MEMORY_SHARE:
        return formatted("%.1f", 100.0 * process->fields[RESIDENT_PAGES] / sysconf(_SC_PHYS_PAGES));
    case ADDRESS:
        return "-";
    case WAIT: {
        const char *place = read_small_file(formatted("/proc/%ld/wchan", process->fields[PID])).bytes;
        return isalpha(*place) ? place : "-";
    }
    default:
        return formatted("%ld", number_value(process, source));
    }
}

/* A value that overflows its column takes from the padding of those after it. */
void print_row(const struct process *process) {
    struct text line = {0};
    bool has_text = false;
    for (int i = 0, start = 0; i < (int)column_count; start += abs(columns[i++].width) + 1) {
        const char *text = process ? value_of(process, columns[i].source) : columns[i].heading;
        int length = strlen(text), width = columns[i].width;
        if (process && width < -4 && length > -width && i + 1 < (int)column_count)
            length = -width;
        if (i > 0)
            add_byte(&line, ' ');
        while ((int)line.length < start + (width > length ? width - length : 0))
            add_byte(&line, ' ');
        add_bytes(&line, text, length);
        has_text |= length > 0;
    }
    if (has_text)
        printf("%.*s\n", isatty(STDOUT_FILENO) && !flags['w'] ? screen_size().columns : INT_MAX, line.bytes);
    free(line.bytes);
}
