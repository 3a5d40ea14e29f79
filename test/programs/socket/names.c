#include "common.h"
#include <netdb.h>

static void look_up(const char *host, const char *service, int family, int type, int flags) {
    struct addrinfo *found, hints = {flags, family, type};
    int error = getaddrinfo(host, service, &hints, &found);
    printf("%s %s:", host ? host : "-", service ? service : "-");
    for (struct addrinfo *each = error ? NULL : found; each; each = each->ai_next) {
        char name[64], port[16];
        getnameinfo(each->ai_addr, each->ai_addrlen, name, sizeof name, port, sizeof port, NI_NUMERICHOST | NI_NUMERICSERV);
        printf(" %s/%s/%d/%d", name, port, each->ai_socktype, each->ai_protocol);
    }
    puts(error ? gai_strerror(error) : "");
}

int main(void) {
    const char *texts[] = {"1.2.3.4", "1.2.3", "0x7f.1", "010.0.0.1", "256.1.1.1", "1.2.3.4.", "", "::", "::1", "1::", "1:0:0:2:0:0:0:3", "1:2:3:4:5:6:7:8",
                           "1:0:3:4:5:6:7:8", "::ffff:1.2.3.4", "::1.2.3.4", "1::2::3", ":1", "1:", "12345::", "1:2:3:4::5:6:7:8", "FE80::A"};
    for (size_t i = 0; i < sizeof texts / sizeof *texts; i++) {
        struct in6_addr v6;
        struct in_addr v4;
        int is_v6 = inet_pton(AF_INET6, texts[i], &v6);
        printf("%s: %d %x %s\n", texts[i], inet_pton(AF_INET, texts[i], &v4), ntohl(inet_addr(texts[i])), is_v6 ? inet_ntop(AF_INET6, &v6, buffer, 64) : "-");
    }
    look_up("127.0.0.1", "8080", AF_UNSPEC, 0, 0);
    look_up(NULL, "80", AF_UNSPEC, SOCK_STREAM, AI_PASSIVE);
    look_up("localhost", "80", AF_INET, SOCK_DGRAM, 0);
    look_up("::1", NULL, AF_INET, SOCK_STREAM, 0);
    look_up("127.0.0.1", NULL, AF_INET6, SOCK_STREAM, AI_V4MAPPED);
    look_up("localhost", NULL, AF_INET, 0, AI_NUMERICHOST);
    look_up("127.0.0.1", "no-such-service", AF_INET, SOCK_STREAM, 0);
    look_up(NULL, NULL, AF_INET, 0, 0);
    printf("%s %s\n", inet_ntoa(*(struct in_addr *)gethostbyname("localhost")->h_addr), hstrerror(HOST_NOT_FOUND));
    return 0;
}
