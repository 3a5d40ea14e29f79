#include "internal/syscall.h"
#include "internal/time-units.h"
#include <sys/time.h>
#include <sys/timeb.h>
#include <time.h>
#include <unistd.h>

time_t time(time_t *result) {
    time_t now = RAW_SYSCALL(time, NULL);
    if (result)
        *result = now;
    return now;
}

int gettimeofday(struct timeval *now, void *zone) {
    return SYSCALL(gettimeofday, now, zone);
}

/* glibc no longer declares it, but older textbooks call it. */
int stime(const time_t *now) {
    return clock_settime(CLOCK_REALTIME, &(struct timespec){*now});
}

int settimeofday(const struct timeval *now, const struct timezone *zone) {
    if (!now || zone)
        return __fail(EINVAL);
    return clock_settime(CLOCK_REALTIME, &(struct timespec){now->tv_sec, now->tv_usec * NANOSECONDS_PER_MICROSECOND});
}

int clock_gettime(clockid_t clock, struct timespec *now) {
    return SYSCALL(clock_gettime, clock, now);
}

int clock_settime(clockid_t clock, const struct timespec *now) {
    return SYSCALL(clock_settime, clock, now);
}

int clock_getres(clockid_t clock, struct timespec *resolution) {
    return SYSCALL(clock_getres, clock, resolution);
}

int clock_getcpuclockid(pid_t pid, clockid_t *clock) {
    /* The kernel's way to name the CPU time of a process. */
    clockid_t candidate = ~(unsigned)pid << 3 | 2;
    if (RAW_SYSCALL(clock_getres, candidate, NULL) < 0)
        return ESRCH;
    *clock = candidate;
    return 0;
}

clock_t clock(void) {
    struct timespec used;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return used.tv_sec * MICROSECONDS_PER_SECOND + used.tv_nsec / NANOSECONDS_PER_MICROSECOND;
}

int timespec_get(struct timespec *now, int base) {
    return base == TIME_UTC && clock_gettime(CLOCK_REALTIME, now) == 0 ? base : 0;
}

int ftime(struct timeb *now) {
    struct timespec exact;
    clock_gettime(CLOCK_REALTIME, &exact);
    *now = (struct timeb){.time = exact.tv_sec, .millitm = exact.tv_nsec / NANOSECONDS_PER_MILLISECOND};
    return 0;
}

int clock_nanosleep(clockid_t clock, int flags, const struct timespec *duration, struct timespec *remaining) {
    if (clock == CLOCK_THREAD_CPUTIME_ID)
        return EINVAL;
    int saved = errno;
    int error = CANCELLABLE_SYSCALL(clock_nanosleep, clock, flags, duration, remaining) < 0 ? errno : 0;
    errno = saved;
    return error;
}

int nanosleep(const struct timespec *duration, struct timespec *remaining) {
    return CANCELLABLE_SYSCALL(clock_nanosleep, CLOCK_REALTIME, 0, duration, remaining);
}

unsigned sleep(unsigned seconds) {
    struct timespec left = {seconds, 0};
    return nanosleep(&left, &left) < 0 ? left.tv_sec : 0;
}

int usleep(useconds_t microseconds) {
    return nanosleep(&(struct timespec){microseconds / MICROSECONDS_PER_SECOND,
                                        microseconds % MICROSECONDS_PER_SECOND * NANOSECONDS_PER_MICROSECOND},
                     NULL);
}

unsigned alarm(unsigned seconds) {
    return RAW_SYSCALL(alarm, seconds);
}

int getitimer(int which, struct itimerval *setting) {
    return SYSCALL(getitimer, which, setting);
}

int setitimer(int which, const struct itimerval *setting, struct itimerval *old_setting) {
    return SYSCALL(setitimer, which, setting, old_setting);
}

useconds_t ualarm(useconds_t microseconds, useconds_t interval) {
    struct itimerval setting = {{0, interval}, {0, microseconds}}, old;
    return setitimer(ITIMER_REAL, &setting, &old) < 0
               ? -1
               : old.it_value.tv_sec * MICROSECONDS_PER_SECOND + old.it_value.tv_usec;
}

int timespec_getres(struct timespec *resolution, int base) {
    return base == TIME_UTC && clock_getres(CLOCK_REALTIME, resolution) == 0 ? base : 0;
}
