/*
 * random-calls [SEED [COUNT [verbose]]]: two processes take turns at random file and lock calls in the current folder.
 * It prints a hash of all results every hundred calls, or each result. Run as root, it confines itself with chroot,
 * switches between users, and uses paths that go up.
 */
#include "check.h"
#include <grp.h>

enum { FIRST_FD = 10, FDS = 8, LINE = 200, BATCH = 100 };

struct turn {
    unsigned long random, hash;
    long done;
};

static struct turn now = {1};
static int is_confined, top;
static char line[LINE], data[9000];
static pid_t partner;

static long below(long limit) {
    now.random = now.random * 6364136223846793005UL + 1442695040888963407UL;
    return (now.random >> 33) % limit;
}

#define ONE_OF(...) (((long[]){__VA_ARGS__})[below(sizeof((long[]){__VA_ARGS__}) / sizeof(long))])
#define SAY(...) snprintf(line + strlen(line), LINE - strlen(line), __VA_ARGS__)

static void random_path(char *path) {
    static const char *const names[] = {"a", "b", "c", "d", "a", "b", "c", "d", "e", ".", "..", ""};
    *path = '\0';
    for (int depth = ONE_OF(1, 1, 1, 1, 2, 2, 3); depth > 0; depth--)
        strcat(strcat(path, names[below(is_confined ? 12 : 10)]), depth > 1 || below(12) == 0 ? "/" : "");
}

static unsigned long hash_of(unsigned long hash, const char *bytes, long count) {
    while (count-- > 0)
        hash = (hash ^ (unsigned char)*bytes++) * 1099511628211UL;
    return hash;
}

static long say_status(int result, const struct stat *status) {
    if (result == 0)
        SAY(" %o %ld %d:%d %ld", status->st_mode, status->st_nlink, status->st_uid, status->st_gid,
            S_ISDIR(status->st_mode) ? 0 : status->st_size);
    return result;
}

static long say_data(long count) {
    SAY(" %lx", hash_of(0, data, count));
    return count;
}

static long open_as(int fd, const char *path, int flags, int mode) {
    int fresh = open(path, flags | O_NONBLOCK, mode);
    return fresh < 0 ? -1 : dup2(fresh, fd) + close(fresh);
}

/* The sum does not depend on the order of the names. */
static long list(const char *path) {
    DIR *stream = opendir(path);
    unsigned long sum = 0;
    if (!stream)
        return -1;
    for (struct dirent *entry; (entry = readdir(stream));)
        sum += hash_of(entry->d_type, entry->d_name, strlen(entry->d_name));
    closedir(stream);
    return sum >> 1;
}

/* The top folder stays open to all, so that the run does not get stuck. */
static long keeping_top(long result) {
    int error = errno, user = geteuid();
    if (is_confined)
        seteuid(0);
    fchmod(top, 0777), seteuid(user);
    errno = error;
    return result;
}

static long lock(int fd, int command, struct flock range) {
    long result = fcntl(fd, command, &range);
    if (result == 0)
        SAY(" %d %ld %ld %d", range.l_type, range.l_start, range.l_len,
            range.l_pid == partner ? 1
            : range.l_pid > 0      ? 2
                                   : range.l_pid);
    return result;
}

static long path_call(int kind, int fd, int mode) {
    char path[16], other[16];
    struct stat status;
    random_path(path), random_path(other);
    int flags = ONE_OF(O_RDONLY, O_WRONLY, O_RDWR, O_RDWR, O_RDWR);
    flags |= ONE_OF(0, O_CREAT, O_CREAT, O_CREAT | O_EXCL);
    flags |= ONE_OF(0, 0, 0, 0, O_TRUNC, O_APPEND, O_NOFOLLOW, O_DIRECTORY);
    int user = ONE_OF(-1, 0, 1001, 1002), group = ONE_OF(-1, 0, 1001, 1002), small = below(8);
    SAY(" '%s' '%s' %o %d %d %d", path, other, flags, user, group, small);
    switch (kind) {
    case 0 ... 3:
        return open_as(fd, path, flags, mode);
    case 4:
        return mkdir(path, mode | 0100);
    case 5:
        return rmdir(path);
    case 6 ... 7:
        return unlink(path);
    case 8:
        return link(path, other);
    case 9:
        return small < 3    ? symlink(path, other)
               : small == 3 ? mkfifo(path, mode)
                            : say_data(readlink(path, data, small));
    case 10:
        return rename(path, other);
    case 11:
        return renameat2(AT_FDCWD, path, AT_FDCWD, other, small % 3);
    case 12:
        return say_status(fstatat(AT_FDCWD, path, &status, small & 1 ? AT_SYMLINK_NOFOLLOW : 0), &status);
    case 13:
        return keeping_top(chmod(path, mode));
    case 14:
        return keeping_top(fchownat(AT_FDCWD, path, user, group, small & 1 ? AT_SYMLINK_NOFOLLOW : 0));
    case 15:
        return faccessat(AT_FDCWD, path, small, user ? AT_EACCESS : 0);
    case 16:
        return truncate(path, small * 700);
    case 17:
        return list(path);
    default:
        return is_confined ? seteuid(0) + setegid(group < 0 ? 0 : group) + seteuid(user < 0 ? 0 : user)
                           : umask(small * 9 & 077);
    }
}

static long descriptor_call(int kind, int fd) {
    struct stat status;
    long offset = below(9000) - 200, count = below(ONE_OF(20, 20, sizeof data)), whence = below(3),
         other = FIRST_FD + below(FDS);
    struct flock range = {.l_type = ONE_OF(F_RDLCK, F_WRLCK, F_WRLCK, F_UNLCK)};
    range.l_start = below(24) - 1, range.l_len = below(14) - 3;
    /* A directory's size and offsets depend on the file system. */
    if (fstat(fd, &status) == 0 && S_ISDIR(status.st_mode))
        whence = SEEK_SET;
    range.l_whence = below(4) ? SEEK_SET : whence;
    memset(data, 'a' + now.done % 26, count);
    SAY(" %ld %ld %ld {%d %d %ld %ld}", offset, count, whence, range.l_type, range.l_whence, range.l_start,
        range.l_len);
    switch (kind) {
    case 0:
        return say_data(read(fd, data, count));
    case 1:
        return write(fd, data, count);
    case 2:
        return say_data(pread(fd, data, count, offset));
    case 3:
        return pwrite(fd, data, count, offset);
    case 4:
        return lseek(fd, offset, whence);
    case 5:
        return ftruncate(fd, offset);
    case 6:
        return count % 3 ? dup2(fd, other) : close(fd);
    case 7:
        return say_status(fstat(fd, &status), &status);
    case 8:
        return count % 2 ? fcntl(fd, F_GETFL) : fcntl(fd, F_SETFL, O_NONBLOCK | (whence ? 0 : O_APPEND));
    case 9 ... 11:
        return lock(fd, F_SETLK, range);
    case 12 ... 13:
        return lock(fd, F_GETLK, range);
    case 14:
        return lock(fd, F_OFD_SETLK, range);
    case 15:
        return lock(fd, F_OFD_GETLK, range);
    default:
        return flock(fd, LOCK_NB | (whence == 0 ? LOCK_SH : whence == 1 ? LOCK_EX : LOCK_UN));
    }
}

static void step(int is_verbose) {
    int kind = below(36), fd = FIRST_FD + below(FDS), mode = below(3) ? 0777 : below(010000);
    sprintf(line, "%ld: call %d fd %d mode %o", now.done, kind, fd, mode);
    long result = kind < 19 ? path_call(kind, fd, mode) : descriptor_call(kind - 19, fd);
    if (result < 0)
        SAY(" = %s", strerrorname_np(errno));
    else
        SAY(" = %ld", result);
    now.hash = hash_of(now.hash, line, strlen(line));
    if (is_verbose)
        dprintf(1, "%s\n", line);
    if (++now.done % BATCH == 0)
        dprintf(1, "%ld calls: %lx\n", now.done, now.hash);
}

int main(int argc, char **argv) {
    long count = argc > 2 ? atol(argv[2]) : 4000;
    int to_child[2], to_parent[2];
    if (argc > 1)
        now.random = atol(argv[1]);
    if ((is_confined = geteuid() == 0) && (chroot(".") < 0 || chown(".", 0, 0) < 0 || setgroups(0, NULL) < 0))
        return 1;
    closefrom(3);
    signal(SIGPIPE, SIG_IGN), pipe(to_child), pipe(to_parent), top = open(".", O_RDONLY), keeping_top(0);
    int is_child = (partner = fork()) == 0, in = is_child ? to_child[0] : to_parent[0],
        out = is_child ? to_parent[1] : to_child[1];
    if (is_child)
        partner = getppid(), read(in, &now, sizeof now);
    while (now.done < count) {
        for (int run = 1 + below(8); run > 0 && now.done < count; run--)
            step(argc > 3);
        write(out, &now, sizeof now);
        if (now.done < count)
            read(in, &now, sizeof now);
    }
    if (!is_child)
        reap();
}
