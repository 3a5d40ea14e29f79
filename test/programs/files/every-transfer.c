/* Each form of `read` and `write`, against each kind of descriptor that refuses it. */
#include "check.h"

static const struct form {
    const char *name;
    long number;
    int writes, takes_vector;
    /* With -1, the last two forms use the file's own offset. */
    long offset;
} forms[] = {
    {"read", SYS_read},
    {"pread64", SYS_pread64},
    {"readv", SYS_readv, 0, 1},
    {"preadv", SYS_preadv, 0, 1},
    {"write", SYS_write, 1},
    {"pwrite64", SYS_pwrite64, 1},
    {"writev", SYS_writev, 1, 1},
    {"pwritev", SYS_pwritev, 1, 1},
    {"preadv2", SYS_preadv2, 0, 1, -1},
    {"pwritev2", SYS_pwritev2, 1, 1, -1},
};

static void try(const char *title, int input, int output, void *buffer) {
    printf("%s:", title);
    for (const struct form *form = forms; form < forms + sizeof forms / sizeof *forms; form++) {
        struct iovec vector = {buffer, 1};
        long result = syscall(form->number, form->writes ? output : input, form->takes_vector ? &vector : buffer, 1L,
                              form->offset, 0L, 0L);
        printf(" %s=%s", form->name, result == -1 ? strerrorname_np(errno) : "ok");
    }
    printf("\n");
}

int main(void) {
    char room[PAGE] = "";
    int empty[2], full[2];
    make("f", "file"), pipe2(empty, O_NONBLOCK), pipe2(full, O_NONBLOCK);
    signal(SIGPIPE, SIG_IGN), signal(SIGXFSZ, SIG_IGN);
    int in = open("f", O_RDONLY), out = open("f", O_WRONLY), sealed = memfd_create("sealed", MFD_ALLOW_SEALING);
    fcntl(sealed, F_ADD_SEALS, F_SEAL_WRITE);
    while (write(full[1], room, PAGE) > 0) {
    }
    try("wrong direction", out, in, room);
    try("bad buffer", in, out, BAD);
    try("folder, full device", open(".", O_RDONLY), open("/dev/full", O_WRONLY), room);
    try("sealed", sealed, sealed, room);
    try("would wait", empty[0], full[1], room);
    fcntl(empty[0], F_SETFL, 0), fcntl(full[1], F_SETFL, 0), interrupt_soon(1);
    try("interrupted", empty[0], full[1], room);
    interrupt_soon(0), close(empty[1]), close(full[0]);
    try("other end closed", empty[0], full[1], room);
    limit(RLIMIT_FSIZE, 0);
    try("size limit", in, out, room);
}
