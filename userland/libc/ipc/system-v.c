#include "internal/syscall.h"
#include <stdarg.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/stat.h>

key_t ftok(const char *path, int project) {
    struct stat status;
    if (stat(path, &status) < 0)
        return -1;
    return (status.st_ino & 0xffff) | (status.st_dev & 0xff) << 16 | (project & 0xffU) << 24;
}

int shmget(key_t key, size_t size, int flags) {
    return SYSCALL(shmget, key, size, flags);
}

void *shmat(int id, const void *address, int flags) {
    return (void *)SYSCALL(shmat, id, address, flags);
}

int shmdt(const void *address) {
    return SYSCALL(shmdt, address);
}

int shmctl(int id, int command, struct shmid_ds *status) {
    return SYSCALL(shmctl, id, command, status);
}

int semget(key_t key, int count, int flags) {
    return SYSCALL(semget, key, count, flags);
}

int semtimedop(int id, struct sembuf *operations, size_t count, const struct timespec *timeout) {
    return SYSCALL(semtimedop, id, operations, count, timeout);
}

int semop(int id, struct sembuf *operations, size_t count) {
    return semtimedop(id, operations, count, NULL);
}

/* Programs pass a `union semun`, a bare int or a bare pointer, all of which travel in one register. */
int semctl(int id, int number, int command, ...) {
    long argument = 0;
    if (command != IPC_RMID && command != GETVAL && command != GETPID && command != GETNCNT && command != GETZCNT) {
        va_list rest;
        va_start(rest, command);
        argument = va_arg(rest, long);
        va_end(rest);
    }
    return SYSCALL(semctl, id, number, command, command == SETVAL ? (int)argument : argument);
}

int msgget(key_t key, int flags) {
    return SYSCALL(msgget, key, flags);
}

int msgsnd(int id, const void *message, size_t size, int flags) {
    return CANCELLABLE_SYSCALL(msgsnd, id, message, size, flags);
}

ssize_t msgrcv(int id, void *message, size_t size, long type, int flags) {
    return CANCELLABLE_SYSCALL(msgrcv, id, message, size, type, flags);
}

int msgctl(int id, int command, struct msqid_ds *status) {
    return SYSCALL(msgctl, id, command, status);
}
