#pragma once

#include <bits/types.h>

typedef unsigned long size_t;

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef __gid_t gid_t;
typedef __uid_t uid_t;
#endif

struct passwd {
    char *pw_name;
    char *pw_passwd;
    __uid_t pw_uid;
    __gid_t pw_gid;
    char *pw_gecos;
    char *pw_dir;
    char *pw_shell;
};

struct passwd *getpwuid(__uid_t uid);
struct passwd *getpwnam(const char *name);

#ifdef __USE_POSIX
int getpwuid_r(__uid_t uid, struct passwd *entry, char *buffer, size_t size, struct passwd **result);
int getpwnam_r(const char *name, struct passwd *entry, char *buffer, size_t size, struct passwd **result);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
struct passwd *getpwent(void);
void setpwent(void);
void endpwent(void);
#endif

#ifdef __USE_MISC
typedef struct _IO_FILE FILE;

int getpwent_r(struct passwd *entry, char *buffer, size_t size, struct passwd **result);
struct passwd *fgetpwent(FILE *stream);
int putpwent(const struct passwd *entry, FILE *stream);
#endif
