/* Gets a child stuck in each call that can block, and then kills it. */
#define _GNU_SOURCE
#include <fcntl.h>
#include <linux/futex.h>
#include <mqueue.h>
#include <poll.h>
#include <pthread.h>
#include <pty.h>
#include <semaphore.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/epoll.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/uio.h>
#include <sys/un.h>
#include <sys/wait.h>
#include <termios.h>
#include <unistd.h>

#define STUCK(...)                                                                                                     \
    do {                                                                                                               \
        pid_t child = fork();                                                                                          \
        if (child == 0) {                                                                                              \
            setpgid(0, 0);                                                                                             \
            __VA_ARGS__;                                                                                               \
            _exit(0);                                                                                                  \
        }                                                                                                              \
        usleep(20000);                                                                                                 \
        kill(-child, SIGKILL);                                                                                         \
        waitpid(child, NULL, 0);                                                                                       \
    } while (0)
#define CALL(name, ...) STUCK(syscall(SYS_##name, __VA_ARGS__))

static char bytes[1 << 16];
static struct iovec vector = {bytes, 1};
static const struct timespec far = {.tv_sec = 4000000000};
static const struct timespec hour = {.tv_sec = 3600};
static sigset_t no_signals;

static void pipes(void) {
    int empty[2], full[2];
    pipe(empty);
    pipe(full);
    write(full[1], bytes, sizeof bytes);
    CALL(read, empty[0], bytes, 1);
    CALL(readv, empty[0], &vector, 1);
    CALL(preadv2, empty[0], &vector, 1, -1L, 0, 0);
    CALL(write, full[1], bytes, 1);
    CALL(writev, full[1], &vector, 1);
    CALL(pwritev2, full[1], &vector, 1, -1L, 0, 0);
    CALL(vmsplice, full[1], &vector, 1, 0);
    CALL(splice, empty[0], NULL, full[1], NULL, 1, 0);
    CALL(tee, empty[0], full[1], 1, 0);
    CALL(sendfile, full[1], open("/dev/zero", O_RDONLY), NULL, 1);
}

static void fifos_and_locks(void) {
    mkfifo("fifo", 0600);
    CALL(open, "fifo", O_RDONLY);
    CALL(openat, AT_FDCWD, "fifo", O_RDONLY);
    CALL(creat, "fifo", 0600);
    int fd = creat("locked", 0600);
    struct flock whole = {.l_type = F_WRLCK};
    flock(fd, LOCK_EX);
    fcntl(fd, F_SETLK, &whole);
    CALL(flock, open("locked", O_RDONLY), LOCK_EX);
    CALL(fcntl, fd, F_SETLKW, &whole);
}

/* A background job is stopped when it changes the settings of its terminal. */
static void configure_from_background(void) {
    int master, slave;
    struct termios settings;
    if (fork() > 0)
        return;
    setsid();
    openpty(&master, &slave, NULL, NULL, NULL);
    ioctl(slave, TIOCSCTTY, 0);
    tcgetattr(slave, &settings);
    STUCK(tcsetattr(slave, TCSANOW, &settings));
    _exit(0);
}

static void polling(void) {
    struct epoll_event event;
    CALL(poll, NULL, 0, -1);
    CALL(ppoll, NULL, 0, NULL, NULL, 8);
    CALL(select, 0, NULL, NULL, NULL, NULL);
    CALL(pselect6, 0, NULL, NULL, NULL, NULL, NULL);
    CALL(epoll_wait, epoll_create1(0), &event, 1, -1);
    CALL(epoll_pwait, epoll_create1(0), &event, 1, -1, NULL, 8);
}

static void sockets(void) {
    int pair[2];
    struct mmsghdr one = {.msg_hdr = {.msg_iov = &vector, .msg_iovlen = 1}};
    socketpair(AF_UNIX, SOCK_STREAM, 0, pair);
    while (send(pair[0], bytes, sizeof bytes, MSG_DONTWAIT) > 0) {}
    CALL(sendto, pair[0], bytes, 1, 0, NULL, 0);
    CALL(sendmsg, pair[0], &one.msg_hdr, 0);
    CALL(sendmmsg, pair[0], &one, 1, 0);
    CALL(recvfrom, pair[0], bytes, 1, 0, NULL, NULL);
    CALL(recvmsg, pair[0], &one.msg_hdr, 0);
    CALL(recvmmsg, pair[0], &one, 1, 0, NULL);
    struct sockaddr_un name = {AF_UNIX, "listener"};
    int listener = socket(AF_UNIX, SOCK_STREAM, 0);
    bind(listener, (struct sockaddr *)&name, sizeof name);
    listen(listener, 0);
    CALL(accept, listener, NULL, NULL);
    CALL(accept4, listener, NULL, NULL, 0);
    connect(socket(AF_UNIX, SOCK_STREAM, 0), (struct sockaddr *)&name, sizeof name);
    CALL(connect, socket(AF_UNIX, SOCK_STREAM, 0), &name, sizeof name);
}

static void queues_and_sets(void) {
    int queue = msgget(IPC_PRIVATE, 0600), set = semget(IPC_PRIVATE, 1, 0600);
    mqd_t named = mq_open("/queue", O_RDWR | O_CREAT, 0600, NULL);
    struct sembuf down = {.sem_op = -1};
    static struct {
        long type;
        char text[8192];
    } message = {1};
    CALL(msgrcv, queue, &message, 1, 0, 0);
    STUCK(while (msgsnd(queue, &message, sizeof message.text, 0) == 0) {});
    STUCK(mq_receive(named, bytes, sizeof bytes, NULL));
    STUCK(while (mq_send(named, bytes, 1, 0) == 0) {});
    CALL(semop, set, &down, 1);
    CALL(semtimedop, set, &down, 1, NULL);
    mq_unlink("/queue");
}

static void make_sleeping_child(void) {
    if (fork() == 0)
        pause();
}

static void processes(void) {
    siginfo_t info;
    long lending[8] = {CLONE_VFORK, 0, 0, 0, SIGCHLD};
    STUCK(make_sleeping_child(), syscall(SYS_wait4, -1, NULL, 0, NULL));
    STUCK(make_sleeping_child(), syscall(SYS_waitid, P_ALL, 0, &info, WEXITED, NULL));
    STUCK(vfork(), pause());
    STUCK(syscall(SYS_clone, CLONE_VFORK | SIGCHLD, 0, 0, 0, 0), pause());
    STUCK(syscall(SYS_clone3, lending, sizeof lending), pause());
    CALL(rt_sigsuspend, &no_signals, 8);
    CALL(rt_sigtimedwait, &no_signals, NULL, NULL, 8);
    CALL(nanosleep, &hour, NULL);
    CALL(clock_nanosleep, CLOCK_MONOTONIC, 0, &hour, NULL);
}

static pthread_mutex_t mutex = PTHREAD_MUTEX_INITIALIZER, free_mutex = PTHREAD_MUTEX_INITIALIZER;
static pthread_rwlock_t rwlock = PTHREAD_RWLOCK_INITIALIZER;
static pthread_cond_t condition = PTHREAD_COND_INITIALIZER;
static pthread_once_t once = PTHREAD_ONCE_INIT;
static pthread_spinlock_t spin;

static void wait_at_condition(void) {
    pthread_mutex_lock(&free_mutex);
    pthread_cond_wait(&condition, &free_mutex);
}

static void *hold_everything(void *unused) {
    pthread_mutex_lock(&mutex);
    pthread_rwlock_wrlock(&rwlock);
    pthread_spin_lock(&spin);
    flockfile(stdout);
    pthread_once(&once, wait_at_condition);
    return NULL;
}

static pthread_t start_holder(void) {
    pthread_t holder;
    pthread_spin_init(&spin, PTHREAD_PROCESS_PRIVATE);
    pthread_create(&holder, NULL, hold_everything, NULL);
    usleep(1000);
    return holder;
}

static void threads(void) {
    int word = 0;
    sem_t zero;
    pthread_barrier_t barrier;
    sem_init(&zero, 0, 0);
    pthread_barrier_init(&barrier, NULL, 2);
    CALL(futex, &word, FUTEX_WAIT, 0, NULL);
    STUCK(sem_wait(&zero));
    STUCK(sem_timedwait(&zero, &far));
    STUCK(pthread_barrier_wait(&barrier));
    STUCK(pthread_mutex_lock(&mutex), pthread_cond_timedwait(&condition, &mutex, &far));
    STUCK(pthread_join(start_holder(), NULL));
    STUCK(start_holder(), pthread_mutex_lock(&mutex));
    STUCK(start_holder(), pthread_mutex_timedlock(&mutex, &far));
    STUCK(start_holder(), pthread_rwlock_rdlock(&rwlock));
    STUCK(start_holder(), pthread_rwlock_wrlock(&rwlock));
    STUCK(start_holder(), pthread_rwlock_timedrdlock(&rwlock, &far));
    STUCK(start_holder(), pthread_rwlock_timedwrlock(&rwlock, &far));
    STUCK(start_holder(), pthread_spin_lock(&spin));
    STUCK(start_holder(), pthread_once(&once, wait_at_condition));
    STUCK(start_holder(), pthread_cond_destroy(&condition));
    STUCK(start_holder(), flockfile(stdout));
}

int main(void) {
    pipes();
    fifos_and_locks();
    configure_from_background();
    polling();
    sockets();
    queues_and_sets();
    processes();
    threads();
    return 0;
}
