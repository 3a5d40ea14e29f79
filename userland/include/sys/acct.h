/* The records that process accounting writes. The accounting itself is not modelled. */
#pragma once

#include <stdint.h>
#include <sys/types.h>

#define ACCT_COMM 16

#define AFORK 1
#define ASU 2
#define ACORE 8
#define AXSIG 16

/* Thirteen bits of mantissa, under three of an exponent to base eight. */
typedef uint16_t comp_t;

struct acct {
    char ac_flag;
    uint16_t ac_uid, ac_gid, ac_tty;
    uint32_t ac_btime;
    comp_t ac_utime, ac_stime, ac_etime, ac_mem, ac_io, ac_rw, ac_minflt, ac_majflt, ac_swaps;
    uint32_t ac_exitcode;
    char ac_comm[ACCT_COMM + 1];
    char ac_pad[10];
};

struct acct_v3 {
    char ac_flag, ac_version;
    uint16_t ac_tty;
    uint32_t ac_exitcode, ac_uid, ac_gid, ac_pid, ac_ppid, ac_btime;
    float ac_etime;
    comp_t ac_utime, ac_stime, ac_mem, ac_io, ac_rw, ac_minflt, ac_majflt, ac_swaps;
    char ac_comm[ACCT_COMM];
};

int acct(const char *path);
