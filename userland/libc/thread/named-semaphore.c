/* A named semaphore is a small file in /dev/shm, which each process maps once however often it is opened. */
#include "internal/traits.h"
#include "thread/thread.h"
#include <fcntl.h>
#include <limits.h>
#include <semaphore.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

#define PREFIX "/dev/shm/sem."
#define PATH_SIZE (sizeof PREFIX + NAME_MAX)

struct open_semaphore {
    sem_t *sem;
    ino_t inode;
    int opens;
    struct open_semaphore *next;
};

static struct __lock list_lock;
static struct open_semaphore *opened;

/* Returns an errno. */
static int make_path(char path[PATH_SIZE], const char *name) {
    name += strspn(name, "/");
    if (!*name || strchr(name, '/'))
        return EINVAL;
    if (strlen(name) > NAME_MAX - strlen("sem."))
        return ENAMETOOLONG;
    strcat(strcpy(path, PREFIX), name);
    return 0;
}

/* The file is filled in under another name, so that nobody can open it half made. */
static int create_file(const char *path, mode_t mode, unsigned int value) {
    sem_t first;
    char draft[PATH_SIZE];
    if (sem_init(&first, true, value) < 0)
        return -1;
    int fd, attempt = 0;
    do {
        sprintf(draft, PREFIX "draft.%d.%d", __host_thread_id(), attempt++);
        fd = open(draft, O_RDWR | O_CREAT | O_EXCL, mode);
    } while (fd < 0 && errno == EEXIST);
    if (fd < 0)
        return -1;
    bool is_made = write(fd, &first, sizeof first) == sizeof first && link(draft, path) == 0;
    RAW_SYSCALL(unlink, draft);
    if (!is_made)
        RAW_SYSCALL(close, fd);
    return is_made ? fd : -1;
}

static int open_file(const char *path, int flags, mode_t mode, unsigned int value) {
    bool must_be_new = flags & O_CREAT && flags & O_EXCL;
    for (;;) {
        int fd = must_be_new ? -1 : open(path, O_RDWR | O_NOFOLLOW);
        if (!must_be_new && (fd >= 0 || errno != ENOENT || !(flags & O_CREAT)))
            return fd;
        fd = create_file(path, mode, value);
        if (fd >= 0 || errno != EEXIST || must_be_new)
            return fd;
    }
}

static sem_t *map_file(int fd) {
    struct stat status;
    if (fstat(fd, &status) < 0)
        return SEM_FAILED;
    struct open_semaphore *entry = opened;
    while (entry && entry->inode != status.st_ino)
        entry = entry->next;
    if (entry) {
        entry->opens++;
        return entry->sem;
    }
    entry = malloc(sizeof *entry);
    sem_t *sem = entry ? mmap(NULL, sizeof *sem, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0) : MAP_FAILED;
    if (sem == MAP_FAILED) {
        free(entry);
        return SEM_FAILED;
    }
    *entry = (struct open_semaphore){sem, status.st_ino, 1, opened};
    opened = entry;
    return sem;
}

TRAIT(opensSemaphore) sem_t *sem_open(const char *name, int flags, ...) {
    char path[PATH_SIZE];
    int error = make_path(path, name), cancel_state;
    if (error) {
        errno = error;
        return SEM_FAILED;
    }
    va_list rest;
    va_start(rest, flags);
    mode_t mode = flags & O_CREAT ? va_arg(rest, mode_t) : 0;
    unsigned int value = flags & O_CREAT ? va_arg(rest, unsigned int) : 0;
    va_end(rest);

    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
    sem_t *sem = SEM_FAILED;
    int fd = open_file(path, flags, mode, value);
    if (fd >= 0) {
        __lock(&list_lock);
        sem = map_file(fd);
        __unlock(&list_lock);
        RAW_SYSCALL(close, fd);
    }
    pthread_setcancelstate(cancel_state, NULL);
    return sem;
}

int sem_close(sem_t *sem) {
    __lock(&list_lock);
    struct open_semaphore **link = &opened;
    while (*link && (*link)->sem != sem)
        link = &(*link)->next;
    struct open_semaphore *entry = *link;
    int result = entry ? 0 : __fail(EINVAL);
    if (entry && --entry->opens == 0) {
        *link = entry->next;
        free(entry);
        munmap(sem, sizeof *sem);
    }
    __unlock(&list_lock);
    return result;
}

int sem_unlink(const char *name) {
    char path[PATH_SIZE];
    int error = make_path(path, name);
    if (error)
        return __fail(error == EINVAL ? ENOENT : error);
    error = -RAW_SYSCALL(unlink, path);
    return error ? __fail(error == EPERM ? EACCES : error) : 0;
}
