#pragma once

#include <bits/ip-options.h>
#include <bits/ip-protocols.h>
#include <bits/ipv6-options.h>
#include <endian.h>
#include <sys/socket.h>

typedef unsigned char uint8_t;
typedef unsigned short uint16_t;
typedef unsigned int uint32_t;
typedef unsigned long uint64_t;
typedef uint16_t in_port_t;
typedef uint32_t in_addr_t;

struct in_addr {
    in_addr_t s_addr;
};

struct in6_addr {
    union {
        uint8_t s6_addr[16];
        uint16_t s6_addr16[8];
        uint32_t s6_addr32[4];
    };
};

struct sockaddr_in {
    sa_family_t sin_family;
    in_port_t sin_port;
    struct in_addr sin_addr;
    unsigned char sin_zero[8];
};

struct sockaddr_in6 {
    sa_family_t sin6_family;
    in_port_t sin6_port;
    uint32_t sin6_flowinfo;
    struct in6_addr sin6_addr;
    uint32_t sin6_scope_id;
};

struct ip_mreq {
    struct in_addr imr_multiaddr;
    struct in_addr imr_interface;
};

struct ipv6_mreq {
    struct in6_addr ipv6mr_multiaddr;
    unsigned int ipv6mr_interface;
};

#define INADDR_ANY ((in_addr_t)0)
#define INADDR_LOOPBACK ((in_addr_t)0x7f000001)
#define INADDR_BROADCAST ((in_addr_t)0xffffffff)
#define INADDR_NONE ((in_addr_t)0xffffffff)
#define INET_ADDRSTRLEN 16
#define INET6_ADDRSTRLEN 46
#define IPPORT_RESERVED 1024
#define IPPORT_USERRESERVED 5000
#define IN_MULTICAST(address) (((in_addr_t)(address) >> 28) == 0xe)
#define IN6ADDR_ANY_INIT                                                                                               \
    {                                                                                                                  \
        {{0}}                                                                                                          \
    }
#define IN6ADDR_LOOPBACK_INIT                                                                                          \
    {                                                                                                                  \
        {{[15] = 1}}                                                                                                   \
    }

#define __IN6_STARTS_EMPTY(address) ((address)->s6_addr32[0] == 0 && (address)->s6_addr32[1] == 0)
#define IN6_IS_ADDR_UNSPECIFIED(address)                                                                               \
    (__IN6_STARTS_EMPTY(address) && !(address)->s6_addr32[2] && !(address)->s6_addr32[3])
#define IN6_IS_ADDR_LOOPBACK(address)                                                                                  \
    (__IN6_STARTS_EMPTY(address) && !(address)->s6_addr32[2] && (address)->s6_addr32[3] == 1u << 24)
#define IN6_IS_ADDR_V4MAPPED(address) (__IN6_STARTS_EMPTY(address) && (address)->s6_addr32[2] == 0xffff0000)

extern const struct in6_addr in6addr_any;
extern const struct in6_addr in6addr_loopback;

uint16_t htons(uint16_t value);
uint16_t ntohs(uint16_t value);
uint32_t htonl(uint32_t value);
uint32_t ntohl(uint32_t value);
