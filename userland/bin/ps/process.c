#include "ps/process.h"
#include "common/system.h"
#include <sys/sysmacros.h>

#define PSEUDO_TERMINAL_MAJOR 136

static struct process *processes;
static size_t process_count;

static void read_ids(const char *status, const char *label, unsigned *real, unsigned *effective) {
    const char *line = strstr(status, label);
    if (line)
        sscanf(line + strlen(label), "%u %u", real, effective);
}

/* A process that has gone meanwhile is left out. */
static void add_process(const char *folder, long pid) {
    struct process process = {.fields[PID] = pid, .indent = ""};
    char *text = read_small_file(join_path(folder, "stat")).bytes, *open = strchr(text, '('),
         *rest = strrchr(text, ')');
    if (!open || !rest)
        return;
    process.thread = atol(text);
    snprintf(process.name, sizeof process.name, "%.*s", (int)(rest - open - 1), open + 1);
    process.state = rest[2];
    rest += 3;
    for (int field = PARENT; field < FIELDS; field++)
        process.fields[field] = strtol(rest, &rest, 10);
    text = read_small_file(formatted("/proc/%ld/status", pid)).bytes;
    read_ids(text, "\nUid:", &process.real_user, &process.user);
    read_ids(text, "\nGid:", &process.real_group, &process.group);
    APPEND(processes, process_count, process);
}

static int compare_ids(const void *first, const void *second) {
    const struct process *a = first, *b = second;
    return a->fields[PID] != b->fields[PID] ? a->fields[PID] - b->fields[PID] : a->thread - b->thread;
}

struct process *read_processes(bool by_thread, size_t *count) {
    struct names names, threads;
    if (!list_folder("/proc", &names))
        die("cannot read /proc: %m");
    for (size_t i = 0; i < names.count; i++) {
        long pid = atol(names.items[i]);
        if (pid && by_thread && list_folder(formatted("/proc/%ld/task", pid), &threads)) {
            for (size_t j = 0; j < threads.count; j++)
                add_process(formatted("/proc/%ld/task/%s", pid, threads.items[j]), pid);
        } else if (pid) {
            add_process(formatted("/proc/%ld", pid), pid);
        }
    }
    qsort(processes, *count = process_count, sizeof *processes, compare_ids);
    return processes;
}

const char *terminal_of(const struct process *process) {
    dev_t device = process->fields[TERMINAL];
    return device ? formatted(major(device) == PSEUDO_TERMINAL_MAJOR ? "pts/%u" : "tty%u", minor(device)) : "?";
}
