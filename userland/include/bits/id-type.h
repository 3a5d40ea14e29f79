#pragma once

#include <bits/types.h>

typedef __id_t id_t;
typedef enum { P_ALL, P_PID, P_PGID, P_PIDFD } idtype_t;
