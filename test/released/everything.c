/* Makes one of each thing that a report, the trace or the panels can describe. */
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;

int main(void) {
    int ends[2], pair[2];
    struct flock whole = {.l_type = F_WRLCK};
    struct sembuf down = {0, -1, 0};
    struct {
        long type;
        char text[2];
    } note = {1, "a"};

    int file = open("data", O_RDWR | O_CREAT);
    write(file, "text", 4);
    fcntl(file, F_SETLK, &whole);
    symlink("data", "link");
    open("missing", O_RDONLY);
    pipe(ends);
    write(ends[1], "x", 1);
    socketpair(AF_UNIX, SOCK_STREAM, 0, pair);
    int *shared = shmat(shmget(1, 64, IPC_CREAT | 0600), NULL, 0);
    *shared = getppid();
    int set = semget(2, 1, IPC_CREAT | 0600);
    msgsnd(msgget(3, IPC_CREAT | 0600), &note, 1, 0);
    pthread_mutex_lock(&lock);
    char *freed = malloc(1);
    free(freed);
    *freed = 0;

    pid_t locker = fork();
    if (locker == 0)
        return fcntl(file, F_SETLKW, &whole);
    pid_t waiter = fork();
    if (waiter == 0)
        return semop(set, &down, 1);
    if (fork() == 0)
        return 2;
    usleep(1000);
    puts("ready");
    getuid(); // @busy
    getgid();
    puts("done");
    kill(locker, SIGKILL);
    kill(waiter, SIGKILL);
    while (wait(NULL) > 0)
        continue;
    return 0;
}
