#pragma once

#include <bits/types.h>

typedef unsigned long size_t;

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef __gid_t gid_t;
#endif

struct group {
    char *gr_name;
    char *gr_passwd;
    __gid_t gr_gid;
    char **gr_mem;
};

struct group *getgrgid(__gid_t gid);
struct group *getgrnam(const char *name);

#ifdef __USE_POSIX
int getgrgid_r(__gid_t gid, struct group *entry, char *buffer, size_t size, struct group **result);
int getgrnam_r(const char *name, struct group *entry, char *buffer, size_t size, struct group **result);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
struct group *getgrent(void);
void setgrent(void);
void endgrent(void);
#endif

#ifdef __USE_MISC
typedef struct _IO_FILE FILE;

int getgrent_r(struct group *entry, char *buffer, size_t size, struct group **result);
struct group *fgetgrent(FILE *stream);
int setgroups(size_t count, const __gid_t *groups);
int getgrouplist(const char *user, __gid_t group, __gid_t *groups, int *count);
int initgroups(const char *user, __gid_t group);
#endif
