#pragma once

#include <bits/sem-commands.h>
#include <bits/sem-flags.h>
#include <bits/size-and-null.h>
#include <sys/ipc.h>
#include <sys/types.h>

/* The program defines `union semun` itself. */
#define _SEM_SEMUN_UNDEFINED 1

struct semid_ds {
    struct ipc_perm sem_perm;
    __time_t sem_otime;
    unsigned long __sem_otime_high;
    __time_t sem_ctime;
    unsigned long __sem_ctime_high;
    unsigned long sem_nsems;
    unsigned long __reserved[2];
};

struct sembuf {
    unsigned short sem_num;
    short sem_op;
    short sem_flg;
};

#ifdef __USE_MISC
#include <bits/sem-list-commands.h>

struct seminfo {
    int semmap;
    int semmni;
    int semmns;
    int semmnu;
    int semmsl;
    int semopm;
    int semume;
    int semusz;
    int semvmx;
    int semaem;
};
#endif

int semget(key_t key, int count, int flags);
int semop(int id, struct sembuf *operations, size_t count);
int semctl(int id, int number, int command, ...);

#ifdef __USE_GNU
#include <bits/timespec.h>

int semtimedop(int id, struct sembuf *operations, size_t count, const struct timespec *timeout);
#endif
