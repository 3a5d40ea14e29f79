#define _GNU_SOURCE
#include <errno.h>
#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Prints a call that returns an errno, with its result. */
#define SHOW(call) show(#call, call)

static void show(const char *call, int error) {
    printf("%s: %s\n", call, error ? strerrorname_np(error) : "ok");
}

static pthread_t start(void *(*function)(void *), void *argument) {
    pthread_t thread;
    if (pthread_create(&thread, NULL, function, argument) != 0)
        abort();
    return thread;
}

static void *finish(pthread_t thread) {
    void *result;
    if (pthread_join(thread, &result) != 0)
        abort();
    return result;
}

/* A deadline two milliseconds from now. */
static struct timespec *soon(clockid_t clock) {
    static _Thread_local struct timespec time;
    clock_gettime(clock, &time);
    time.tv_nsec += 2000000;
    time.tv_sec += time.tv_nsec / 1000000000;
    time.tv_nsec %= 1000000000;
    return &time;
}

/* Long enough for another thread to reach the call in which it blocks. */
#define SETTLE() usleep(100000)
