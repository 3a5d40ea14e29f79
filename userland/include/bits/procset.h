/* Solaris's way to name a set of processes. Linux has no such thing. */
#pragma once

#include <bits/id-type.h>

#define P_SID ((idtype_t)4)
#define P_UID ((idtype_t)5)
#define P_GID ((idtype_t)6)
#define P_PPID ((idtype_t)7)
#define P_MYID (-1)

__attribute__((warning("Linux lacks sigsend; use kill or killpg"))) int sigsend(idtype_t type, id_t id, int sig);
