#pragma once

#include <bits/errno.h>
#include <features.h>

#define EWOULDBLOCK EAGAIN
#define EDEADLOCK EDEADLK
#define ENOTSUP EOPNOTSUPP

extern _Thread_local int __errno;

/* A call, so that an old program's own `extern int errno;` still builds. */
int *__errno_location(void);
#define errno (*__errno_location())

#ifdef __USE_GNU
typedef int error_t;
extern char *program_invocation_name;
extern char *program_invocation_short_name;
#endif
