/* Reading, writing, seeking, sizes and their errors. */
#include "check.h"
#include <sys/random.h>

int main(void) {
    char text[PAGE] = "abcdefghij";
    int fd = open("f", O_RDWR | O_CREAT, 0644), in = open("f", O_RDONLY), out = open("f", O_WRONLY | O_APPEND);
    int folder = open(".", O_RDONLY), full = open("/dev/full", O_RDWR), ends[2];
    struct iovec two[] = {{text, 3}, {text + 5, 4}}, wild[] = {{text, 2}, {BAD, 2}}, huge[] = {{text, -1}};
    pipe2(ends, O_NONBLOCK);
    T(writev(fd, two, 2)), T(pwritev(fd, two, 2, 9)), T(pwrite(out, "!", 1, 0)), T(lseek(out, 0, SEEK_CUR));
    dump("f");
    T(read(out, text, 1)), T(write(in, text, 1)), T(read(99, text, 0)), T(read(folder, text, 1));
    T(read(in, BAD, 1)), T(write(fd, BAD, 1)), T(read(in, text, -1)), T(read(in, BAD, 0)), T(readv(in, wild, 2));
    T(readv(in, BAD, 1)), T(readv(in, two, -1)), T(readv(in, two, IOV_MAX + 1)), T(writev(fd, huge, 1));
    T(pread(in, text, 1, -1)), T(pread(ends[0], text, 1, 0)), T(pwrite(ends[1], text, 1, 0)), T(pread(in, BAD, 1, 99));
    T(preadv2(in, two, 2, -1, 0)), T(pwritev2(fd, two, 1, 0, RWF_APPEND)), T(preadv2(in, two, 2, 0, 1 << 20));
    T(read(ends[0], text, 1)), T(write(full, text, 1)), T(read(full, text, 7)), T(lseek(full, 5, SEEK_SET));
    T(lseek(99, 0, 0)), T(lseek(fd, -1, SEEK_SET)), T(lseek(fd, 0, 9)), T(lseek(ends[0], 0, SEEK_CUR));
    T(lseek(fd, LONG_MAX, SEEK_END)), T(lseek(fd, 99, SEEK_DATA)), T(pwrite(fd, text, 1, 1L << 50));
    T(truncate("f", -1)), T(truncate(".", 0)), T(truncate("none", 0)), T(truncate("/dev/null", 0));
    T(truncate("/etc/passwd", 0)), T(truncate("f/x", 0)), T(truncate(BAD, 0)), T(truncate("f", 1L << 50));
    T(ftruncate(in, 0)), T(ftruncate(99, 0)), T(ftruncate(ends[1], 0));
    T(fsync(fd)), T(fsync(folder)), T(fsync(ends[0])), T(fdatasync(99)), T(fdatasync(full)), T(syncfs(99));
    T(posix_fadvise(fd, 0, 0, 99)), T(posix_fadvise(ends[0], 0, 0, 0)), T(posix_fadvise(fd, 0, 0, POSIX_FADV_DONTNEED));
    T(getrandom(text, 9, 0)), T(getrandom(BAD, 9, 0)), T(getrandom(text, 9, 64)), T(getentropy(text, 257));

    T(ftruncate(fd, 0)), T(pwrite(fd, "x", 1, 5L << 30)), T(status_of("f").st_size), T(status_of("f").st_blocks);
    T(lseek(fd, 7, SEEK_DATA)), T(lseek(fd, 7, SEEK_HOLE)), T(lseek(fd, 5L << 30, SEEK_HOLE));
    T(ftruncate(fd, 0)), T(posix_fallocate(fd, 0, 3 * PAGE)), T(status_of("f").st_blocks),
        T(pwrite(fd, "abcdef", 6, 0));
    T(fallocate(fd, FALLOC_FL_PUNCH_HOLE | FALLOC_FL_KEEP_SIZE, 2, 2)), T(ftruncate(fd, 5)), T(ftruncate(fd, 8));
    dump("f");
    T(fallocate(fd, FALLOC_FL_PUNCH_HOLE, 0, 1)), T(fallocate(fd, 0, 0, 0)), T(fallocate(in, 0, 0, 1));
    T(fallocate(ends[1], 0, 0, 1)), T(fallocate(full, 0, 0, 1)), T(fallocate(fd, 0, 1L << 50, 1));

    char *page = mmap(NULL, 2 * PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    munmap(page + PAGE, PAGE);
    T(pwrite(fd, page, 2 * PAGE, 0)), T(ftruncate(fd, 2 * PAGE)), T(pread(fd, page, 2 * PAGE, 0));

    ftruncate(fd, 0);
    limit(RLIMIT_CORE, 0), limit(RLIMIT_FSIZE, 10);
    T(pwrite(fd, text, 20, 4));
    IN_CHILD(pwrite(fd, text, 1, 10));
    signal(SIGXFSZ, SIG_IGN);
    T(pwrite(fd, text, 1, 10)), T(ftruncate(fd, 11)), T(fallocate(fd, 0, 0, 11)), T(write(full, text, 20));
}
