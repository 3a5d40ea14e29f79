/* Record locks, open-file locks and flock: their errors, and how they meet each other. */
#include "check.h"

static int lock(int fd, int command, short type, off_t start, off_t length) {
    return fcntl(fd, command, &(struct flock){type, SEEK_SET, start, length});
}

static void probe(int fd, off_t start) {
    struct flock range = {F_WRLCK, SEEK_SET, start, 0};
    fcntl(fd, F_OFD_GETLK, &range);
    dprintf(1, "type %d at %ld for %ld, %s\n", range.l_type, range.l_start, range.l_len,
            range.l_pid == -1 ? "no process" : "a process");
}

int main(void) {
    make("f", "0123456789");
    int a = open("f", O_RDWR), b = open("f", O_RDWR), in = open("f", O_RDONLY);
    T(lock(in, F_SETLK, F_WRLCK, 0, 0)), T(lock(99, F_SETLK, F_WRLCK, 0, 0)), T(fcntl(a, F_SETLK, BAD));
    T(lock(a, F_SETLK, 9, 0, 0)), T(lock(a, F_GETLK, F_UNLCK, 0, 0)), T(lock(a, F_SETLK, F_RDLCK, -1, 1));
    T(lock(a, F_SETLK, F_RDLCK, 2, -3)), T(lock(a, F_SETLK, F_RDLCK, LONG_MAX, 2)),
        T(lock(a, F_SETLK, F_UNLCK, 1, LONG_MAX));
    T(fcntl(a, F_SETLK, &(struct flock){F_RDLCK, 9})), T(fcntl(a, F_OFD_SETLK, &(struct flock){.l_pid = 1})),
        T(lockf(a, 9, 0));
    T(lock(a, F_OFD_SETLK, F_WRLCK, 2, 3)), T(lock(b, F_OFD_SETLK, F_RDLCK, 0, 0)), T(lock(a, F_SETLK, F_RDLCK, 4, 1));
    T(lock(b, F_SETLK, F_RDLCK, 8, -2)), probe(b, 0), probe(a, 0), T(lockf(b, F_TEST, 3));
    close(dup(a)), probe(b, 0), probe(a, 0);
    interrupt_soon(1), T(lock(b, F_OFD_SETLKW, F_WRLCK, 0, 0)), T(lockf(b, F_LOCK, 0)), interrupt_soon(0);
    T(flock(b, LOCK_EX | LOCK_NB)), T(flock(a, LOCK_SH | LOCK_NB)), T(flock(a, 0)), T(flock(99, LOCK_SH));
    T(flock(b, LOCK_SH)), T(flock(in, LOCK_SH)), T(flock(b, LOCK_EX | LOCK_NB)), T(flock(in, LOCK_EX | LOCK_NB));
    interrupt_soon(1), T(flock(a, LOCK_SH)), interrupt_soon(0);
    IN_CHILD(close(in), T(flock(a, LOCK_SH | LOCK_NB)));
    IN_CHILD(T(flock(in, LOCK_UN)));
    T(flock(a, LOCK_EX | LOCK_NB));
    void *mapped = mmap(NULL, 1, PROT_READ, MAP_SHARED, a, 0);
    close(a), T(flock(b, LOCK_SH | LOCK_NB)), munmap(mapped, 1), T(flock(b, LOCK_EX | LOCK_NB)), probe(b, 0);
    if (fork() == 0) {
        close(b);
        int result = flock(in, LOCK_EX);
        show("the child's flock, once the holder has closed", result);
        return 0;
    }
    usleep(20000), close(b), reap();
}
