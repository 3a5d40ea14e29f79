/* Threads that the library starts by itself. */
#pragma once

#include <signal.h>
#include <stdbool.h>

/* Makes the library's locks real. One that is held while the first thread is made needs this beforehand. */
void __become_threaded(void);

/* These two return an errno. The thread starts with all signals blocked, or with none. */
int __start_detached(const pthread_attr_t *attr, bool blocks_signals, void *(*start)(void *), void *argument);
/* Carries out a SIGEV_THREAD notification. */
int __notify_in_thread(const struct sigevent *event);
