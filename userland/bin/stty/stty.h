#pragma once

#include <stdbool.h>
#include <sys/ioctl.h>
#include <termios.h>

enum group { CONTROL, INPUT, OUTPUT, LOCAL, GROUP_COUNT };

struct mode {
    const char *name;
    enum group group;
    tcflag_t bits;
    /* Whether `sane` turns it on, turns it off, or leaves it. */
    enum { LEFT, ON, OFF } when_sane;
    /* For one value of a field of several bits. Such a mode cannot be negated. */
    tcflag_t field;
};

struct key {
    const char *name;
    int index;
    cc_t when_sane;
};

/* Each ends with a null name. */
extern const struct mode MODES[];
extern const struct key KEYS[];

struct state {
    struct termios settings;
    struct winsize size;
};

tcflag_t *flags_of(struct termios *settings, enum group group);
/* The C library's: how many bits per second a B constant stands for. */
unsigned __bits_per_second(speed_t speed);
/* Without `shows_all`, only what differs from `sane`. */
void show_settings(struct state *state, bool shows_all);
