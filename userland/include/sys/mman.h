#pragma once

#include <bits/map-flags.h>
#include <bits/memory-lock-flags.h>
#include <bits/protection.h>
#include <bits/sync-flags.h>
#include <bits/types.h>

#define MAP_FAILED ((void *)-1)
#define MAP_FILE 0
#define MAP_ANON MAP_ANONYMOUS

typedef unsigned long size_t;
typedef __off_t off_t;
typedef __mode_t mode_t;

void *mmap(void *address, size_t length, int protection, int flags, int fd, off_t offset);
int munmap(void *address, size_t length);
int mprotect(void *address, size_t length, int protection);
int msync(void *address, size_t length, int flags);
int mlock(const void *address, size_t length);
int munlock(const void *address, size_t length);
int mlockall(int flags);
int munlockall(void);
int shm_open(const char *name, int flags, mode_t mode);
int shm_unlink(const char *name);

#ifdef __USE_XOPEN2K
#define POSIX_MADV_NORMAL 0
#define POSIX_MADV_RANDOM 1
#define POSIX_MADV_SEQUENTIAL 2
#define POSIX_MADV_WILLNEED 3
#define POSIX_MADV_DONTNEED 4

int posix_madvise(void *address, size_t length, int advice);
#endif

#ifdef __USE_MISC
#include <bits/memory-advice.h>

int madvise(void *address, size_t length, int advice);
int mincore(void *address, size_t length, unsigned char *residence);
#endif

#ifdef __USE_LARGEFILE64
#define mmap64 mmap
#endif

#ifdef __USE_GNU
#include <bits/memfd-flags.h>
#include <bits/remap-flags.h>

void *mremap(void *address, size_t old_length, size_t new_length, int flags, ...);
int memfd_create(const char *name, unsigned int flags);
int remap_file_pages(void *address, size_t length, int protection, size_t page, int flags);
#endif
