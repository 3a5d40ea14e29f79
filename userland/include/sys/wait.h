#pragma once

#include <bits/types.h>
#include <bits/wait-status.h>

typedef __pid_t pid_t;

pid_t wait(int *status);
pid_t waitpid(pid_t pid, int *status, int options);

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
#include <bits/id-type.h>
#include <signal.h>

int waitid(idtype_t type, id_t id, siginfo_t *info, int options);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K)
struct rusage;
pid_t wait3(int *status, int options, struct rusage *usage);
#endif

#ifdef __USE_MISC
#define WAIT_ANY (-1)
#define WAIT_MYPGRP 0
#define WCOREFLAG 0x80
#define WCOREDUMP(status) ((status) & WCOREFLAG)
#define W_EXITCODE(code, sig) ((code) << 8 | (sig))
#define W_STOPCODE(sig) ((sig) << 8 | 0x7f)

pid_t wait4(pid_t pid, int *status, int options, struct rusage *usage);
#endif
