/* The machine has no name server, so it knows only itself. */
#include <arpa/inet.h>
#include <errno.h>
#include <netdb.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>
#include <unistd.h>

static _Thread_local int last_error;

int *__h_errno_location(void) {
    return &last_error;
}

static struct hostent *entry_for(const char *name, int family, const void *address) {
    static char kept_name[256], *addresses[2], *no_aliases[1];
    static struct in6_addr kept_address;
    static struct hostent entry;
    int length = family == AF_INET ? 4 : 16;
    strncpy(kept_name, name, sizeof kept_name - 1);
    addresses[0] = memcpy(&kept_address, address, length);
    entry = (struct hostent){kept_name, no_aliases, family, length, addresses};
    return &entry;
}

static struct hostent *not_found(void) {
    h_errno = HOST_NOT_FOUND;
    return NULL;
}

int __is_own_name(const char *name) {
    char own[256] = "";
    gethostname(own, sizeof own);
    return strcasecmp(name, "localhost") == 0 || strcasecmp(name, own) == 0 || strcmp(name, "ip6-localhost") == 0;
}

static int resolve(const char *name, int family, struct in6_addr *address) {
    if (family == AF_INET ? inet_aton(name, (struct in_addr *)address) : inet_pton(family, name, address) == 1)
        return 1;
    *address = in6addr_loopback;
    if (family == AF_INET)
        address->s6_addr32[0] = htonl(INADDR_LOOPBACK);
    return __is_own_name(name);
}

struct hostent *gethostbyname2(const char *name, int family) {
    struct in6_addr address;
    return resolve(name, family, &address) ? entry_for(name, family, &address) : not_found();
}

int gethostbyname_r(const char *name, struct hostent *entry, char *buffer, size_t size, struct hostent **result,
                    int *error) {
    size_t padding = -(size_t)buffer % sizeof(char *);
    struct {
        char *addresses[2];
        struct in6_addr address;
        char name[];
    } *kept = (void *)(buffer + padding);
    *result = NULL;
    if (size <= padding + sizeof *kept + strlen(name)) {
        *error = NETDB_INTERNAL;
        return errno = ERANGE;
    }
    if (!resolve(name, AF_INET, &kept->address)) {
        *error = HOST_NOT_FOUND;
        return 0;
    }
    kept->addresses[0] = (char *)&kept->address;
    kept->addresses[1] = NULL;
    *entry = (struct hostent){strcpy(kept->name, name), &kept->addresses[1], AF_INET, 4, kept->addresses};
    *result = entry;
    return 0;
}

struct hostent *gethostbyname(const char *name) {
    return gethostbyname2(name, AF_INET);
}

struct hostent *gethostbyaddr(const void *address, socklen_t length, int family) {
    int is_own = family == AF_INET ? length >= 4 && *(const in_addr_t *)address == htonl(INADDR_LOOPBACK)
                                   : length >= 16 && IN6_IS_ADDR_LOOPBACK((const struct in6_addr *)address);
    return is_own ? entry_for("localhost", family, address) : not_found();
}

const char *hstrerror(int error) {
    static const char *const texts[] = {"Resolver Error 0 (no error)", "Unknown host", "Host name lookup failure",
                                        "Unknown server error", "No address associated with name"};
    return error < 0 ? "Resolver internal error" : error <= NO_DATA ? texts[error] : "Unknown resolver error";
}

void herror(const char *prefix) {
    int has_prefix = prefix && *prefix;
    fprintf(stderr, "%s%s%s\n", has_prefix ? prefix : "", has_prefix ? ": " : "", hstrerror(h_errno));
}
