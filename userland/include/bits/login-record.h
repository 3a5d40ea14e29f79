/* What <utmp.h> and <utmpx.h> have in common: their records differ only in name. */
#pragma once

#include <bits/types.h>
#include <sys/time.h>

#define EMPTY 0
#define RUN_LVL 1
#define BOOT_TIME 2
#define NEW_TIME 3
#define OLD_TIME 4
#define INIT_PROCESS 5
#define LOGIN_PROCESS 6
#define USER_PROCESS 7
#define DEAD_PROCESS 8
#define ACCOUNTING 9

#define _PATH_UTMP "/var/run/utmp"
#define _PATH_WTMP "/var/log/wtmp"

typedef __pid_t pid_t;

struct exit_status {
    short e_termination;
    short e_exit;
};

#define __LOGIN_RECORD_MEMBERS                                                                                         \
    short ut_type;                                                                                                     \
    pid_t ut_pid;                                                                                                      \
    char ut_line[32];                                                                                                  \
    char ut_id[4];                                                                                                     \
    char ut_user[32];                                                                                                  \
    char ut_host[256];                                                                                                 \
    struct exit_status ut_exit;                                                                                        \
    int ut_session;                                                                                                    \
    struct {                                                                                                           \
        int tv_sec;                                                                                                    \
        int tv_usec;                                                                                                   \
    } ut_tv;                                                                                                           \
    int ut_addr_v6[4];                                                                                                 \
    char __reserved[20];
