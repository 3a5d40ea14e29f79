/* getaddrinfo and getnameinfo. */
#include <arpa/inet.h>
#include <netdb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KNOWN_FLAGS (AI_PASSIVE | AI_CANONNAME | AI_NUMERICHOST | AI_V4MAPPED | AI_ALL | AI_ADDRCONFIG | AI_NUMERICSERV)

int __is_own_name(const char *name);

union address {
    struct sockaddr any;
    struct sockaddr_in v4;
    struct sockaddr_in6 v6;
};

struct answer {
    struct addrinfo info;
    union address address;
};

static const struct kind {
    int type;
    int protocol;
    const char *name;
} kinds[] = {{SOCK_STREAM, IPPROTO_TCP, "tcp"}, {SOCK_DGRAM, IPPROTO_UDP, "udp"}, {SOCK_RAW, 0, "raw"}, {0}};

static union address v4_address(in_addr_t host) {
    return (union address){.v4 = {.sin_family = AF_INET, .sin_addr = {host}}};
}

static union address v6_address(struct in6_addr host) {
    return (union address){.v6 = {.sin6_family = AF_INET6, .sin6_addr = host}};
}

/* Returns how many addresses it found, or an error. */
static int find_addresses(const char *host, const struct addrinfo *hints, union address found[2]) {
    struct in_addr v4 = {htonl(INADDR_LOOPBACK)};
    struct in6_addr v6 = in6addr_loopback;
    int family = hints->ai_family;
    if (host && inet_aton(host, &v4)) {
        if (family == AF_INET6 && !(hints->ai_flags & AI_V4MAPPED))
            return EAI_ADDRFAMILY;
        v6 = (struct in6_addr){.s6_addr32 = {0, 0, htonl(0xffff), v4.s_addr}};
        family = family == AF_INET6 ? AF_INET6 : AF_INET;
    } else if (host && inet_pton(AF_INET6, host, &v6)) {
        if (family == AF_INET)
            return EAI_ADDRFAMILY;
        family = AF_INET6;
    } else if (host && (hints->ai_flags & AI_NUMERICHOST || !__is_own_name(host))) {
        return EAI_NONAME;
    } else if (!host && hints->ai_flags & AI_PASSIVE) {
        v4.s_addr = INADDR_ANY;
        v6 = in6addr_any;
    }
    /* A server is offered IPv4 first, and a client that names no host IPv6, as on Linux. */
    int is_v6_first = family == AF_INET6 || (family == AF_UNSPEC && !host && !(hints->ai_flags & AI_PASSIVE));
    found[is_v6_first] = v4_address(v4.s_addr);
    found[!is_v6_first] = v6_address(v6);
    return family == AF_UNSPEC ? 2 : 1;
}

/* Returns the port in network order, or an error. */
static int find_port(const char *service, const struct kind *kind, int flags) {
    char *end = "";
    unsigned long number = service ? strtoul(service, &end, 10) : 0;
    if (!*end)
        return htons(number);
    if (flags & AI_NUMERICSERV)
        return EAI_NONAME;
    struct servent *known = getservbyname(service, kind->name);
    return known ? known->s_port : EAI_SERVICE;
}

static struct addrinfo *new_answer(union address address, int port, const struct kind *kind, int flags) {
    struct answer *answer = calloc(1, sizeof *answer);
    if (!answer)
        return NULL;
    socklen_t length = address.any.sa_family == AF_INET ? sizeof address.v4 : sizeof address.v6;
    answer->address = address;
    answer->address.v4.sin_port = port;
    answer->info =
        (struct addrinfo){flags, address.any.sa_family, kind->type, kind->protocol, length, &answer->address.any};
    return &answer->info;
}

int getaddrinfo(const char *host, const char *service, const struct addrinfo *hints, struct addrinfo **result) {
    static const struct addrinfo usual = {.ai_flags = AI_V4MAPPED | AI_ADDRCONFIG};
    union address addresses[2];
    struct addrinfo *list = NULL, **tail = &list;
    hints = hints ? hints : &usual;
    if (!host && !service)
        return EAI_NONAME;
    if (hints->ai_flags & ~KNOWN_FLAGS || (hints->ai_flags & AI_CANONNAME && !host))
        return EAI_BADFLAGS;
    if (hints->ai_family != AF_UNSPEC && hints->ai_family != AF_INET && hints->ai_family != AF_INET6)
        return EAI_FAMILY;
    int count = find_addresses(host, hints, addresses), error = count < 0 ? count : EAI_SOCKTYPE;
    for (int index = 0; index < count; index++) {
        for (const struct kind *kind = kinds; kind->type; kind++) {
            if ((hints->ai_socktype && hints->ai_socktype != kind->type) ||
                (hints->ai_protocol && hints->ai_protocol != kind->protocol))
                continue;
            int port = error = find_port(service, kind, hints->ai_flags);
            if (port < 0)
                continue;
            if (!(*tail = new_answer(addresses[index], port, kind, hints->ai_flags))) {
                freeaddrinfo(list);
                return EAI_MEMORY;
            }
            tail = &(*tail)->ai_next;
        }
    }
    if (!list)
        return error;
    if (hints->ai_flags & AI_CANONNAME)
        list->ai_canonname = strdup(host);
    *result = list;
    return 0;
}

void freeaddrinfo(struct addrinfo *list) {
    for (struct addrinfo *next; list; list = next) {
        next = list->ai_next;
        free(list->ai_canonname);
        free(list);
    }
}

static int copy_name(char *to, socklen_t size, const char *name) {
    return to && size && snprintf(to, size, "%s", name) >= size ? EAI_OVERFLOW : 0;
}

int getnameinfo(const struct sockaddr *address, socklen_t length, char *host, socklen_t host_size, char *service,
                socklen_t service_size, int flags) {
    const union address *given = (const union address *)address;
    int family = address->sa_family, is_v4 = family == AF_INET;
    if ((!is_v4 && family != AF_INET6) || length < (is_v4 ? sizeof given->v4 : sizeof given->v6))
        return EAI_FAMILY;
    const void *bytes = is_v4 ? (const void *)&given->v4.sin_addr : &given->v6.sin6_addr;
    struct hostent *known_host = flags & NI_NUMERICHOST ? NULL : gethostbyaddr(bytes, 16, family);
    struct servent *known_service =
        flags & NI_NUMERICSERV ? NULL : getservbyport(given->v4.sin_port, flags & NI_DGRAM ? "udp" : "tcp");
    char digits[INET6_ADDRSTRLEN], port[8];
    if (host && !known_host && flags & NI_NAMEREQD)
        return EAI_NONAME;
    sprintf(port, "%d", ntohs(given->v4.sin_port));
    int error =
        copy_name(host, host_size, known_host ? known_host->h_name : inet_ntop(family, bytes, digits, sizeof digits));
    return error ? error : copy_name(service, service_size, known_service ? known_service->s_name : port);
}

const char *gai_strerror(int error) {
    static const char *const texts[] = {
        [-EAI_BADFLAGS] = "Bad value for ai_flags",
        [-EAI_NONAME] = "Name or service not known",
        [-EAI_AGAIN] = "Temporary failure in name resolution",
        [-EAI_FAIL] = "Non-recoverable failure in name resolution",
        [-EAI_NODATA] = "No address associated with hostname",
        [-EAI_FAMILY] = "ai_family not supported",
        [-EAI_SOCKTYPE] = "ai_socktype not supported",
        [-EAI_SERVICE] = "Servname not supported for ai_socktype",
        [-EAI_ADDRFAMILY] = "Address family for hostname not supported",
        [-EAI_MEMORY] = "Memory allocation failure",
        [-EAI_SYSTEM] = "System error",
    };
    return error < 0 && error >= EAI_SYSTEM ? texts[-error] : "Unknown error";
}
