#include "internal/syscall.h"
#include <stddef.h>
#include <sys/socket.h>

struct cmsghdr *__next_control_message(const struct msghdr *message, const struct cmsghdr *header) {
    struct cmsghdr *next = (struct cmsghdr *)((char *)header + CMSG_ALIGN(header->cmsg_len));
    char *end = (char *)message->msg_control + message->msg_controllen;
    return header->cmsg_len >= sizeof *header && (char *)(next + 1) <= end ? next : NULL;
}

int socket(int domain, int type, int protocol) {
    return SYSCALL(socket, domain, type, protocol);
}

int socketpair(int domain, int type, int protocol, int ends[2]) {
    return SYSCALL(socketpair, domain, type, protocol, ends);
}

int bind(int fd, const struct sockaddr *address, socklen_t length) {
    return SYSCALL(bind, fd, address, length);
}

int listen(int fd, int backlog) {
    return SYSCALL(listen, fd, backlog);
}

int accept(int fd, struct sockaddr *address, socklen_t *length) {
    return CANCELLABLE_SYSCALL(accept, fd, address, length);
}

int connect(int fd, const struct sockaddr *address, socklen_t length) {
    return CANCELLABLE_SYSCALL(connect, fd, address, length);
}

int shutdown(int fd, int how) {
    return SYSCALL(shutdown, fd, how);
}

int getsockname(int fd, struct sockaddr *address, socklen_t *length) {
    return SYSCALL(getsockname, fd, address, length);
}

int getpeername(int fd, struct sockaddr *address, socklen_t *length) {
    return SYSCALL(getpeername, fd, address, length);
}

int getsockopt(int fd, int level, int option, void *value, socklen_t *length) {
    return SYSCALL(getsockopt, fd, level, option, value, length);
}

int setsockopt(int fd, int level, int option, const void *value, socklen_t length) {
    return SYSCALL(setsockopt, fd, level, option, value, length);
}

ssize_t send(int fd, const void *buffer, size_t count, int flags) {
    return sendto(fd, buffer, count, flags, NULL, 0);
}

ssize_t sendto(int fd, const void *buffer, size_t count, int flags, const struct sockaddr *address, socklen_t length) {
    return CANCELLABLE_SYSCALL(sendto, fd, buffer, count, flags, address, length);
}

ssize_t sendmsg(int fd, const struct msghdr *message, int flags) {
    return CANCELLABLE_SYSCALL(sendmsg, fd, message, flags);
}

ssize_t recv(int fd, void *buffer, size_t count, int flags) {
    return recvfrom(fd, buffer, count, flags, NULL, NULL);
}

ssize_t recvfrom(int fd, void *buffer, size_t count, int flags, struct sockaddr *address, socklen_t *length) {
    return CANCELLABLE_SYSCALL(recvfrom, fd, buffer, count, flags, address, length);
}

ssize_t recvmsg(int fd, struct msghdr *message, int flags) {
    return CANCELLABLE_SYSCALL(recvmsg, fd, message, flags);
}

int accept4(int fd, struct sockaddr *address, socklen_t *length, int flags) {
    return CANCELLABLE_SYSCALL(accept4, fd, address, length, flags);
}

int sendmmsg(int fd, struct mmsghdr *messages, unsigned int count, int flags) {
    return CANCELLABLE_SYSCALL(sendmmsg, fd, messages, count, flags);
}

int recvmmsg(int fd, struct mmsghdr *messages, unsigned int count, int flags, struct timespec *timeout) {
    return CANCELLABLE_SYSCALL(recvmmsg, fd, messages, count, flags, timeout);
}
