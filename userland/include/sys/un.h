#pragma once

#include <bits/socket-family.h>
#include <features.h>

struct sockaddr_un {
    sa_family_t sun_family;
    char sun_path[108];
};

#ifdef __USE_MISC
#include <string.h>
#define SUN_LEN(address) (sizeof(sa_family_t) + strlen((address)->sun_path))
#endif
