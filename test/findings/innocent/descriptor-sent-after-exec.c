/* A descriptor that crosses exec is put to use by sending it in a message. */
#include <fcntl.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

enum { KEPT = 9 };

int main(int argc, char **argv) {
    if (argc == 1) {
        int fd = open("/dev/null", O_RDONLY);
        dup2(fd, KEPT);
        close(fd);
        execl("/proc/self/exe", argv[0], "again", NULL);
        return 1;
    }
    int ends[2], kept = KEPT;
    socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
    _Alignas(struct cmsghdr) char control[CMSG_SPACE(sizeof kept)] = {0};
    struct iovec part = {"x", 1};
    struct msghdr sent = {.msg_iov = &part, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
    struct cmsghdr *header = CMSG_FIRSTHDR(&sent);
    *header = (struct cmsghdr){CMSG_LEN(sizeof kept), SOL_SOCKET, SCM_RIGHTS};
    memcpy(CMSG_DATA(header), &kept, sizeof kept);
    return sendmsg(ends[0], &sent, 0) != 1;
}
