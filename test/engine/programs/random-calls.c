/* Makes random system calls, kill(-1) among them. It is for Sysglass alone: only its test can supply "calls.h". */
#define _GNU_SOURCE
#include <fcntl.h>
#include <limits.h>
#include <mqueue.h>
#include <netinet/in.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/epoll.h>
#include <sys/eventfd.h>
#include <sys/mman.h>
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>
#include <sys/signalfd.h>
#include <sys/stat.h>
#include <sys/time.h>
#include <sys/timerfd.h>
#include <unistd.h>

#define PICK(array) (array)[below(sizeof(array) / sizeof *(array))]

enum { CALLS_PER_RUN = 600, ARGUMENTS = 6, PAGE = 4096, WORDS = 32, DESCRIPTORS = 26 };

/* A letter for each argument: descriptor, path, integer, or a long that may be a pointer. */
static const struct call {
    int number;
    const char *kinds;
} calls[] = {
#include "calls.h"
};

static const long edges[] = {
    -1,      -2,       -100,     255,        4095,     4096,     65536,    1 << 20,          1 << 30,
    INT_MAX, INT_MIN,  UINT_MAX, 1L << 32,   1L << 40, 1L << 47, 1L << 53, (1L << 53) + 4096, 1L << 62,
    -4096,   LONG_MAX, LONG_MIN, 999999999,
};
static const char *const paths[] = {
    "file",     "folder",    "folder/new", "new",           "link",         "loop",       "fifo",
    "",         ".",         "..",         "/",             "file/",        "/tmp",       "/dev/zero",
    "/dev/tty", "/dev/ptmx", "/proc/self", "/proc/self/fd", "/proc/self/fd/3", "user.name", "queue",
    "tmpfs",    "\xff\xfe",
};

static unsigned long state;
/* A page for each argument, and then one that is not mapped. */
static char *pages;

static unsigned long noise(void) {
    state = state * 6364136223846793005 + 1442695040888963407;
    return state ^ state >> 29;
}

static long below(unsigned long limit) {
    return (noise() >> 16) % limit;
}

/* Mostly plausible, so that a call gets past its first checks. */
static long integer(void) {
    switch (below(12)) {
    case 0: return noise();
    case 1:
    case 2: return PICK(edges);
    case 3: return 1L << below(32) | below(4);
    case 4: return below(4) ? below(130) : below(2) ? 0x5400 + below(0x52) : 1024 + below(16);
    case 5:
    case 6: return below(20);
    case 7:
    case 8: return below(4);
    default: return 0;
    }
}

static long place(void) {
    return (long)pages + (below(8) ? below(ARGUMENTS) * PAGE : ARGUMENTS * PAGE - below(20));
}

/* The page is mapped afresh, because an earlier call may have taken it away. */
static long noisy_buffer(int index) {
    long words[WORDS];
    int style = below(5);
    for (int i = 0; i < WORDS; i++)
        words[i] = style == 0 ? noise() : style == 1 && i % 2 == 0 ? place() : integer();
    for (int i = 0; style == 2 && i < WORDS; i++)
        words[i] = (unsigned)words[i] | (unsigned long)integer() << 32;
    if (style == 3)
        memcpy(words, &(struct sockaddr_in){1 + below(2), htons(5000), {htonl(INADDR_LOOPBACK)}}, 8);
    char *page = pages + index * PAGE;
    mmap(page, PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
    return (long)memcpy(page, words, sizeof words);
}

static long argument(char kind, int index) {
    if (below(12) == 0)
        return integer();
    switch (kind) {
    case 'd': return below(DESCRIPTORS);
    case 'p': return (long)PICK(paths);
    case 'i': return integer();
    default: return below(2) ? noisy_buffer(index) : below(6) ? integer() : place();
    }
}

static void make_objects(void) {
    int pair[2];
    sigset_t none = {0};
    write(open("file", O_RDWR | O_CREAT, 0666), edges, sizeof edges);
    mkdir("folder", 0777);
    open("folder", O_RDONLY);
    symlink("file", "link");
    symlink("loop", "loop");
    mkfifo("fifo", 0666);
    open("fifo", O_RDWR);
    open("/dev/zero", O_RDWR);
    open("/proc/self/status", O_RDONLY);
    pipe(pair);
    write(pair[1], edges, sizeof edges);
    socketpair(AF_UNIX, SOCK_STREAM, 0, pair);
    socketpair(AF_UNIX, SOCK_DGRAM, 0, pair);
    listen(socket(AF_INET, SOCK_STREAM, 0), 1);
    socket(AF_INET, SOCK_STREAM, 0);
    socket(AF_INET, SOCK_DGRAM, 0);
    openpty(&pair[0], &pair[1], NULL, NULL, NULL);
    epoll_create1(0);
    eventfd(1, 0);
    timerfd_create(CLOCK_MONOTONIC, 0);
    signalfd(-1, &none, 0);
    memfd_create("memory", MFD_ALLOW_SEALING);
    mq_open("/queue", O_RDWR | O_CREAT, 0600, NULL);
    semget(IPC_PRIVATE, 3, 0600);
    msgget(IPC_PRIVATE, 0600);
    shmget(IPC_PRIVATE, PAGE, 0600);
    timer_create(CLOCK_MONOTONIC, NULL, &(timer_t){0});
}

static void interrupt(int number) {}

int main(int argc, char **argv) {
    state = atol(argv[1]);
    pages = mmap(NULL, (ARGUMENTS + 1) * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    munmap(pages + ARGUMENTS * PAGE, PAGE);
    make_objects();
    for (int number = 1; number < NSIG; number++)
        if (number != SIGSEGV && number != SIGBUS)
            sigaction(number, &(struct sigaction){.sa_handler = interrupt}, NULL);
    pid_t own = getpid();
    for (int i = 0; i < CALLS_PER_RUN && getpid() == own; i++) {
        const struct call *call = &PICK(calls);
        long args[ARGUMENTS] = {0};
        for (int index = 0; call->kinds[index]; index++)
            args[index] = argument(call->kinds[index], index);
        /* Ends the call if it waits. */
        setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = 1000}, NULL);
        syscall(call->number, args[0], args[1], args[2], args[3], args[4], args[5]);
    }
    return 0;
}
