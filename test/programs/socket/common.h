#define _GNU_SOURCE
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/un.h>
#include <unistd.h>

#define TRY(call) show(#call, (long)(call))
#define ADDRESS(address) (struct sockaddr *)&(address), sizeof(address)

static char buffer[1 << 16];

static long show(const char *call, long result) {
    printf("%s: %ld %s\n", call, result, result < 0 ? strerrorname_np(errno) : "");
    return result;
}

static int events(int fd) {
    struct pollfd watched = {fd, POLLIN | POLLOUT | POLLRDHUP};
    usleep(10000);
    poll(&watched, 1, 0);
    return watched.revents;
}

static int option(int fd, int name) {
    int value;
    return getsockopt(fd, SOL_SOCKET, name, &value, &(socklen_t){sizeof value}) ? -1 : value;
}

/* A loopback socket on a free port. */
static int bound(int type, struct sockaddr_in *address) {
    int fd = socket(AF_INET, type, 0);
    *address = (struct sockaddr_in){AF_INET, 0, {htonl(INADDR_LOOPBACK)}};
    bind(fd, ADDRESS(*address));
    getsockname(fd, (struct sockaddr *)address, &(socklen_t){sizeof *address});
    return fd;
}
