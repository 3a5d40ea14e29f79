// user: root
/* Each call that makes or changes a file, in each kind of folder that refuses it. */
#include "check.h"
#include <linux/fs.h>
#include <sys/mount.h>
#include <sys/xattr.h>

#define HERE AT_FDCWD
#define TRY(...) (show(#__VA_ARGS__, RAW(__VA_ARGS__) == -1 ? -1 : 0))

static void make_name(const char *name) {
    TRY(open, name, O_CREAT | O_EXCL, 0600), TRY(openat, HERE, name, O_CREAT | O_EXCL, 0600), TRY(creat, name, 0600);
    TRY(mkdir, name, 0700), TRY(mkdirat, HERE, name, 0700);
    TRY(mknod, name, S_IFIFO, 0), TRY(mknodat, HERE, name, S_IFIFO, 0);
    TRY(link, "f", name), TRY(linkat, HERE, "f", HERE, name, 0);
    TRY(symlink, "f", name), TRY(symlinkat, "f", HERE, name);
}

static void rename_each_way(const char *from, const char *to) {
    dprintf(1, "from %s to %s\n", from, to);
    TRY(rename, from, to), TRY(renameat, HERE, from, HERE, to), TRY(renameat2, HERE, from, HERE, to, 0);
}

static void change_file(void) {
    int fd = open("f", O_RDONLY);
    TRY(open, "f", O_WRONLY), TRY(creat, "f", 0600), TRY(truncate, "f", 0);
    TRY(access, "f", W_OK), TRY(faccessat, HERE, "f", W_OK), TRY(faccessat2, HERE, "f", W_OK, 0);
    TRY(chmod, "f", 0), TRY(fchmod, fd, 0), TRY(fchmodat, HERE, "f", 0);
    TRY(chown, "f", 1, 1), TRY(lchown, "f", 1, 1), TRY(fchown, fd, 1, 1), TRY(fchownat, HERE, "f", 1, 1, 0);
    TRY(setxattr, "f", "user.a", "", 0, 0), TRY(lsetxattr, "f", "user.a", "", 0, 0);
    TRY(fsetxattr, fd, "user.a", "", 0, 0), TRY(removexattr, "f", "user.a");
    TRY(utimensat, HERE, "f", NULL, 0), TRY(unlink, "f"), TRY(unlinkat, HERE, "f", 0);
    rename_each_way("f", "new");
    close(fd);
}

static void set_flags(int fd, int flags) {
    ioctl(fd, FS_IOC_SETFLAGS, &flags);
}

static void refuse_everything(const char *why) {
    dprintf(1, "-- %s\n", why);
    make_name("new"), change_file();
}

static void wrong_kinds(void) {
    dprintf(1, "-- wrong kinds\n");
    make_name("d");
    rename_each_way("f", "d"), rename_each_way("d", "d/x"), rename_each_way("d/e", "d");
    rename_each_way("f", "../f"), rename_each_way("../m", "../n");
    TRY(linkat, HERE, "f", HERE, "../f", 0), TRY(unlinkat, HERE, "d", 0), TRY(unlinkat, HERE, "../m", AT_REMOVEDIR);
    TRY(open, "d", O_WRONLY), TRY(open, "d", O_TMPFILE | O_RDONLY, 0), TRY(mknod, "new", S_IFMT, 0);
    TRY(open, "/proc", O_TMPFILE | O_RDWR, 0), TRY(openat, HERE, "/dev/pts", O_TMPFILE | O_RDWR, 0);
    TRY(mount, "none", "d", "no-such-type", 0, NULL), TRY(mount, "none", "d", BAD, 0, NULL);
    TRY(mount, "f", "d", "ext4", 0, NULL);
}

/* On a tmpfs, each further name of a file takes up an inode. */
static void run_out_of_inodes(void) {
    dprintf(1, "-- no inodes\n");
    T(link("f", "g")), T(link("f", "h"));
    make_name("new");
    T(rename("g", "i")), T(unlink("i")), T(symlink("f", "g"));
    T(rename("g", "h")), T(link("f", "g")), T(link("f", "i"));
    unlink("g"), unlink("h");
}

static void run_out_of_room(void) {
    static char list[1 << 17];
    char name[NAME_MAX + 1];
    dprintf(1, "-- no room\n");
    int from = open("f", O_RDWR), to = open("copy", O_RDWR | O_CREAT, 0600);
    T(ftruncate(from, 4 * PAGE)), T(copy_file_range(from, NULL, to, NULL, 4 * PAGE, 0));
    T(copy_file_range(from, NULL, to, NULL, PAGE, 0));
    T(copy_file_range(from, NULL, creat("../outside", 0600), NULL, 1, 0));
    set_flags(to, FS_IMMUTABLE_FL);
    T(copy_file_range(from, NULL, to, NULL, 1, 0)), T(fallocate(to, 0, 0, 1));
    set_flags(to, 0), close(from), close(to), unlink("copy");

    mount(NULL, ".", NULL, MS_REMOUNT, "nr_inodes=1000");
    for (int i = 0; i < 260; i++)
        sprintf(name, "user.%0250d", i), setxattr("f", name, "", 0, 0);
    int fd = open("f", O_RDONLY);
    T(listxattr("f", NULL, 0)), T(listxattr("f", list, sizeof list)), T(llistxattr("f", list, sizeof list));
    T(flistxattr(fd, list, sizeof list)), T(listxattr("f", list, 1 << 16)), T(listxattr("f", list, 9));
    close(fd);
}

static void expiry(void) {
    mount("none", "d", "tmpfs", 0, NULL);
    T(umount2("d", MNT_EXPIRE | MNT_DETACH)), T(umount2("d", MNT_EXPIRE)), T(access("d", F_OK));
    T(umount2("d", MNT_EXPIRE)), T(umount2("d", MNT_EXPIRE)), T(umount2(".", MNT_EXPIRE));
}

int main(void) {
    if (mkdir("m", 0755) || mount("none", "m", "tmpfs", 0, "size=8k,nr_inodes=6,mode=755") || chdir("m"))
        return 1;
    make("f", "f"), mkdir("d", 0755), mkdir("d/e", 0755);
    wrong_kinds(), expiry(), run_out_of_inodes(), run_out_of_room();
    IN_CHILD(become(1001), refuse_everything("another user's"));

    int folder = open(".", O_RDONLY), file = open("f", O_RDONLY);
    set_flags(folder, FS_IMMUTABLE_FL), set_flags(file, FS_IMMUTABLE_FL);
    refuse_everything("immutable");
    set_flags(folder, 0), set_flags(file, 0), close(folder), close(file);

    mount(NULL, ".", NULL, MS_REMOUNT | MS_RDONLY, NULL);
    refuse_everything("read-only");
    return chdir("..") || umount2("m", MNT_DETACH);
}
