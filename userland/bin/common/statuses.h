/* The exit statuses of whatever runs another command. */
#pragma once

enum {
    /* The utility itself failed, and not its command. */
    STATUS_OWN_FAILURE = 125,
    STATUS_NOT_EXECUTABLE = 126,
    STATUS_NOT_FOUND = 127,
    /* The number of the signal is added. */
    STATUS_SIGNALLED = 128,
};
