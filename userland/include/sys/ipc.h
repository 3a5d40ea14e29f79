#pragma once

#include <bits/ipc-commands.h>
#include <bits/ipc-flags.h>
#include <bits/types.h>
#ifdef __USE_GNU
#include <bits/ipc-gnu-commands.h>
#endif

typedef __uid_t uid_t;
typedef __gid_t gid_t;
typedef __mode_t mode_t;
typedef __key_t key_t;

#define IPC_PRIVATE ((key_t)0)

struct ipc_perm {
    key_t __key;
    uid_t uid;
    gid_t gid;
    uid_t cuid;
    gid_t cgid;
    mode_t mode;
    unsigned short __seq;
    unsigned long __reserved[2];
};

key_t ftok(const char *path, int project);
