#include "internal/syscall.h"
#include <bits/procset.h>
#include <dirent.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The last of the `count` numbers that follow a label in /proc/PID/status. */
static long status_number(pid_t pid, const char *label, int count) {
    char path[32], line[256];
    long number = -1;
    sprintf(path, "/proc/%d/status", pid);
    FILE *status = fopen(path, "r");
    if (!status)
        return -1;
    while (fgets(line, sizeof line, status))
        if (strncmp(line, label, strlen(label)) == 0)
            for (char *rest = line + strlen(label); count > 0; count--)
                number = strtol(rest, &rest, 10);
    fclose(status);
    return number;
}

static long id_of(pid_t pid, idtype_t type) {
    switch ((int)type) {
    case P_PID:
        return pid;
    case P_PGID:
        return getpgid(pid);
    case P_SID:
        return getsid(pid);
    case P_PPID:
        return status_number(pid, "PPid:", 1);
    case P_UID:
        return status_number(pid, "Uid:", 2);
    case P_GID:
        return status_number(pid, "Gid:", 2);
    default:
        return -1;
    }
}

int sigsend(idtype_t type, id_t id, int sig) {
    pid_t self = getpid();
    long own = id_of(self, type), wanted = id == (id_t)P_MYID ? own : id;
    if ((own < 0 && type != P_ALL) || sig < 0 || sig >= NSIG)
        return __fail(EINVAL);
    if (type == P_PID)
        return (pid_t)wanted > 0 ? kill(wanted, sig) : __fail(ESRCH);
    DIR *processes = opendir("/proc");
    if (!processes)
        return -1;
    int error = ESRCH;
    for (struct dirent *entry; (entry = readdir(processes));) {
        pid_t pid = atoi(entry->d_name);
        if (pid <= 1 || pid == self || (type != P_ALL && id_of(pid, type) != wanted))
            continue;
        error = kill(pid, sig) == 0 || error == 0 ? 0 : errno;
    }
    closedir(processes);
    /* The caller comes last, since the signal may end it. */
    if (type == P_ALL || own == wanted)
        return kill(self, sig);
    return error ? __fail(error) : 0;
}
