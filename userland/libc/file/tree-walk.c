/* ftw and nftw. Each directory is read whole and closed before its entries are visited, so one descriptor is enough. */
#include "internal/syscall.h"
#include <dirent.h>
#include <fcntl.h>
#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define ALL_FLAGS (FTW_PHYS | FTW_MOUNT | FTW_CHDIR | FTW_DEPTH | FTW_ACTIONRETVAL)

/* Through symbolic links, a directory can be reached twice. */
struct seen {
    dev_t device;
    ino_t inode;
    struct seen *next;
};

struct walk {
    int (*visit)(const char *, const struct stat *, int, struct FTW *);
    int (*visit_plainly)(const char *, const struct stat *, int);
    int flags;
    /* The directory that `path` starts from. */
    int origin;
    dev_t device;
    struct seen *seen;
    char path[PATH_MAX];
};

static int walk_from(struct walk *walk, struct FTW place);

static int report(struct walk *walk, const struct stat *status, int kind, struct FTW place) {
    if (walk->visit)
        return walk->visit(walk->path, status, kind, &place);
    return walk->visit_plainly(walk->path, status, kind == FTW_SLN ? FTW_NS : kind);
}

static int asks_for(const struct walk *walk, int result, int action) {
    return walk->flags & FTW_ACTIONRETVAL && result == action;
}

/* Under FTW_CHDIR, makes the first `length` bytes of the path the current directory. */
static int enter(struct walk *walk, size_t length) {
    if (!(walk->flags & FTW_CHDIR))
        return 0;
    char cut = walk->path[length];
    walk->path[length] = '\0';
    int result = fchdir(walk->origin) < 0 || (length > 0 && chdir(walk->path) < 0) ? -1 : 0;
    walk->path[length] = cut;
    return result;
}

/* Returns 1 if the directory is new, 0 if it is not, and -1 on failure. */
static int remember(struct walk *walk, const struct stat *status) {
    if (walk->flags & FTW_PHYS)
        return 1;
    for (struct seen *each = walk->seen; each; each = each->next)
        if (each->device == status->st_dev && each->inode == status->st_ino)
            return 0;
    struct seen *fresh = malloc(sizeof *fresh);
    if (!fresh)
        return -1;
    *fresh = (struct seen){status->st_dev, status->st_ino, walk->seen};
    walk->seen = fresh;
    return 1;
}

static int is_real_name(const struct dirent *entry) {
    return strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0;
}

static int walk_entries(struct walk *walk, struct dirent **entries, int count, int level) {
    size_t length = strlen(walk->path), base = length + (walk->path[length - 1] != '/');
    int result = enter(walk, length);
    for (int i = 0; i < count && result == 0; i++) {
        if (base + strlen(entries[i]->d_name) >= PATH_MAX)
            return __fail(ENAMETOOLONG);
        walk->path[base - 1] = '/';
        strcpy(walk->path + base, entries[i]->d_name);
        result = walk_from(walk, (struct FTW){base, level});
    }
    walk->path[length] = '\0';
    return asks_for(walk, result, FTW_SKIP_SIBLINGS) ? 0 : result;
}

static int walk_directory(struct walk *walk, const struct stat *status, struct FTW place) {
    struct dirent **entries;
    int is_new = remember(walk, status);
    if (is_new <= 0)
        return is_new;
    int count = scandirat(walk->origin, walk->path, &entries, is_real_name, NULL);
    if (count < 0)
        return errno == EACCES ? report(walk, status, FTW_DNR, place) : -1;
    int result = walk->flags & FTW_DEPTH ? 0 : report(walk, status, FTW_D, place);
    if (result == 0)
        result = walk_entries(walk, entries, count, place.level + 1);
    if (result == 0 && walk->flags & FTW_DEPTH)
        result = report(walk, status, FTW_DP, place);
    while (count > 0)
        free(entries[--count]);
    free(entries);
    return enter(walk, place.base) < 0 ? -1 : result;
}

/* One of the FTW_ kinds, or -1 for an error that ends the walk. */
static int classify(const struct walk *walk, struct stat *status, int level) {
    if (fstatat(walk->origin, walk->path, status, walk->flags & FTW_PHYS ? AT_SYMLINK_NOFOLLOW : 0) == 0)
        return S_ISDIR(status->st_mode) ? FTW_D : S_ISLNK(status->st_mode) ? FTW_SL : FTW_F;
    if (errno != EACCES && errno != ENOENT)
        return -1;
    if (fstatat(walk->origin, walk->path, status, AT_SYMLINK_NOFOLLOW) == 0 && S_ISLNK(status->st_mode))
        return FTW_SLN;
    return level > 0 ? FTW_NS : -1;
}

static int walk_from(struct walk *walk, struct FTW place) {
    struct stat status;
    int kind = classify(walk, &status, place.level);
    if (kind < 0)
        return -1;
    if (place.level == 0)
        walk->device = status.st_dev;
    if (walk->flags & FTW_MOUNT && kind != FTW_NS && status.st_dev != walk->device)
        return 0;
    int result = kind == FTW_D ? walk_directory(walk, &status, place) : report(walk, &status, kind, place);
    return asks_for(walk, result, FTW_SKIP_SUBTREE) ? 0 : result;
}

static void finish(struct walk *walk) {
    int error = errno;
    if (walk->flags & FTW_CHDIR) {
        fchdir(walk->origin);
        close(walk->origin);
    }
    for (struct seen *next; walk->seen; walk->seen = next) {
        next = walk->seen->next;
        free(walk->seen);
    }
    errno = error;
}

static int start(struct walk *walk, const char *path) {
    size_t length = strlen(path);
    if (length == 0 || length >= PATH_MAX)
        return __fail(length ? ENAMETOOLONG : ENOENT);
    while (length > 1 && path[length - 1] == '/')
        length--;
    memcpy(walk->path, path, length);
    char *slash = strrchr(walk->path, '/');
    struct FTW place = {slash ? slash + 1 - walk->path : 0, 0};
    walk->origin = walk->flags & FTW_CHDIR ? open(".", O_RDONLY | O_DIRECTORY | O_CLOEXEC) : AT_FDCWD;
    if (walk->origin == -1)
        return -1;
    int result = enter(walk, place.base) < 0 ? -1 : walk_from(walk, place);
    finish(walk);
    return asks_for(walk, result, FTW_SKIP_SIBLINGS) ? 0 : result;
}

int nftw(const char *path, int (*visit)(const char *, const struct stat *, int, struct FTW *), int open_limit,
         int flags) {
    struct walk walk = {.visit = visit, .flags = flags};
    return flags & ~ALL_FLAGS ? __fail(EINVAL) : start(&walk, path);
}

int ftw(const char *path, int (*visit)(const char *, const struct stat *, int), int open_limit) {
    struct walk walk = {.visit_plainly = visit};
    return start(&walk, path);
}
