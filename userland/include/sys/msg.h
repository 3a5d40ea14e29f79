#pragma once

#include <bits/msg-flags.h>
#include <bits/size-and-null.h>
#include <sys/ipc.h>

typedef __time_t time_t;
typedef __pid_t pid_t;
typedef __ssize_t ssize_t;
typedef unsigned long msgqnum_t;
typedef unsigned long msglen_t;

struct msqid_ds {
    struct ipc_perm msg_perm;
    time_t msg_stime;
    time_t msg_rtime;
    time_t msg_ctime;
    unsigned long __msg_cbytes;
    msgqnum_t msg_qnum;
    msglen_t msg_qbytes;
    pid_t msg_lspid;
    pid_t msg_lrpid;
    unsigned long __reserved[2];
};

#ifdef __USE_MISC
#include <bits/msg-list-commands.h>

#define msg_cbytes __msg_cbytes

struct msginfo {
    int msgpool;
    int msgmap;
    int msgmax;
    int msgmnb;
    int msgmni;
    int msgssz;
    int msgtql;
    unsigned short msgseg;
};
#endif

#ifdef __USE_GNU
#include <bits/msg-gnu-flags.h>

struct msgbuf {
    long mtype;
    char mtext[1];
};
#endif

int msgget(key_t key, int flags);
int msgsnd(int id, const void *message, size_t size, int flags);
ssize_t msgrcv(int id, void *message, size_t size, long type, int flags);
int msgctl(int id, int command, struct msqid_ds *status);
