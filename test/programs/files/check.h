/* Prints each call with its result, or with the name of its errno. */
#define _GNU_SOURCE
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/time.h>
#include <sys/uio.h>
#include <sys/wait.h>
#include <unistd.h>

#define BAD ((void *)8)
#define PAGE 4096
#define T(call) show(#call, (long)(call))
/* For a result that differs from run to run, such as an address. */
#define OK(call) show(#call, (long)(call) == -1 ? -1 : 0)
#define PTR(call) show(#call, (call) ? 0 : -1)
/* The system call of that very name, where libc would make another. */
#define RAW(name, ...) syscall(SYS_##name, __VA_ARGS__)
#define IN_CHILD(...)                                                                                                  \
    do {                                                                                                               \
        if (fork() == 0) {                                                                                             \
            __VA_ARGS__;                                                                                               \
            _exit(0);                                                                                                  \
        }                                                                                                              \
        reap();                                                                                                        \
    } while (0)

static long show(const char *what, long result) {
    if (result == -1)
        dprintf(1, "%s = %s\n", what, strerrorname_np(errno));
    else
        dprintf(1, "%s = %ld\n", what, result);
    return result;
}

static void reap(void) {
    int status;
    while (wait(&status) < 0 && errno == EINTR) {
    }
    if (WIFSIGNALED(status))
        dprintf(1, "child killed by SIG%s\n", sigabbrev_np(WTERMSIG(status)));
}

static void make(const char *path, const char *text) {
    int fd = creat(path, 0644);
    write(fd, text, strlen(text));
    close(fd);
}

static struct stat status_of(const char *path) {
    struct stat status = {0};
    lstat(path, &status);
    return status;
}

static void describe(const char *path) {
    struct stat status = status_of(path);
    dprintf(1, "%s: %o %d:%d\n", path, status.st_mode, status.st_uid, status.st_gid);
}

static void dump(const char *path) {
    char text[200];
    int fd = open(path, O_RDONLY), length = read(fd, text, sizeof text);
    for (int i = 0; i < length; i++)
        text[i] = text[i] ? text[i] : '.';
    dprintf(1, "%s holds [%.*s]\n", path, length < 0 ? 0 : length, text);
    close(fd);
}

static void limit(int resource, rlim_t soft) {
    struct rlimit both;
    getrlimit(resource, &both);
    both.rlim_cur = soft;
    setrlimit(resource, &both);
}

static void ignore(int signal) {
}

/* A signal every 30 ms, whose handler does not restart calls. */
static void interrupt_soon(int on) {
    struct timeval period = {0, on ? 30000 : 0};
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = ignore}, NULL);
    setitimer(ITIMER_REAL, &(struct itimerval){period, period}, NULL);
}

static void become(uid_t user) {
    setgid(user);
    setuid(user);
}
