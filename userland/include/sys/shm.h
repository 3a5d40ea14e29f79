#pragma once

#include <bits/shm-attach-flags.h>
#include <bits/shm-commands.h>
#include <bits/size-and-null.h>
#include <sys/ipc.h>

typedef __time_t time_t;
typedef unsigned long shmatt_t;
#ifdef __USE_XOPEN
typedef __pid_t pid_t;
#endif

#define SHMLBA 4096
#define SHM_R 0400
#define SHM_W 0200

struct shmid_ds {
    struct ipc_perm shm_perm;
    size_t shm_segsz;
    time_t shm_atime;
    time_t shm_dtime;
    time_t shm_ctime;
    __pid_t shm_cpid;
    __pid_t shm_lpid;
    shmatt_t shm_nattch;
    unsigned long __reserved[2];
};

#ifdef __USE_MISC
#include <bits/shm-get-flags.h>
#include <bits/shm-list-commands.h>
#include <bits/shm-mode-flags.h>

struct shminfo {
    unsigned long shmmax;
    unsigned long shmmin;
    unsigned long shmmni;
    unsigned long shmseg;
    unsigned long shmall;
    unsigned long __reserved[4];
};

struct shm_info {
    int used_ids;
    unsigned long shm_tot;
    unsigned long shm_rss;
    unsigned long shm_swp;
    unsigned long swap_attempts;
    unsigned long swap_successes;
};
#endif

int shmget(key_t key, size_t size, int flags);
void *shmat(int id, const void *address, int flags);
int shmdt(const void *address);
int shmctl(int id, int command, struct shmid_ds *status);
