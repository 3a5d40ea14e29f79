#include "internal/syscall.h"
#include "internal/traits.h"
#include <mqueue.h>
#include <stdarg.h>
#include <stddef.h>

/* The kernel takes a name without its slash. */
TRAIT(opensQueue) mqd_t mq_open(const char *name, int flags, ...) {
    if (name[0] != '/')
        return __fail(EINVAL);
    va_list rest;
    va_start(rest, flags);
    mode_t mode = flags & O_CREAT ? va_arg(rest, mode_t) : 0;
    struct mq_attr *attr = flags & O_CREAT ? va_arg(rest, struct mq_attr *) : NULL;
    va_end(rest);
    return SYSCALL(mq_open, name + 1, flags, mode, attr);
}

int mq_close(mqd_t queue) {
    return SYSCALL(close, queue);
}

int mq_unlink(const char *name) {
    int error = name[0] == '/' ? -RAW_SYSCALL(mq_unlink, name + 1) : EINVAL;
    return error ? __fail(error == EPERM ? EACCES : error) : 0;
}

int mq_getattr(mqd_t queue, struct mq_attr *attr) {
    return mq_setattr(queue, NULL, attr);
}

int mq_setattr(mqd_t queue, const struct mq_attr *attr, struct mq_attr *old_attr) {
    return SYSCALL(mq_getsetattr, queue, attr, old_attr);
}

int mq_timedsend(mqd_t queue, const char *message, size_t length, unsigned int priority,
                 const struct timespec *deadline) {
    return CANCELLABLE_SYSCALL(mq_timedsend, queue, message, length, priority, deadline);
}

int mq_send(mqd_t queue, const char *message, size_t length, unsigned int priority) {
    return mq_timedsend(queue, message, length, priority, NULL);
}

ssize_t mq_timedreceive(mqd_t queue, char *buffer, size_t size, unsigned int *priority,
                        const struct timespec *deadline) {
    return CANCELLABLE_SYSCALL(mq_timedreceive, queue, buffer, size, priority, deadline);
}

ssize_t mq_receive(mqd_t queue, char *buffer, size_t size, unsigned int *priority) {
    return mq_timedreceive(queue, buffer, size, priority, NULL);
}
