/* IP addresses as text and as numbers. */
#include "internal/syscall.h"
#include <arpa/inet.h>
#include <ctype.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define V4_BYTES 4
#define V6_BYTES 16
#define GROUPS 8

const struct in6_addr in6addr_any = IN6ADDR_ANY_INIT;
const struct in6_addr in6addr_loopback = IN6ADDR_LOOPBACK_INIT;

uint16_t htons(uint16_t value) {
    return value << 8 | value >> 8;
}

uint32_t htonl(uint32_t value) {
    return (uint32_t)htons(value) << 16 | htons(value >> 16);
}

ALIAS(ntohs, htons);
ALIAS(ntohl, htonl);

/* The old syntax: up to four numbers in any base, of which the last fills the bytes that are left. */
int inet_aton(const char *text, struct in_addr *address) {
    uint32_t value = 0;
    for (int bits_left = 32; isdigit(*text); bits_left -= 8) {
        char *end;
        unsigned long part = strtoul(text, &end, 0);
        if (*end != '.') {
            if (part >> bits_left || (*end && !isspace(*end)))
                return 0;
            if (address)
                address->s_addr = htonl(value | part);
            return 1;
        }
        if (part > UINT8_MAX || bits_left == 8)
            return 0;
        value |= part << (bits_left - 8);
        text = end + 1;
    }
    return 0;
}

in_addr_t inet_addr(const char *text) {
    struct in_addr address;
    return inet_aton(text, &address) ? address.s_addr : INADDR_NONE;
}

in_addr_t inet_network(const char *text) {
    in_addr_t value = 0;
    for (int parts = 0; parts < 4 && isdigit(*text); parts++) {
        char *end;
        unsigned long part = strtoul(text, &end, 0);
        value = value << 8 | part;
        if (part > UINT8_MAX || *end != '.')
            return part > UINT8_MAX || *end ? INADDR_NONE : value;
        text = end + 1;
    }
    return INADDR_NONE;
}

static int parse_v4(const char *text, uint8_t bytes[V4_BYTES]) {
    for (int index = 0; index < 4; index++) {
        int digits = strspn(text, "0123456789");
        if (digits == 0 || digits > 3 || (digits > 1 && *text == '0') || atoi(text) > UINT8_MAX ||
            text[digits] != (index < 3 ? '.' : '\0'))
            return 0;
        bytes[index] = atoi(text);
        text += digits + 1;
    }
    return 1;
}

static int parse_v6(const char *text, uint8_t bytes[V6_BYTES]) {
    int filled = 0, gap = -1;
    if (strncmp(text, "::", 2) == 0) {
        gap = 0;
        text += 2;
    }
    while (*text) {
        int digits = strspn(text, "0123456789abcdefABCDEF");
        if (text[digits] == '.' && filled + V4_BYTES <= V6_BYTES && parse_v4(text, bytes + filled)) {
            filled += V4_BYTES;
            break;
        }
        if (digits == 0 || digits > 4 || filled == V6_BYTES)
            return 0;
        unsigned group = strtoul(text, NULL, 16);
        bytes[filled++] = group >> 8;
        bytes[filled++] = group;
        text += digits;
        if (strncmp(text, "::", 2) == 0 && gap < 0) {
            gap = filled;
            text += 2;
        } else if (text[0] == ':' && text[1]) {
            text++;
        } else if (*text) {
            return 0;
        }
    }
    if (gap < 0 || filled == V6_BYTES)
        return gap < 0 && filled == V6_BYTES;
    memmove(bytes + V6_BYTES - (filled - gap), bytes + gap, filled - gap);
    memset(bytes + gap, 0, V6_BYTES - filled);
    return 1;
}

int inet_pton(int family, const char *text, void *address) {
    uint8_t bytes[V6_BYTES];
    if (family != AF_INET && family != AF_INET6)
        return __fail(EAFNOSUPPORT);
    if (!(family == AF_INET ? parse_v4(text, bytes) : parse_v6(text, bytes)))
        return 0;
    memcpy(address, bytes, family == AF_INET ? V4_BYTES : V6_BYTES);
    return 1;
}

static void print_v4(char *text, const uint8_t *bytes) {
    sprintf(text, "%d.%d.%d.%d", bytes[0], bytes[1], bytes[2], bytes[3]);
}

/* The longest run of two or more empty groups becomes "::". */
static void print_v6(char *text, const struct in6_addr *address) {
    int gap = -1, gap_length = 1;
    for (int group = 0, run = 0; group < GROUPS; group++) {
        run = address->s6_addr16[group] ? 0 : run + 1;
        if (run > gap_length) {
            gap = group + 1 - run;
            gap_length = run;
        }
    }
    if (gap == 0 && (gap_length == 6 || IN6_IS_ADDR_V4MAPPED(address))) {
        print_v4(stpcpy(text, gap_length == 6 ? "::" : "::ffff:"), address->s6_addr + V6_BYTES - V4_BYTES);
        return;
    }
    for (int group = 0; group < GROUPS; group += group == gap ? gap_length : 1) {
        if (group == gap)
            text = stpcpy(text, "::");
        else
            text +=
                sprintf(text, group == 0 || group == gap + gap_length ? "%x" : ":%x", ntohs(address->s6_addr16[group]));
    }
}

const char *inet_ntop(int family, const void *address, char *text, socklen_t size) {
    char whole[INET6_ADDRSTRLEN] = "";
    if (family == AF_INET)
        print_v4(whole, address);
    else if (family == AF_INET6)
        print_v6(whole, address);
    if (*whole && strlen(whole) < size)
        return strcpy(text, whole);
    errno = *whole ? ENOSPC : EAFNOSUPPORT;
    return NULL;
}

char *inet_ntoa(struct in_addr address) {
    static _Thread_local char text[INET_ADDRSTRLEN];
    print_v4(text, (uint8_t *)&address);
    return text;
}
