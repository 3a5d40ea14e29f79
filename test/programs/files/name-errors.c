/* The errors of the calls that make, remove, move and look up names. */
#include "check.h"
#include <sys/statvfs.h>
#include <sys/syscall.h>
#include <utime.h>

static int call_stat(const char *path) {
    return stat(path, &(struct stat){0});
}
static int call_statvfs(const char *path) {
    return statvfs(path, &(struct statvfs){0});
}
static int call_access(const char *path) {
    return access(path, F_OK);
}
static int call_chmod(const char *path) {
    return chmod(path, 0600);
}
static int call_chown(const char *path) {
    return chown(path, -1, -1);
}
static int call_utime(const char *path) {
    return utime(path, NULL);
}
static int call_truncate(const char *path) {
    return truncate(path, 0);
}
static int call_mkdir(const char *path) {
    return mkdir(path, 0700);
}
static int call_mkfifo(const char *path) {
    return mkfifo(path, 0600);
}
static int call_link(const char *path) {
    return link("f", path);
}
static int call_symlink(const char *path) {
    return symlink("f", path);
}
static int call_rename(const char *path) {
    return rename(path, "moved");
}
static int call_readlink(const char *path) {
    return readlink(path, (char[9]){0}, 9);
}

/* Every call that takes a path fails in the same ways on the road to the last name. */
static void try_bad_paths(void) {
    static char name[NAME_MAX + 2];
    int (*const calls[])(const char *) = {call_stat,    call_statvfs,  call_access,   call_chmod,  call_chown,
                                          call_utime,   call_truncate, call_mkdir,    call_mkfifo, call_link,
                                          call_symlink, call_rename,   call_readlink, unlink,      rmdir,
                                          chdir,        chroot};
    const char *paths[] = {"closed/x", "loop/x", memset(name, 'n', NAME_MAX + 1), "none/x", "", "f/x", BAD};
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++)
        for (size_t j = 0; j < sizeof paths / sizeof *paths; j++)
            dprintf(1, "%s%c", calls[i](paths[j]) < 0 ? strerrorname_np(errno) : "ok", j == 6 ? '\n' : ' ');
}

int main(void) {
    char text[PATH_MAX];
    struct stat status;
    struct statx more;
    make("f", "F"), make("g", "G"), mkdir("d", 0755), make("d/x", ""), mkdir("e", 0755), mkdir("closed", 0);
    mkdir("fixed", 0555), symlink("loop", "loop"), symlink("f", "l");
    int fd = open("f", O_RDONLY);
    try_bad_paths();
    T(mkdir("d", 0)), T(mkdir("l", 0)), T(mkdir("fixed/x", 0)), T(mkdirat(99, "x", 0)), T(mkdirat(fd, "x", 0));
    T(rmdir("d")), T(rmdir("f")), T(rmdir("e/.")), T(rmdir("e/..")), T(rmdir("/"));
    T(unlink("d")), T(unlink(".")), T(unlinkat(AT_FDCWD, "f", 1)), T(unlinkat(AT_FDCWD, "f", AT_REMOVEDIR));
    T(link("f", "g")), T(link("d", "x")), T(link("f", "/dev/shm/x/")), T(link("/dev/null", "x")),
        T(link("f", "fixed/x"));
    T(linkat(AT_FDCWD, "f", AT_FDCWD, "x", AT_SYMLINK_NOFOLLOW)), T(linkat(99, "f", AT_FDCWD, "x", 0));
    T(symlink("", "x")), T(symlink("x", "f")), T(symlink(BAD, "x"));
    T(readlink("f", text, 9)), T(readlink("l", text, 0)), T(readlink("l", BAD, 9)), T(readlinkat(fd, "", text, 9));
    T(mknod("x", S_IFDIR, 0)), T(mknod("x", S_IFLNK, 0)), T(mknod("x", S_IFCHR, 0x103)), T(mknod("f", S_IFIFO, 0));
    T(rename("f", "d")), T(rename("d", "f")), T(rename("e", "d")), T(rename("d", "d/y")), T(rename("d/x", "d"));
    T(rename(".", "x")), T(rename("f", "/dev/x")), T(rename("f", "fixed/x")), T(rename("fixed", "e/x"));
    T(renameat2(AT_FDCWD, "f", AT_FDCWD, "g", RENAME_NOREPLACE)),
        T(renameat2(AT_FDCWD, "f", AT_FDCWD, "x", RENAME_EXCHANGE));
    T(renameat2(AT_FDCWD, "f", AT_FDCWD, "g", 3)), T(renameat2(AT_FDCWD, "f", AT_FDCWD, "d", RENAME_EXCHANGE));
    dump("d"), describe("f/x");
    T(stat("g", BAD)), T(fstat(99, &status)), T(fstatat(AT_FDCWD, "g", &status, 1)),
        T(fstatat(fd, "", &status, AT_EMPTY_PATH));
    T(statx(AT_FDCWD, "g", 0, 1U << 31, &more)), T(statx(AT_FDCWD, "g", 0, STATX_ALL, &more));
    T(more.stx_size), T(more.stx_mode), T(more.stx_ino == status_of("g").st_ino);
    T(access("g", 8)), T(access("g", X_OK)), T(faccessat(AT_FDCWD, "g", R_OK, 1)),
        T(faccessat(AT_FDCWD, "loop", R_OK, AT_SYMLINK_NOFOLLOW));
    T(chmod("/etc", 0755)), T(fchmod(99, 0)), T(fchmodat(AT_FDCWD, "l", 0, AT_SYMLINK_NOFOLLOW)),
        T(fchmodat(AT_FDCWD, "g", 0, 1));
    T(chown("g", 0, -1)), T(chown("g", -1, 0)), T(fchown(99, -1, -1)), T(fchownat(AT_FDCWD, "g", -1, -1, 1));
    T(utime("/etc/passwd", NULL)), T(utime("/etc/passwd", &(struct utimbuf){1, 1})), T(futimens(99, NULL));
    T(utimensat(AT_FDCWD, "g", (struct timespec[]){{0, -1}, {0, 0}}, 0)), T(utimensat(AT_FDCWD, "g", BAD, 0));
    T(chdir("g")), T(chdir("closed")), T(fchdir(fd)), T(fchdir(99)), T(chroot("."));
    PTR(getcwd(text, 2)), PTR(getcwd(text, 0)), PTR(getcwd(BAD, PATH_MAX)), PTR(fdopendir(fd)), PTR(opendir("closed"));
    int folder = open("e", O_RDONLY);
    T(getdents64(fd, text, sizeof text)), T(getdents64(folder, text, 8)), T(getdents64(folder, BAD, 99)),
        T(getdents64(99, text, 99));
    T(fchdir(folder)), T(rmdir("../e")), PTR(getcwd(text, sizeof text)), T(getdents64(folder, text, sizeof text)),
        T(creat("x", 0));
    T(pathconf("/", _PC_NAME_MAX)), T(pathconf("none", _PC_NAME_MAX)), T(fpathconf(fd, 99)),
        T(fpathconf(fd, _PC_LINK_MAX));
}
