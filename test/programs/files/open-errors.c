/* The errors of open, close, dup and fcntl. */
#include "check.h"

int main(void) {
    char name[NAME_MAX + 2] = "", path[PATH_MAX + 1] = "", text[64] = "";
    memset(name, 'n', NAME_MAX + 1);
    memset(path, '/', PATH_MAX);
    make("f", "data"), mkdir("d", 0755), symlink("loop", "loop"), symlink("f", "l"), symlink("new", "dangling");
    mkfifo("p", 0644), mknod("s", S_IFSOCK | 0644, 0), close(creat("secret", 0));
    T(open("secret", O_RDONLY));
    T(open("f", O_CREAT | O_EXCL, 0));
    T(open("dangling", O_CREAT | O_EXCL, 0));
    T(open(BAD, O_RDONLY));
    T(open("d", O_WRONLY));
    T(open("d", O_CREAT, 0));
    T(open("d", O_RDONLY | O_TRUNC));
    T(open("x/", O_CREAT, 0));
    T(open("x", O_CREAT | O_DIRECTORY, 0));
    T(open("loop", O_RDONLY));
    T(open("l", O_NOFOLLOW));
    T(open("l", O_NOFOLLOW | O_DIRECTORY));
    T(open(name, O_CREAT, 0));
    T(open(path, O_RDONLY));
    T(open("", O_RDONLY));
    T(open("none/x", O_CREAT, 0));
    T(open("f/x", O_RDONLY));
    T(open("f", O_DIRECTORY));
    T(open("p", O_WRONLY | O_NONBLOCK));
    T(open("s", O_RDONLY));
    T(open("/etc/passwd", O_RDONLY | O_NOATIME));
    T(open("d", O_TMPFILE | O_RDONLY, 0600));
    T(openat(99, "f", O_RDONLY));
    T(openat(1, "f", O_RDONLY));
    interrupt_soon(1), T(open("p", O_RDONLY)), interrupt_soon(0);
    T(open("p", O_WRONLY | O_NONBLOCK));
    T(close(openat(99, "/dev/null", O_RDONLY)));
    T(close(open("dangling", O_CREAT | O_WRONLY, 0600)));
    describe("new");

    int place = T(open("secret", O_PATH)), both = T(open("f", O_ACCMODE));
    T(read(place, text, 1)), T(fchmod(place, 0)), T(fcntl(place, F_GETFL)), T(fcntl(place, F_SETFL, 0));
    T(fstat(place, &(struct stat){0})), T(close(dup(place)));
    T(read(both, text, 1)), T(write(both, text, 1));
    int unnamed = T(open("d", O_TMPFILE | O_RDWR, 0640));
    write(unnamed, "kept", 4);
    sprintf(text, "/proc/self/fd/%d", unnamed);
    T(linkat(AT_FDCWD, text, AT_FDCWD, "named", AT_SYMLINK_FOLLOW));
    dump("named"), describe("named");

    T(close(-1)), T(close(99)), T(dup(99)), T(dup2(99, 99)), T(dup2(0, -1)), T(dup2(0, INT_MAX));
    T(dup3(0, 0, 0)), T(dup3(0, 9, O_APPEND)), T(dup3(0, 9, O_CLOEXEC)), T(fcntl(9, F_GETFD));
    T(fcntl(99, F_GETFL)), T(fcntl(0, 12345)), T(fcntl(0, F_DUPFD, -1)), T(fcntl(0, F_DUPFD_CLOEXEC, 20));
    T(fcntl(both, F_SETFL, O_APPEND | O_SYNC | O_ASYNC | O_NONBLOCK)), T(fcntl(both, F_GETFL));
    T(fcntl(both, F_SETSIG, 99)), T(fcntl(both, F_GETPIPE_SZ)), T(fcntl(both, F_GET_SEALS));
    T(fcntl(both, F_SETOWN, INT_MAX)), T(fcntl(both, F_SETOWN, getpid())), T(fcntl(both, F_GETOWN) == getpid());
    T(ioctl(99, FIONREAD, text)), T(ioctl(both, TCGETS, text)), T(ioctl(both, FIONREAD, BAD));
    T(ioctl(both, FIOCLEX)), T(fcntl(both, F_GETFD));
    T(close_range(5, 4, 0)), T(close_range(3, 4, 1)), T(close_range(3, ~0U, 0)), T(fcntl(20, F_GETFD));
    limit(RLIMIT_NOFILE, 4);
    T(dup(0)), T(open("made", O_CREAT, 0600)), T(access("made", F_OK)), T(dup(0)), T(pipe((int[2]){0}));
    T(fcntl(0, F_DUPFD, 3)), T(fcntl(0, F_DUPFD, 4)), T(dup2(0, 4)), T(memfd_create("m", 0)), PTR(opendir("d"));
}
