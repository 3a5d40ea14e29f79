#pragma once

#include <bits/types.h>

typedef struct __directory_stream DIR;

struct dirent {
    __ino_t d_ino;
    __off_t d_off;
    unsigned short d_reclen;
    unsigned char d_type;
    char d_name[256];
};

#define d_fileno d_ino
#define _DIRENT_HAVE_D_RECLEN
#define _DIRENT_HAVE_D_OFF
#define _DIRENT_HAVE_D_TYPE

DIR *opendir(const char *path);
int closedir(DIR *directory);
struct dirent *readdir(DIR *directory);
void rewinddir(DIR *directory);

#ifdef __USE_POSIX
int readdir_r(DIR *directory, struct dirent *entry, struct dirent **result);
#endif

#ifdef __USE_XOPEN
typedef __ino_t ino_t;
#endif

#if defined __USE_MISC || defined __USE_XOPEN
long telldir(DIR *directory);
void seekdir(DIR *directory, long position);
#endif

#ifdef __USE_XOPEN2K8
typedef unsigned long size_t;

DIR *fdopendir(int fd);
int dirfd(DIR *directory);
int scandir(const char *path, struct dirent ***entries, int (*filter)(const struct dirent *),
            int (*compare)(const struct dirent **, const struct dirent **));
int alphasort(const struct dirent **first, const struct dirent **second);
#endif

#ifdef __USE_MISC
#include <bits/kernel-limits.h>

#define MAXNAMLEN NAME_MAX

#define DT_UNKNOWN 0
#define DT_FIFO 1
#define DT_CHR 2
#define DT_DIR 4
#define DT_BLK 6
#define DT_REG 8
#define DT_LNK 10
#define DT_SOCK 12
#define DT_WHT 14
#define IFTODT(mode) (((mode) & 0170000) >> 12)
#define DTTOIF(type) ((type) << 12)
#endif

#ifdef __USE_LARGEFILE64
#define dirent64 dirent
#define readdir64 readdir
#define scandir64 scandir
#define alphasort64 alphasort
#endif

#ifdef __USE_GNU
int scandirat(int dirfd, const char *path, struct dirent ***entries, int (*filter)(const struct dirent *),
              int (*compare)(const struct dirent **, const struct dirent **));
int versionsort(const struct dirent **first, const struct dirent **second);
__ssize_t getdents64(int fd, void *buffer, size_t size);
#endif
