#include "internal/syscall.h"
#include <bits/machine-figures.h>
#include <sched.h>
#include <stdlib.h>
#include <string.h>
#include <sys/sysinfo.h>
#include <sys/utsname.h>
#include <unistd.h>

/* That of a host whose address is 127.0.1.1. */
#define HOST_ID 0x007f0101

int uname(struct utsname *names) {
    return SYSCALL(uname, names);
}

/* Copies as much as fits, and returns whether that was all. */
static int copy_name(char *to, size_t size, const char *name) {
    size_t needed = strlen(name) + 1;
    memcpy(to, name, needed < size ? needed : size);
    return needed <= size;
}

int gethostname(char *name, size_t size) {
    struct utsname names;
    uname(&names);
    return copy_name(name, size, names.nodename) ? 0 : __fail(ENAMETOOLONG);
}

int getdomainname(char *name, size_t size) {
    struct utsname names;
    uname(&names);
    copy_name(name, size, names.domainname);
    return 0;
}

int sethostname(const char *name, size_t length) {
    return SYSCALL(sethostname, name, length);
}

int setdomainname(const char *name, size_t length) {
    return SYSCALL(setdomainname, name, length);
}

long gethostid(void) {
    return HOST_ID;
}

int sysinfo(struct sysinfo *info) {
    return SYSCALL(sysinfo, info);
}

int get_nprocs(void) {
    return __PROCESSOR_COUNT;
}

ALIAS(get_nprocs_conf, get_nprocs);

long get_phys_pages(void) {
    struct sysinfo info;
    sysinfo(&info);
    return info.totalram / getpagesize();
}

long get_avphys_pages(void) {
    struct sysinfo info;
    sysinfo(&info);
    return info.freeram / getpagesize();
}

int getloadavg(double averages[], int count) {
    struct sysinfo info;
    int filled = 0;
    for (sysinfo(&info); filled < count && filled < 3; filled++)
        averages[filled] = (double)info.loads[filled] / (1 << SI_LOAD_SHIFT);
    return filled;
}
