/* Threads that the library starts by itself. Both functions return an errno. */
#pragma once

#include <signal.h>
#include <stdbool.h>

/* The thread starts with all signals blocked, or with none. */
int __start_detached(const pthread_attr_t *attr, bool blocks_signals, void *(*start)(void *), void *argument);
/* Carries out a SIGEV_THREAD notification. */
int __notify_in_thread(const struct sigevent *event);
