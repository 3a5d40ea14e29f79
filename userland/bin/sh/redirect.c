/* Redirections. The shell makes them in itself, and keeps copies from which to undo them. */
#include "shell.h"
#include <limits.h>

enum { WAS_CLOSED = -1 };

struct saved_descriptors {
    int fd, copy;
    struct saved_descriptors *outer;
};

struct saved_descriptors *saved_descriptors;

const char *open_error(const char *if_missing) {
    return errno == ENOENT || errno == ENOTDIR ? if_missing : strerror(errno);
}

void move_descriptor(int from, int to) {
    if (from == to)
        return;
    dup2(from, to);
    close(from);
}

int make_private(int fd) {
    int copy = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_PRIVATE_FD);
    if (copy < 0 && errno != EBADF)
        fail("%d: %s", fd, strerror(errno));
    if (copy >= 0)
        close(fd);
    return copy;
}

void make_pipe(int ends[2]) {
    if (pipe(ends) < 0)
        fail("Pipe call failed");
}

static bool save(int fd) {
    int copy = fcntl(fd, F_DUPFD_CLOEXEC, FIRST_PRIVATE_FD);
    if (copy < 0 && errno != EBADF) {
        warn("%d: %s", fd, strerror(errno));
        return false;
    }
    struct saved_descriptors *saved = resize(NULL, sizeof *saved);
    *saved = (struct saved_descriptors){fd, copy, saved_descriptors};
    saved_descriptors = saved;
    return true;
}

static struct saved_descriptors pop_saved(void) {
    struct saved_descriptors saved = *saved_descriptors;
    free(saved_descriptors);
    saved_descriptors = saved.outer;
    return saved;
}

void restore_descriptors_to(struct saved_descriptors *outer) {
    while (saved_descriptors != outer) {
        struct saved_descriptors saved = pop_saved();
        if (saved.copy == WAS_CLOSED)
            close(saved.fd);
        else
            move_descriptor(saved.copy, saved.fd);
    }
}

void forget_saved_descriptors(void) {
    while (saved_descriptors) {
        struct saved_descriptors saved = pop_saved();
        if (saved.copy != WAS_CLOSED)
            close(saved.copy);
    }
}

int original_descriptor(int fd, const struct saved_descriptors *outer) {
    int original = fd;
    for (const struct saved_descriptors *saved = saved_descriptors; saved != outer; saved = saved->outer)
        if (saved->fd == fd)
            original = saved->copy;
    return original;
}

/* A body that a pipe might not hold is written by a process of its own. */
static int open_here_document(const char *body) {
    int ends[2];
    make_pipe(ends);
    pid_t writer = strlen(body) > PIPE_BUF ? fork() : -1;
    if (writer == 0)
        close(ends[0]);
    if (writer < 0 && strlen(body) > PIPE_BUF)
        fail("Cannot fork");
    if (writer <= 0)
        write_string(ends[1], body);
    if (writer == 0)
        _exit(0);
    close(ends[1]);
    return ends[0];
}

static int flags_for(enum token_kind kind, const char *path) {
    struct stat status;
    if (kind == TOKEN_FROM)
        return O_RDONLY;
    if (kind == TOKEN_FROM_AND_TO)
        return O_RDWR | O_CREAT;
    if (kind == TOKEN_APPEND)
        return O_WRONLY | O_CREAT | O_APPEND;
    bool is_protected = kind == TOKEN_TO && options.noclobber && (stat(path, &status) < 0 || S_ISREG(status.st_mode));
    return O_WRONLY | O_CREAT | (is_protected ? O_EXCL : O_TRUNC);
}

static int open_file(enum token_kind kind, const char *path) {
    int fd;
    while ((fd = open(path, flags_for(kind, path), DEFFILEMODE)) < 0 && errno == EINTR && !pending_signal())
        continue;
    check_interruption();
    if (fd < 0 && kind == TOKEN_FROM)
        warn("cannot open %s: %s", path, open_error("No such file"));
    else if (fd < 0)
        warn("cannot create %s: %s", path, open_error("Directory nonexistent"));
    return fd;
}

static bool copy_descriptor(const char *source, int fd) {
    if (strcmp(source, "-") == 0) {
        close(fd);
        return true;
    }
    if (!isdigit((unsigned char)source[0]) || source[1])
        fail("Syntax error: Bad fd number");
    if (*source - '0' == fd || dup2(*source - '0', fd) >= 0)
        return true;
    warn("%s: %s", source, strerror(errno));
    return false;
}

static bool apply(const struct redirection *redirection, const char *target) {
    enum token_kind kind = redirection->kind;
    if (kind == TOKEN_COPY_INPUT || kind == TOKEN_COPY_OUTPUT)
        return copy_descriptor(target, redirection->fd);
    int fd = kind >= TOKEN_HERE ? open_here_document(target) : open_file(kind, target);
    if (fd >= 0)
        move_descriptor(fd, redirection->fd);
    return fd >= 0;
}

bool redirect(const struct redirection *redirections, bool is_permanent) {
    if (!redirections)
        return true;
    struct strings targets = no_strings();
    for (const struct redirection *each = redirections; each; each = each->next)
        add_item(&targets, expand_string(each->target));
    for (const struct redirection *each = redirections; each; each = each->next)
        if ((!is_permanent && !save(each->fd)) || !apply(each, *targets.items++))
            return false;
    return true;
}
