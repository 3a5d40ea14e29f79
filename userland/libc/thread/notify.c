#include "thread/notify.h"
#include "thread/thread.h"
#include <stdlib.h>

struct notification {
    void (*function)(union sigval);
    union sigval value;
};

static void *run_notification(void *argument) {
    struct notification notification = *(struct notification *)argument;
    free(argument);
    notification.function(notification.value);
    return NULL;
}

int __start_detached(const pthread_attr_t *attr, bool blocks_signals, void *(*start)(void *), void *argument) {
    struct attributes attributes = attr ? *ATTRIBUTES(attr) : __default_attributes;
    attributes.is_detached = attributes.has_signal_mask = true;
    attributes.signal_mask = blocks_signals ? -1 : 0;
    pthread_t thread;
    return pthread_create(&thread, (pthread_attr_t *)&attributes, start, argument);
}

int __notify_in_thread(const struct sigevent *event) {
    struct notification *notification = malloc(sizeof *notification);
    if (!notification)
        return ENOMEM;
    *notification = (struct notification){event->sigev_notify_function, event->sigev_value};
    int error = __start_detached(event->sigev_notify_attributes, false, run_notification, notification);
    if (error)
        free(notification);
    return error;
}
