#include "internal/syscall.h"
#include "internal/at-once.h"
#include "internal/cancel.h"

#define LARGEST_ERRNO 4095
#define MUST_CANCEL(state) ((state)->requested && !(state)->is_disabled)

_Thread_local int __errno;
_Thread_local struct cancellation __cancellation;

int *__errno_location(void) {
    return &__errno;
}

int __fail(int error) {
    __errno = error;
    return -1;
}

long __syscall(long number, long a, long b, long c, long d, long e, long f) {
    long result = __host_syscall(number, a, b, c, d, e, f);
    return result < 0 && result >= -LARGEST_ERRNO ? __fail(-result) : result;
}

/* The test and the call are one statement, so a request either comes before both or interrupts the call. A call that
 * has done its work returns, and the thread is cancelled at the next point. */
long __cancellable_raw(long number, long a, long b, long c, long d, long e, long f) {
    struct cancellation *own = &__cancellation;
    long result = MUST_CANCEL(own) ? -EINTR : AT_ONCE(own->is_at_point = 1, __host_syscall(number, a, b, c, d, e, f));
    if (AT_ONCE(own->is_at_point = 0, result == -EINTR && MUST_CANCEL(own)))
        own->requested();
    return result;
}

long __cancellable_syscall(long number, long a, long b, long c, long d, long e, long f) {
    long result = __cancellable_raw(number, a, b, c, d, e, f);
    return result < 0 && result >= -LARGEST_ERRNO ? __fail(-result) : result;
}
