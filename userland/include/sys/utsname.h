#pragma once

#include <features.h>

#define _UTSNAME_LENGTH 65

#ifdef __USE_MISC
#define SYS_NMLN _UTSNAME_LENGTH
#endif

struct utsname {
    char sysname[_UTSNAME_LENGTH];
    char nodename[_UTSNAME_LENGTH];
    char release[_UTSNAME_LENGTH];
    char version[_UTSNAME_LENGTH];
    char machine[_UTSNAME_LENGTH];
#ifdef __USE_GNU
    char domainname[_UTSNAME_LENGTH];
#else
    char __domainname[_UTSNAME_LENGTH];
#endif
};

int uname(struct utsname *names);
