#include "common.h"

static void pass_descriptor(int *ends) {
    char control[CMSG_SPACE(2 * sizeof(int))] = {0};
    struct iovec piece = {buffer, 1};
    struct msghdr message = {.msg_iov = &piece, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
    struct cmsghdr *header = CMSG_FIRSTHDR(&message);
    int pipe_ends[2];
    pipe(pipe_ends);
    *header = (struct cmsghdr){CMSG_LEN(sizeof pipe_ends), SOL_SOCKET, SCM_RIGHTS};
    memcpy(CMSG_DATA(header), pipe_ends, sizeof pipe_ends);
    for (int round = 0; round < 3; round++)
        TRY(sendmsg(ends[0], &message, 0));
    close(pipe_ends[0]), close(pipe_ends[1]);
    piece.iov_len = 9;
    TRY(recvmsg(ends[1], &message, 0)); TRY(message.msg_controllen); TRY(CMSG_NXTHDR(&message, header) == NULL);
    memcpy(pipe_ends, CMSG_DATA(header), sizeof pipe_ends);
    TRY(write(pipe_ends[1], "via", 3)); TRY(read(pipe_ends[0], buffer, 9));
    message.msg_controllen = CMSG_LEN(sizeof(int));
    TRY(recvmsg(ends[1], &message, 0)); TRY(message.msg_flags);
}

int main(void) {
    struct sockaddr_un name = {AF_UNIX, "place"}, missing = {AF_UNIX, "missing"}, from;
    socklen_t length = sizeof from;
    int ends[2];
    signal(SIGPIPE, SIG_IGN);
    socketpair(AF_UNIX, SOCK_STREAM, 0, ends);
    pass_descriptor(ends);
    close(ends[1]);
    TRY(events(ends[0])); TRY(read(ends[0], buffer, 1)); TRY(read(ends[0], buffer, 1)); TRY(write(ends[0], "x", 1));

    socketpair(AF_UNIX, SOCK_SEQPACKET, 0, ends);
    write(ends[0], "first", 5), write(ends[0], "second", 6), close(ends[0]);
    TRY(read(ends[1], buffer, 2)); TRY(read(ends[1], buffer, 20)); TRY(read(ends[1], buffer, 20)); TRY(write(ends[1], "x", 1));

    int receiver = socket(AF_UNIX, SOCK_DGRAM, 0), sender = socket(AF_UNIX, SOCK_DGRAM, 0), stream = socket(AF_UNIX, SOCK_STREAM, 0);
    TRY(bind(receiver, ADDRESS(name))); TRY(bind(sender, ADDRESS(name))); TRY(sendto(sender, "x", 1, 0, ADDRESS(missing)));
    TRY(connect(stream, ADDRESS(name))); TRY(listen(stream, 1)); TRY(read(stream, buffer, 1)); TRY(write(stream, "x", 1)); TRY(write(sender, "x", 1));
    TRY(sendto(sender, "x", 1, 0, ADDRESS(name))); TRY(recvfrom(receiver, buffer, 9, 0, (struct sockaddr *)&from, &length)); TRY(length);
    length = sizeof from;
    TRY(getsockname(receiver, (struct sockaddr *)&from, &length)); TRY(length); TRY(connect(sender, ADDRESS(name)));
    close(receiver);
    TRY(write(sender, "x", 1)); TRY(write(sender, "x", 1)); TRY(connect(stream, ADDRESS(name))); TRY(open("place", O_RDONLY));

    unlink("place");
    bind(stream, ADDRESS(name)), listen(stream, 1);
    for (int i = 0; i < 3; i++)
        TRY(connect(socket(AF_UNIX, SOCK_STREAM | SOCK_NONBLOCK, 0), ADDRESS(name)));
    struct ucred peer;
    length = sizeof peer;
    getsockopt(accept(stream, NULL, NULL), SOL_SOCKET, SO_PEERCRED, &peer, &length);
    TRY(peer.pid == getpid() && peer.uid == getuid());
    return 0;
}
