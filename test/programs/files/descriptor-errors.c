/* The errors of the calls that work on a descriptor, in each of their forms. */
#include "check.h"
#include <poll.h>
#include <sys/eventfd.h>
#include <sys/sendfile.h>
#include <sys/socket.h>
#include <sys/xattr.h>
#include <termios.h>

static char room[2 * PAGE];
static struct iovec one = {room, 1};

static void closed_descriptors(void) {
#define NAMED(name)                                                                                                    \
    {                                                                                                                  \
        #name, SYS_##name                                                                                              \
    }
    static const struct {
        const char *name;
        long number;
    } calls[] = {
        NAMED(dup3),      NAMED(readv),           NAMED(writev),    NAMED(preadv),     NAMED(pwritev),   NAMED(preadv2),
        NAMED(pwritev2),  NAMED(pread64),         NAMED(pwrite64),  NAMED(fsync),      NAMED(fdatasync), NAMED(syncfs),
        NAMED(fadvise64), NAMED(sync_file_range), NAMED(readahead), NAMED(fstat),      NAMED(fstatfs),   NAMED(fchmod),
        NAMED(fchown),    NAMED(fchdir),          NAMED(ftruncate), NAMED(flistxattr), NAMED(vmsplice),
    };
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++)
        show(calls[i].name, syscall(calls[i].number, 99, 0L, 0L, 0L, 0L, 0L));
}

static void bad_arguments(int file, int *ends) {
    T(RAW(fstat, file, BAD)), T(RAW(fstatfs, file, BAD)), T(RAW(pipe, BAD));
    T(RAW(faccessat, AT_FDCWD, "f", 8)), T(RAW(readlinkat, AT_FDCWD, "f", room, 9));
    T(fchmodat(AT_FDCWD, "f", 0600, 1)), symlink("f", "l"), T(fchmodat(AT_FDCWD, "l", 0600, AT_SYMLINK_NOFOLLOW));
    T(preadv(file, &one, 1, -1)), T(pwritev(file, &one, 1, -1));
    T(preadv2(file, &one, 1, -2, 0)), T(pwritev2(file, &one, 1, -2, 0)), T(pwritev2(file, &one, 1, 0, 1 << 20));
    T(fsync(ends[0])), T(sync_file_range(file, -1, 0, 0)), T(sync_file_range(file, 0, 0, 8));
    T(sync_file_range(ends[0], 0, 0, 0)), T(readahead(ends[0], 0, 1)), T(readahead(ends[1], 0, 1));
    T(fcntl(file, F_NOTIFY, 1)), T(lseek(file, 1, SEEK_SET)), T(lseek(file, LONG_MAX, SEEK_CUR));
    T(RAW(ppoll, BAD, 1L, NULL, NULL, 8L)), T(RAW(select, -1, NULL, NULL, NULL, NULL));
    fd_set set = {0};
    FD_SET(40, &set), T(RAW(select, 41, &set, NULL, NULL, NULL));
    int counter = eventfd(1, 0), datagrams = socket(AF_INET, SOCK_DGRAM, 0);
    T(read(counter, room, 1)), T(write(counter, room, 1)), T(write(datagrams, room, 1));
    mknod("socket", S_IFSOCK | 0600, 0), T(RAW(open, "socket", O_RDONLY)), T(RAW(creat, "socket", 0));
}

static void terminals(void) {
    int master = posix_openpt(O_RDWR | O_NOCTTY);
    unlockpt(master);
    int slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    T(ioctl(slave, TCXONC, 99)), close(slave), T(read(master, room, 1));
    slave = open(ptsname(master), O_RDWR | O_NOCTTY);
    close(master), T(write(slave, room, 1));
}

static void attributes(int file) {
    setxattr("f", "user.a", "one", 3, 0);
    static const struct {
        const char *name;
        size_t size;
        int flags;
    } cases[] = {{"user.a", 1, XATTR_CREATE}, {"user.b", 1, XATTR_REPLACE}, {"user.b", sizeof room}, {"odd.b"}, {""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *name = cases[i].name;
        dprintf(1, "-- [%s]\n", name);
        T(lsetxattr("f", name, room, cases[i].size, cases[i].flags));
        T(fsetxattr(file, name, room, cases[i].size, cases[i].flags));
        T(getxattr("f", name, room, 1)), T(lgetxattr("f", name, room, 1)), T(fgetxattr(file, name, room, 1));
        if (i > 0)
            T(removexattr("f", name)), T(lremovexattr("f", name)), T(fremovexattr(file, name));
    }
    T(llistxattr("f", room, 1)), T(flistxattr(file, room, 1));
}

static void copying(int file, int *ends) {
    int other = creat("other", 0600), folder = open(".", O_RDONLY);
    T(splice(99, NULL, ends[1], NULL, 1, 0)), T(splice(other, NULL, ends[1], NULL, 1, 0));
    T(vmsplice(file, &one, 1, 0)), T(vmsplice(ends[1], &one, 1, 99)), T(vmsplice(ends[0], &one, 1, SPLICE_F_NONBLOCK));
    T(copy_file_range(folder, NULL, other, NULL, 1, 0));
    static const off_t offsets[] = {-1, -100, (1L << 44) - PAGE - 1, 1L << 50};
    for (size_t i = 0; i < sizeof offsets / sizeof *offsets; i++) {
        off_t offset = offsets[i];
        dprintf(1, "-- at %ld\n", offset);
        T(sendfile(other, file, &(off_t){offset}, 2)), T(copy_file_range(file, &(off_t){offset}, other, NULL, 2, 0));
        T(copy_file_range(file, &(off_t){0}, other, &(off_t){offset}, 2, 0));
    }
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    while (write(ends[1], room, PAGE) > 0) {
    }
    T(sendfile(ends[1], file, &(off_t){0}, 1));
}

static void limits(int file) {
    int small = creat("small", 0600);
    signal(SIGXFSZ, SIG_IGN), limit(RLIMIT_FSIZE, 1);
    T(copy_file_range(file, &(off_t){0}, small, NULL, 3, 0)), T(copy_file_range(file, &(off_t){0}, small, NULL, 3, 0));
    T(write(small, room, 1));
    limit(RLIMIT_NOFILE, 3);
    T(RAW(open, "f", O_RDONLY)), T(RAW(creat, "new", 0600)), T(RAW(pipe, room)), T(dup2(0, 3)), T(dup3(0, 3, 0));
}

static void interruptions(void) {
    int ends[2];
    pipe(ends), mkfifo("fifo", 0600), interrupt_soon(1);
    long results[] = {read(ends[0], room, 1) < 0 ? errno : 0, RAW(open, "fifo", O_RDONLY) < 0 ? errno : 0,
                      RAW(creat, "fifo", 0) < 0 ? errno : 0, RAW(select, 0, NULL, NULL, NULL, NULL) < 0 ? errno : 0};
    interrupt_soon(0);
    for (int i = 0; i < 4; i++)
        dprintf(1, "wait %d: %s\n", i, strerrorname_np(results[i]));
}

static void current_folder(void) {
    char name[201] = "";
    mkdir("shut", 0700);
    int shut = open("shut", O_RDONLY);
    fchmod(shut, 0), T(fchdir(shut)), rmdir("shut"), PTR(getcwd(room, 0));
    memset(name, 'n', 200);
    for (int depth = 0; depth < 21; depth++)
        mkdir(name, 0700), chdir(name);
    T(RAW(getcwd, room, sizeof room)), PTR(getcwd(room, sizeof room)), PTR(getcwd(room, PATH_MAX));
    T(strcmp(getcwd(NULL, 0), getcwd(room, sizeof room))), T(strlen(strrchr(room, '/')));
    chmod("..", 0300), PTR(getcwd(room, sizeof room)), chmod("..", 0700);
    for (int depth = 0; depth < 21; depth++)
        chdir(".."), rmdir(name);
}

int main(void) {
    int ends[2];
    make("f", "file"), pipe(ends);
    int file = open("f", O_RDWR);
    closed_descriptors(), bad_arguments(file, ends), terminals(), attributes(file), copying(file, ends);
    IN_CHILD(limits(file));
    interruptions(), current_folder();
}
