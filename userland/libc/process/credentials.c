#include "internal/syscall.h"
#include <sys/fsuid.h>
#include <unistd.h>

#define UNCHANGED (-1U)

uid_t getuid(void) {
    return RAW_SYSCALL(getuid);
}

uid_t geteuid(void) {
    return RAW_SYSCALL(geteuid);
}

int getresuid(uid_t *real, uid_t *effective, uid_t *saved) {
    return SYSCALL(getresuid, real, effective, saved);
}

int setuid(uid_t uid) {
    return SYSCALL(setuid, uid);
}

int seteuid(uid_t effective) {
    return effective == UNCHANGED ? __fail(EINVAL) : setresuid(UNCHANGED, effective, UNCHANGED);
}

int setreuid(uid_t real, uid_t effective) {
    return SYSCALL(setreuid, real, effective);
}

int setresuid(uid_t real, uid_t effective, uid_t saved) {
    return SYSCALL(setresuid, real, effective, saved);
}

gid_t getgid(void) {
    return RAW_SYSCALL(getgid);
}

gid_t getegid(void) {
    return RAW_SYSCALL(getegid);
}

int getresgid(gid_t *real, gid_t *effective, gid_t *saved) {
    return SYSCALL(getresgid, real, effective, saved);
}

int setgid(gid_t gid) {
    return SYSCALL(setgid, gid);
}

int setegid(gid_t effective) {
    return effective == UNCHANGED ? __fail(EINVAL) : setresgid(UNCHANGED, effective, UNCHANGED);
}

int setregid(gid_t real, gid_t effective) {
    return SYSCALL(setregid, real, effective);
}

int setresgid(gid_t real, gid_t effective, gid_t saved) {
    return SYSCALL(setresgid, real, effective, saved);
}

int getgroups(int count, gid_t groups[]) {
    return SYSCALL(getgroups, count, groups);
}

int setgroups(size_t count, const gid_t *groups) {
    return SYSCALL(setgroups, count, groups);
}

int group_member(gid_t gid) {
    int count = getgroups(0, NULL);
    gid_t groups[count + 1];
    for (count = getgroups(count, groups); count > 0; count--)
        if (groups[count - 1] == gid)
            return 1;
    return 0;
}

int setfsuid(uid_t uid) {
    return SYSCALL(setfsuid, uid);
}

int setfsgid(gid_t gid) {
    return SYSCALL(setfsgid, gid);
}
