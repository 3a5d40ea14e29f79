#include "internal/syscall.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>

#define PLACEHOLDER "XXXXXX"
#define PLACES (sizeof PLACEHOLDER - 1)
#define MAX_ATTEMPTS 10000

static void fill_with_letters(char *places) {
    static const char letters[] = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789";
    struct timespec now;
    clock_gettime(CLOCK_REALTIME, &now);
    unsigned long bits = (now.tv_sec << 30 ^ now.tv_nsec) * 0x9e3779b97f4a7c15UL >> 16;
    for (size_t i = 0; i < PLACES; i++, bits /= sizeof letters - 1)
        places[i] = letters[bits % (sizeof letters - 1)];
}

/* Tries names until `claim` fails with anything but EEXIST, or succeeds. */
static int claim_name(char *path, int suffix_length, int (*claim)(const char *, int), int flags) {
    size_t length = strlen(path);
    int outer_errno = errno;
    if (suffix_length < 0 || length < PLACES + suffix_length)
        return __fail(EINVAL);
    char *places = path + length - suffix_length - PLACES;
    if (memcmp(places, PLACEHOLDER, PLACES) != 0)
        return __fail(EINVAL);
    for (int attempt = 0; attempt < MAX_ATTEMPTS; attempt++) {
        fill_with_letters(places);
        int result = claim(path, flags);
        if (result >= 0)
            errno = outer_errno;
        if (result >= 0 || errno != EEXIST)
            return result;
    }
    return -1;
}

static int claim_file(const char *path, int flags) {
    return open(path, (flags & ~O_ACCMODE) | O_RDWR | O_CREAT | O_EXCL, 0600);
}

static int claim_directory(const char *path, int flags) {
    return mkdir(path, 0700);
}

static int check_unused(const char *path, int flags) {
    struct stat status;
    if (lstat(path, &status) == 0)
        return __fail(EEXIST);
    return errno == ENOENT ? 0 : -1;
}

int mkostemps(char *template_path, int suffix_length, int flags) {
    return claim_name(template_path, suffix_length, claim_file, flags);
}

int mkostemp(char *template_path, int flags) {
    return mkostemps(template_path, 0, flags);
}

int mkstemps(char *template_path, int suffix_length) {
    return mkostemps(template_path, suffix_length, 0);
}

int mkstemp(char *template_path) {
    return mkostemps(template_path, 0, 0);
}

ALIAS(mkstemp64, mkstemp);

char *mkdtemp(char *template_path) {
    return claim_name(template_path, 0, claim_directory, 0) < 0 ? NULL : template_path;
}

char *mktemp(char *template_path) {
    if (claim_name(template_path, 0, check_unused, 0) < 0)
        *template_path = '\0';
    return template_path;
}
