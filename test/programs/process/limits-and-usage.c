#include "show.h"
#include <sched.h>
#include <sys/syscall.h>
#include <sys/times.h>
#include <sys/utsname.h>
#include <ulimit.h>

static int descend(int depth) {
    volatile char room[1000];
    room[0] = 0;
    return depth == 0 ? 0 : descend(depth - 1) + room[0];
}

static void spin_for(clock_t duration) {
    for (clock_t start = clock(); clock() - start < duration;)
        for (volatile int count = 0; count < 10000; count++)
            ;
}

int main(void) {
    struct rlimit limit;
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    SHOW(getrlimit(99, &limit));
    SHOW(setrlimit(RLIMIT_CORE, &(struct rlimit){0, 1}));
    SHOW(setrlimit(RLIMIT_FSIZE, &(struct rlimit){2, 1}));
    IN_CHILD(SHOW(ulimit(UL_SETFSIZE, 8L)); SHOW(ulimit(UL_GETFSIZE)); SHOW(ulimit(UL_SETFSIZE, 9L)));
    IN_CHILD(setrlimit(RLIMIT_NPROC, &(struct rlimit){1, 1}); SHOW(fork()); SHOW(sysconf(_SC_CHILD_MAX)));
    IN_CHILD(setrlimit(RLIMIT_STACK, &(struct rlimit){1 << 20, 1 << 20}); SHOW(descend(500)); descend(2000));
    IN_CHILD(getrlimit(RLIMIT_STACK, &limit); limit.rlim_cur = 32 << 20; setrlimit(RLIMIT_STACK, &limit);
             SHOW(descend(12000)));
    IN_CHILD(setrlimit(RLIMIT_CPU, &(struct rlimit){1, 2}); for (;;));

    struct tms used;
    struct rusage usage;
    times(&used);
    getrusage(RUSAGE_CHILDREN, &usage);
    SHOW(used.tms_cutime + used.tms_cstime > 20);
    SHOW(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec + usage.ru_utime.tv_sec + usage.ru_stime.tv_sec > 0);
    SHOW(used.tms_utime < 20);
    spin_for(30000);
    clock_t before = clock();
    usleep(50000);
    SHOW(clock() - before < 20000);
    SHOW(getrusage(5, &usage));

    int base = getpriority(PRIO_PROCESS, 0);
    SHOW(nice(3) - base);
    SHOW(nice(-1));
    SHOW(setpriority(PRIO_PROCESS, 0, base));
    IN_CHILD(SHOW(getpriority(PRIO_PROCESS, 0) - base); SHOW(nice(100)));
    SHOW(getpriority(7, 0));
    SHOW(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){10}));
    SHOW(sched_setscheduler(0, SCHED_OTHER, &(struct sched_param){10}));
    SHOW(sched_setscheduler(0, SCHED_BATCH, &(struct sched_param){0}));
    SHOW(sched_getscheduler(0));
    SHOW(sched_get_priority_max(SCHED_RR));
    cpu_set_t set;
    CPU_ZERO(&set);
    SHOW(sched_setaffinity(0, sizeof set, &set));
    CPU_SET(1, &set);
    SHOW(sched_setaffinity(0, sizeof set, &set));
    IN_CHILD(sched_getaffinity(0, sizeof set, &set); SHOW(CPU_COUNT(&set)); SHOW(sched_getcpu()));

    struct utsname names;
    char text[65];
    uname(&names);
    gethostname(text, sizeof text);
    printf("%s %s %d\n", names.sysname, names.machine, strcmp(text, names.nodename));
    SHOW(gethostname(text, 1));
    SHOW(sethostname("x", 1));
    SHOW(confstr(_CS_PATH, text, 5));
    puts(text);
    SHOW(sysconf(_SC_CLK_TCK));
    SHOW(sysconf(_SC_TZNAME_MAX));
    SHOW(sysconf(_SC_TIMERS));
    SHOW(sysconf(9999));
    SHOW(syscall(SYS_getpid) == syscall(__NR_gettid));
}
