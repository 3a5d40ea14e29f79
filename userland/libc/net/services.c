/* The well-known ports and protocols that courses mention. */
#include <netdb.h>
#include <string.h>

#define COUNT(array) (sizeof array / sizeof *array)

enum { TCP = 1, UDP = 2 };

static const struct service {
    char *name;
    int port;
    int protocols;
} services[] = {
    {"echo", 7, TCP | UDP},  {"discard", 9, TCP | UDP}, {"daytime", 13, TCP | UDP}, {"chargen", 19, TCP | UDP},
    {"ftp", 21, TCP},        {"ssh", 22, TCP},          {"telnet", 23, TCP},        {"smtp", 25, TCP},
    {"time", 37, TCP | UDP}, {"domain", 53, TCP | UDP}, {"tftp", 69, UDP},          {"finger", 79, TCP},
    {"http", 80, TCP},       {"www", 80, TCP},          {"pop3", 110, TCP},         {"ntp", 123, UDP},
    {"imap2", 143, TCP},     {"https", 443, TCP | UDP}, {"http-alt", 8080, TCP},
};

static char *no_aliases[1];

static struct protoent protocols[] = {
    {"ip", (char *[]){"IP", NULL}, 0},    {"icmp", (char *[]){"ICMP", NULL}, 1},  {"tcp", (char *[]){"TCP", NULL}, 6},
    {"udp", (char *[]){"UDP", NULL}, 17}, {"ipv6", (char *[]){"IPv6", NULL}, 41},
};

/* By name if there is one, or else by port. */
static struct servent *find_service(const char *name, int port, const char *protocol) {
    static _Thread_local struct servent entry;
    int wanted = !protocol ? TCP | UDP : strcmp(protocol, "tcp") == 0 ? TCP : strcmp(protocol, "udp") == 0 ? UDP : 0;
    for (const struct service *each = services; each < services + COUNT(services); each++) {
        if (!(each->protocols & wanted) || (name ? strcmp(each->name, name) != 0 : htons(each->port) != port))
            continue;
        entry =
            (struct servent){each->name, no_aliases, htons(each->port), each->protocols & wanted & TCP ? "tcp" : "udp"};
        return &entry;
    }
    return NULL;
}

struct servent *getservbyname(const char *name, const char *protocol) {
    return find_service(name, 0, protocol);
}

struct servent *getservbyport(int port, const char *protocol) {
    return find_service(NULL, port, protocol);
}

struct protoent *getprotobyname(const char *name) {
    for (struct protoent *each = protocols; each < protocols + COUNT(protocols); each++)
        if (strcasecmp(each->p_name, name) == 0)
            return each;
    return NULL;
}

struct protoent *getprotobynumber(int number) {
    for (struct protoent *each = protocols; each < protocols + COUNT(protocols); each++)
        if (each->p_proto == number)
            return each;
    return NULL;
}

/* The texts are constants, so the caller's buffer is not needed to keep them. */
#define COPY_ENTRY(lookup)                                                                                             \
    if ((*result = (lookup)))                                                                                          \
        *result = memcpy(entry, *result, sizeof *entry);                                                               \
    return 0

int getservbyname_r(const char *name, const char *protocol, struct servent *entry, char *buffer, size_t size,
                    struct servent **result) {
    COPY_ENTRY(getservbyname(name, protocol));
}

int getservbyport_r(int port, const char *protocol, struct servent *entry, char *buffer, size_t size,
                    struct servent **result) {
    COPY_ENTRY(getservbyport(port, protocol));
}

int getprotobyname_r(const char *name, struct protoent *entry, char *buffer, size_t size, struct protoent **result) {
    COPY_ENTRY(getprotobyname(name));
}

int getprotobynumber_r(int number, struct protoent *entry, char *buffer, size_t size, struct protoent **result) {
    COPY_ENTRY(getprotobynumber(number));
}
