#include "common.h"

int main(void) {
    struct sockaddr_in here, there, from;
    socklen_t length = sizeof from;
    int a = bound(SOCK_DGRAM, &here), b = bound(SOCK_DGRAM, &there), next;
    TRY(send(a, "x", 1, 0)); TRY(listen(a, 1)); TRY(bind(a, ADDRESS(there))); TRY(sendto(a, buffer, 65508, 0, ADDRESS(there)));
    TRY(sendto(a, "hello", 5, 0, ADDRESS(there))); TRY(sendto(a, "", 0, 0, ADDRESS(there))); TRY(sendto(a, "again", 5, 0, ADDRESS(there)));
    TRY(events(b)); TRY((ioctl(b, FIONREAD, &next), next));
    TRY(recvfrom(b, buffer, 2, 0, (struct sockaddr *)&from, &length)); TRY(length); TRY(from.sin_port == here.sin_port);
    TRY(recv(b, buffer, 9, 0)); TRY(recv(b, buffer, 1, MSG_TRUNC)); TRY(recv(b, buffer, 1, MSG_DONTWAIT));
    TRY(getpeername(a, (struct sockaddr *)&from, &length)); TRY(connect(a, ADDRESS(there)));
    close(b);
    TRY(write(a, "x", 1)); TRY(events(a)); TRY(read(a, buffer, 1)); TRY(option(a, SO_TYPE)); TRY(option(a, 999));
    setsockopt(a, SOL_SOCKET, SO_RCVBUF, &(int){5000}, sizeof(int));
    TRY(option(a, SO_RCVBUF)); TRY(socket(AF_INET, SOCK_STREAM, IPPROTO_UDP)); TRY(socket(99, SOCK_STREAM, 0)); TRY(socket(AF_INET, SOCK_RDM, 0));
    TRY(bind(0, ADDRESS(here))); TRY(lseek(a, 0, SEEK_SET));
    int fresh = socket(AF_INET, SOCK_DGRAM, 0);
    TRY(send(fresh, "x", 1, 0)); TRY((getsockname(fresh, (struct sockaddr *)&from, &length), from.sin_port != 0));
    return 0;
}
