#pragma once

#include <bits/arithmetic-codes.h>
#include <bits/bus-codes.h>
#include <bits/child-codes.h>
#include <bits/illegal-codes.h>
#include <bits/poll-codes.h>
#include <bits/segmentation-codes.h>
#include <bits/signal-origin.h>
#include <bits/sigval.h>
#include <bits/types.h>

#ifdef __USE_XOPEN_EXTENDED
#define TRAP_BRKPT 1
#define TRAP_TRACE 2
#endif

/* Which members mean something depends on the signal and on si_code. */
typedef struct {
    int si_signo;
    int si_errno;
    int si_code;
    union {
        struct {
            union {
                __pid_t si_pid;
                int si_timerid;
            };
            union {
                __uid_t si_uid;
                int si_overrun;
            };
            union {
                union sigval si_value;
                int si_status;
                int si_int;
                void *si_ptr;
            };
            __clock_t si_utime;
            __clock_t si_stime;
        };
        struct {
            void *si_addr;
            short si_addr_lsb;
        };
        struct {
            long si_band;
            int si_fd;
        };
        int __padding[28];
    };
} siginfo_t;
