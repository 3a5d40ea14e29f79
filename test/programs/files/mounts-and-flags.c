// user: root
/* A tmpfs mounted in the working folder, inode flags and extended attributes. */
#include "check.h"
#include <linux/fs.h>
#include <sys/mount.h>
#include <sys/statvfs.h>
#include <sys/xattr.h>

static int set_flag(const char *path, int flag) {
    int fd = open(path, O_RDONLY), flags;
    ioctl(fd, FS_IOC_GETFLAGS, &flags);
    flags = (flags & ~(FS_APPEND_FL | FS_IMMUTABLE_FL)) | flag;
    int result = ioctl(fd, FS_IOC_SETFLAGS, &flags), error = errno;
    close(fd);
    errno = error;
    return result;
}

static void mounts(void) {
    static char block[5 * PAGE];
    struct statvfs volume;
    mkdir("m", 0755), make("m/hidden", "h");
    T(mount("none", "f", "tmpfs", 0, NULL)), T(mount("none", "none", "tmpfs", 0, NULL)),
        T(mount("none", "m", "tmpfs", 0, "bad=1"));
    T(umount("m")), T(umount2("m", 99 << 8));
    IN_CHILD(become(1001), T(mount("none", "m", "tmpfs", 0, NULL)));
    T(mount("none", "m", "tmpfs", MS_NOEXEC | MS_NODEV, "size=16k,nr_inodes=4,mode=755")), describe("m"),
        dump("m/hidden");
    T(status_of("m").st_dev == status_of(".").st_dev), T(status_of("m/..").st_ino == status_of(".").st_ino);
    T(link("f", "m/f")), T(rename("f", "m/f")), T(rmdir("m")), T(rename("m", "n"));
    int fd = open("m/big", O_RDWR | O_CREAT, 0755);
    T(write(fd, block, sizeof block)), T(write(fd, block, 1)), T(fallocate(fd, 0, 0, sizeof block));
    T(statvfs("m", &volume)), T(volume.f_blocks), T(volume.f_bfree), T(volume.f_ffree), T(volume.f_flag);
    T(access("m/big", X_OK)), OK(mmap(NULL, 1, PROT_EXEC, MAP_PRIVATE, fd, 0));
    T(mknod("m/null", S_IFCHR | 0666, 0x103)), T(open("m/null", O_RDONLY)), T(mkdir("m/d", 0755)),
        T(mkdir("m/e", 0755));
    T(umount("m")), T(mount(NULL, "m", NULL, MS_REMOUNT | MS_RDONLY, NULL)), close(fd);
    T(mount(NULL, "m", NULL, MS_REMOUNT | MS_RDONLY, NULL));
    T(open("m/big", O_WRONLY)), T(creat("m/x", 0)), T(mkdir("m/x", 0)), T(mkdir("m/d", 0)), T(unlink("m/big")),
        T(rmdir("m/d"));
    T(chmod("m/big", 0)), T(chown("m/big", 1, 1)), T(truncate("m/big", 0)), T(utimes("m/big", NULL)),
        T(access("m/big", W_OK));
    T(rename("m/big", "m/x")), T(link("m/big", "m/x")), T(symlink("big", "m/x")), T(mkfifo("m/x", 0));
    IN_CHILD(become(1001), T(umount("m")));
    fd = open("m/big", O_RDONLY);
    T(umount2("m", MNT_DETACH)), T(read(fd, block, 9)), dump("m/hidden");
}

static void flags(void) {
    T(set_flag("f", FS_APPEND_FL));
    T(open("f", O_WRONLY)), T(open("f", O_WRONLY | O_APPEND | O_TRUNC)), T(truncate("f", 0)), T(unlink("f")),
        T(chmod("f", 0));
    int fd = open("f", O_RDWR | O_APPEND);
    T(write(fd, "+", 1)), T(fcntl(fd, F_SETFL, 0)), T(ftruncate(fd, 0)),
        OK(mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0)), close(fd);
    T(set_flag("f", FS_IMMUTABLE_FL));
    T(open("f", O_WRONLY | O_APPEND)), T(link("f", "x")), T(rename("f", "x")), T(utimes("f", NULL)),
        T(access("f", W_OK));
    T(set_flag("f", 0)), chown("f", 1001, 1001);
    IN_CHILD(become(1001), T(set_flag("f", FS_IMMUTABLE_FL)), T(set_flag("f", FS_NODUMP_FL)),
             T(set_flag("m", FS_NODUMP_FL)));
    T(set_flag("m", FS_APPEND_FL)), T(mkdir("m/x", 0)), T(rmdir("m/x")), T(set_flag("m", FS_IMMUTABLE_FL)),
        T(mkdir("m/y", 0));
    T(set_flag("m", 0));
}

static void attributes(void) {
    static char value[70000];
    symlink("f", "l");
    T(setxattr("f", "user.a", "one", 3, XATTR_CREATE)), T(setxattr("l", "user.a", "", 0, XATTR_CREATE));
    T(setxattr("f", "user.b", "", 0, XATTR_REPLACE)), T(setxattr("f", "odd.b", "", 0, 0)),
        T(setxattr("f", "", "", 0, 0));
    T(setxattr("f", "user.b", value, sizeof value, 0)), T(setxattr("f", "user.b", "", 0, 4)),
        T(lsetxattr("l", "user.a", "", 0, 0));
    T(setxattr("f", "user.b", value, 5000, 0)), T(setxattr("f", "trusted.t", "t", 1, 0)),
        T(fgetxattr(99, "user.a", NULL, 0));
    T(getxattr("f", "user.a", NULL, 0)), T(getxattr("f", "user.a", value, 2)), T(getxattr("f", "user.a", value, 9));
    T(getxattr("f", "user.b", value, 9)), T(listxattr("f", NULL, 0)), T(listxattr("f", value, 2));
    IN_CHILD(become(1002), T(listxattr("f", NULL, 0)), T(getxattr("f", "trusted.t", NULL, 0)),
             T(removexattr("f", "user.a")));
    T(removexattr("f", "user.a")), T(removexattr("f", "user.a"));
}

int main(void) {
    make("f", "f");
    mounts(), flags(), attributes();
}
