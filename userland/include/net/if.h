#pragma once

#include <sys/socket.h>

#define IF_NAMESIZE 16
#define IFNAMSIZ IF_NAMESIZE
#define IFF_UP 0x1
#define IFF_BROADCAST 0x2
#define IFF_LOOPBACK 0x8
#define IFF_RUNNING 0x40

struct if_nameindex {
    unsigned int if_index;
    char *if_name;
};

struct if_nameindex *if_nameindex(void);
void if_freenameindex(struct if_nameindex *list);
unsigned int if_nametoindex(const char *name);
char *if_indextoname(unsigned int index, char *name);
