#pragma once

#include <bits/pthread-types.h>
#include <bits/signal-notification.h>
#include <bits/sigval.h>
#include <bits/types.h>

typedef struct sigevent {
    union sigval sigev_value;
    int sigev_signo;
    int sigev_notify;
    union {
        struct {
            void (*sigev_notify_function)(union sigval);
            pthread_attr_t *sigev_notify_attributes;
        };
        /* Programs that use SIGEV_THREAD_ID reach the thread's id by this name. */
        union {
            __pid_t _tid;
            int _pad[12];
        } _sigev_un;
    };
} sigevent_t;
