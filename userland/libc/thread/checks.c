#include "internal/time-units.h"
#include "thread/thread.h"

bool __is_wait_clock(clockid_t clock) {
    return clock == CLOCK_REALTIME || clock == CLOCK_MONOTONIC;
}

bool __is_valid_time(const struct timespec *time) {
    return time->tv_nsec >= 0 && time->tv_nsec < NANOSECONDS_PER_SECOND;
}

bool __is_sharing_value(int shared) {
    return shared == PTHREAD_PROCESS_PRIVATE || shared == PTHREAD_PROCESS_SHARED;
}
