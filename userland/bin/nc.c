/* nc [-l] [-u] [-U] [-N] [-z] [-p PORT] [HOST] PORT: joins standard input and output to a socket. */
#include <err.h>
#include <netdb.h>
#include <poll.h>
#include <string.h>
#include <sys/un.h>
#include <unistd.h>

static int listens, is_unix, shuts_down, only_probes, type = SOCK_STREAM;

static int attach(int family, const struct sockaddr *address, socklen_t length) {
    int fd = socket(family, type, 0);
    if (listens && !is_unix)
        setsockopt(fd, SOL_SOCKET, SO_REUSEADDR, &listens, sizeof listens);
    if ((listens ? bind : connect)(fd, address, length) == 0)
        return fd;
    close(fd);
    return -1;
}

static int attach_unix(const char *path) {
    struct sockaddr_un address = {AF_UNIX};
    strncpy(address.sun_path, path, sizeof address.sun_path - 1);
    return attach(AF_UNIX, (struct sockaddr *)&address, sizeof address);
}

static int attach_ip(const char *host, const char *port, int family) {
    struct addrinfo hints = {.ai_flags = listens ? AI_PASSIVE : 0, .ai_family = family, .ai_socktype = type}, *found;
    int fd = -1, error = getaddrinfo(host, port, &hints, &found);
    if (error)
        errx(1, "getaddrinfo for host \"%s\" port %s: %s", host ? host : "", port, gai_strerror(error));
    for (; found && fd < 0; found = found->ai_next)
        fd = attach(found->ai_family, found->ai_addr, found->ai_addrlen);
    return fd;
}

/* A datagram socket talks to whoever writes to it first. */
static int await_peer(int fd) {
    struct sockaddr_storage peer;
    socklen_t length = sizeof peer;
    char byte;
    if (type == SOCK_STREAM)
        return listen(fd, 1) < 0 ? -1 : accept(fd, NULL, NULL);
    recvfrom(fd, &byte, 1, MSG_PEEK, (struct sockaddr *)&peer, &length);
    connect(fd, (struct sockaddr *)&peer, length);
    return fd;
}

/* Returns whether there may be more. */
static int pass_on(int from, int to) {
    char buffer[16384];
    ssize_t count = read(from, buffer, sizeof buffer);
    return count > 0 && write(to, buffer, count) == count;
}

static void relay(int fd) {
    struct pollfd sides[] = {{STDIN_FILENO, POLLIN}, {fd, POLLIN}};
    while (poll(sides, 2, -1) > 0 && (!sides[1].revents || pass_on(fd, STDOUT_FILENO))) {
        if (!sides[0].revents || pass_on(STDIN_FILENO, fd))
            continue;
        sides[0].fd = -1;
        if (shuts_down)
            shutdown(fd, SHUT_WR);
    }
}

int main(int argc, char **argv) {
    const char *port = NULL;
    int family = AF_UNSPEC;
    for (int option; (option = getopt(argc, argv, "46lnNp:q:uUvw:z")) != -1;) {
        listens |= option == 'l';
        is_unix |= option == 'U';
        shuts_down |= option == 'N' || option == 'q' || option == 'w';
        only_probes |= option == 'z';
        type = option == 'u' ? SOCK_DGRAM : type;
        port = option == 'p' ? optarg : port;
        family = option == '4' ? AF_INET : option == '6' ? AF_INET6 : family;
        if (option == '?')
            return 1;
    }
    if (optind < argc && !(listens && port))
        port = argv[--argc];
    if (!port || (!listens && !is_unix && optind == argc))
        errx(1, "usage: nc [-46lNuUz] [HOST] PORT");
    int fd = is_unix ? attach_unix(port) : attach_ip(optind < argc ? argv[optind] : NULL, port, family);
    if (fd >= 0 && listens)
        fd = await_peer(fd);
    if (fd < 0)
        err(1, "%s", port);
    if (!only_probes)
        relay(fd);
    return 0;
}
