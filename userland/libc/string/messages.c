#include "internal/syscall.h"
#include <bits/signal.h>
#include <stdio.h>
#include <string.h>

#define FIRST_REALTIME_SIGNAL 34
#define LAST_REALTIME_SIGNAL 64
#define UNKNOWN_MESSAGE_SIZE 32
#define LOOK_UP(table, number) ((unsigned int)(number) < sizeof table / sizeof *table ? table[number] : NULL)

#define ENTRY(name, message) [name] = message,
static const char *const error_messages[] = {
    [0] = "Success",
#include <bits/errno-messages.h>
};
static const char *const signal_messages[] = {
#include <bits/signal-messages.h>
};
#undef ENTRY

#define ENTRY(name, message) [name] = #name,
static const char *const error_names[] = {
    [0] = "0",
#include <bits/errno-messages.h>
};
static const char *const signal_names[] = {
#include <bits/signal-messages.h>
};

const char *strerrordesc_np(int error) {
    return LOOK_UP(error_messages, error);
}

const char *strerrorname_np(int error) {
    return LOOK_UP(error_names, error);
}

char *strerror_r(int error, char *buffer, size_t size) {
    const char *message = strerrordesc_np(error);
    if (!message)
        snprintf(buffer, size, "Unknown error %d", error);
    return message ? (char *)message : buffer;
}

int __xpg_strerror_r(int error, char *buffer, size_t size) {
    const char *message = strerror_r(error, buffer, size);
    if (message == buffer)
        return EINVAL;
    return snprintf(buffer, size, "%s", message) < size ? 0 : ERANGE;
}

char *strerror(int error) {
    static _Thread_local char unknown[UNKNOWN_MESSAGE_SIZE];
    return strerror_r(error, unknown, sizeof unknown);
}

const char *sigdescr_np(int signal_number) {
    return LOOK_UP(signal_messages, signal_number);
}

const char *sigabbrev_np(int signal_number) {
    const char *name = LOOK_UP(signal_names, signal_number);
    return signal_number == SIGIO ? "POLL" : name ? name + strlen("SIG") : NULL;
}

char *strsignal(int signal_number) {
    static _Thread_local char numbered[UNKNOWN_MESSAGE_SIZE];
    const char *message = sigdescr_np(signal_number);
    if (message)
        return (char *)message;
    if (signal_number >= FIRST_REALTIME_SIGNAL && signal_number <= LAST_REALTIME_SIGNAL)
        sprintf(numbered, "Real-time signal %d", signal_number - FIRST_REALTIME_SIGNAL);
    else
        sprintf(numbered, "Unknown signal %d", signal_number);
    return numbered;
}
