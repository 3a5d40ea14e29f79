/* The loopback is the only interface. */
#include <errno.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <netinet/in.h>
#include <stdlib.h>
#include <string.h>

#define LOOPBACK_NAME "lo"
#define LOOPBACK_INDEX 1
#define LOOPBACK_FLAGS (IFF_UP | IFF_LOOPBACK | IFF_RUNNING)

unsigned int if_nametoindex(const char *name) {
    if (strcmp(name, LOOPBACK_NAME) == 0)
        return LOOPBACK_INDEX;
    errno = ENODEV;
    return 0;
}

char *if_indextoname(unsigned int index, char *name) {
    if (index == LOOPBACK_INDEX)
        return strcpy(name, LOOPBACK_NAME);
    errno = ENXIO;
    return NULL;
}

struct if_nameindex *if_nameindex(void) {
    struct if_nameindex *list = calloc(2, sizeof *list);
    if (list)
        list[0] = (struct if_nameindex){LOOPBACK_INDEX, LOOPBACK_NAME};
    return list;
}

void if_freenameindex(struct if_nameindex *list) {
    free(list);
}

int getifaddrs(struct ifaddrs **list) {
    struct {
        struct ifaddrs entries[2];
        struct sockaddr_in v4, v4_mask;
        struct sockaddr_in6 v6, v6_mask;
    } *all = calloc(1, sizeof *all);
    if (!all)
        return -1;
    all->v4 = (struct sockaddr_in){.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    all->v4_mask = (struct sockaddr_in){.sin_family = AF_INET, .sin_addr = {htonl(0xff000000)}};
    all->v6 = all->v6_mask = (struct sockaddr_in6){.sin6_family = AF_INET6, .sin6_addr = in6addr_loopback};
    memset(&all->v6_mask.sin6_addr, 0xff, sizeof(struct in6_addr));
    all->entries[0] =
        (struct ifaddrs){&all->entries[1], LOOPBACK_NAME, LOOPBACK_FLAGS, (void *)&all->v4, (void *)&all->v4_mask};
    all->entries[1] = (struct ifaddrs){NULL, LOOPBACK_NAME, LOOPBACK_FLAGS, (void *)&all->v6, (void *)&all->v6_mask};
    *list = all->entries;
    return 0;
}

void freeifaddrs(struct ifaddrs *list) {
    free(list);
}
