/* Each call that takes a path, made directly so that libc cannot pick another, against each way a path can be bad. */
#include "check.h"

/* Stand-ins in the table, replaced for each attempt. */
enum { PATH = -1001, FOLDER = -1002 };
#define CALL(name, ...)                                                                                                \
    {                                                                                                                  \
        #name, SYS_##name, {                                                                                           \
            __VA_ARGS__                                                                                                \
        }                                                                                                              \
    }
#define P(pointer) ((long)(pointer))

static char room[PAGE], long_name[NAME_MAX + 2];

struct call {
    const char *name;
    long number, args[5];
};

struct fault {
    const char *title, *path;
    int folder;
};

static void attempt(const struct call *call, const struct fault *fault) {
    long args[5];
    int takes_folder = 0;
    for (int i = 0; i < 5; i++) {
        takes_folder |= call->args[i] == FOLDER;
        args[i] = call->args[i] == PATH ? P(fault->path) : call->args[i] == FOLDER ? fault->folder : call->args[i];
    }
    if (!takes_folder && fault->folder != AT_FDCWD)
        return;
    long result = syscall(call->number, args[0], args[1], args[2], args[3], args[4]);
    printf(" %s=%s", fault->title, result == -1 ? strerrorname_np(errno) : "ok");
}

int main(void) {
    make("f", "f"), mkdir("shut", 0), symlink("loop", "loop"), memset(long_name, 'n', NAME_MAX + 1);
    const struct fault faults[] = {
        {"shut", "shut/x", AT_FDCWD},  {"address", BAD, AT_FDCWD},     {"loop", "loop/x", AT_FDCWD},
        {"long", long_name, AT_FDCWD}, {"absent", "none/x", AT_FDCWD}, {"empty", "", AT_FDCWD},
        {"file", "f/x", AT_FDCWD},     {"closed-fd", "x", 99},         {"file-fd", "x", open("f", O_RDONLY)},
    };
    const struct call calls[] = {
        CALL(open, PATH, O_RDONLY),
        CALL(openat, FOLDER, PATH, O_RDONLY),
        CALL(creat, PATH, 0600),
        CALL(truncate, PATH, 0),
        CALL(stat, PATH, P(room)),
        CALL(lstat, PATH, P(room)),
        CALL(newfstatat, FOLDER, PATH, P(room)),
        CALL(statx, FOLDER, PATH, 0, 0, P(room)),
        CALL(statfs, PATH, P(room)),
        CALL(access, PATH),
        CALL(faccessat, FOLDER, PATH),
        CALL(faccessat2, FOLDER, PATH),
        CALL(chmod, PATH, 0600),
        CALL(fchmodat, FOLDER, PATH, 0600),
        CALL(chown, PATH, -1, -1),
        CALL(lchown, PATH, -1, -1),
        CALL(fchownat, FOLDER, PATH, -1, -1),
        CALL(utimensat, FOLDER, PATH),
        CALL(mkdir, PATH),
        CALL(mkdirat, FOLDER, PATH),
        CALL(mknod, PATH, S_IFIFO),
        CALL(mknodat, FOLDER, PATH, S_IFIFO),
        CALL(link, PATH, P("new")),
        CALL(link, P("f"), PATH),
        CALL(linkat, FOLDER, PATH, AT_FDCWD, P("new")),
        CALL(linkat, AT_FDCWD, P("f"), FOLDER, PATH),
        CALL(symlink, P("f"), PATH),
        CALL(symlinkat, P("f"), FOLDER, PATH),
        CALL(readlink, PATH, P(room), 9),
        CALL(readlinkat, FOLDER, PATH, P(room), 9),
        CALL(unlink, PATH),
        CALL(unlinkat, FOLDER, PATH),
        CALL(rmdir, PATH),
        CALL(rename, PATH, P("new")),
        CALL(rename, P("f"), PATH),
        CALL(renameat, FOLDER, PATH, AT_FDCWD, P("new")),
        CALL(renameat, AT_FDCWD, P("f"), FOLDER, PATH),
        CALL(renameat2, FOLDER, PATH, AT_FDCWD, P("new")),
        CALL(renameat2, AT_FDCWD, P("f"), FOLDER, PATH),
        CALL(chdir, PATH),
        CALL(chroot, PATH),
        CALL(setxattr, PATH, P("user.a"), P(room), 1),
        CALL(lsetxattr, PATH, P("user.a"), P(room), 1),
        CALL(getxattr, PATH, P("user.a")),
        CALL(lgetxattr, PATH, P("user.a")),
        CALL(listxattr, PATH),
        CALL(llistxattr, PATH),
        CALL(removexattr, PATH, P("user.a")),
        CALL(lremovexattr, PATH, P("user.a")),
        CALL(mount, P("none"), PATH, P("tmpfs")),
        CALL(umount2, PATH),
    };
    for (size_t call = 0; call < sizeof calls / sizeof *calls; call++) {
        printf("%s:", calls[call].name);
        for (size_t fault = 0; fault < sizeof faults / sizeof *faults; fault++)
            attempt(&calls[call], &faults[fault]);
        printf("\n");
    }
    return rmdir("shut");
}
