#include "internal/syscall.h"
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <utmp.h>
#include <utmpx.h>

typedef int matcher(const struct utmp *key, const struct utmp *record);

static char *chosen_path;
static int descriptor = -1;
static struct utmp current;
/* Whether `current` is the record just before the file's offset. */
static int has_current;

static const char *file_path(void) {
    return chosen_path ? chosen_path : _PATH_UTMP;
}

void endutent(void) {
    if (descriptor >= 0)
        close(descriptor);
    descriptor = -1;
    has_current = 0;
}

void setutent(void) {
    endutent();
    descriptor = open(file_path(), O_RDONLY | O_CLOEXEC);
}

int utmpname(const char *path) {
    endutent();
    free(chosen_path);
    chosen_path = strdup(path);
    return chosen_path ? 0 : -1;
}

struct utmp *getutent(void) {
    if (descriptor < 0)
        setutent();
    has_current = descriptor >= 0 && read(descriptor, &current, sizeof current) == sizeof current;
    return has_current ? &current : NULL;
}

static int is_about_process(const struct utmp *record) {
    return record->ut_type >= INIT_PROCESS && record->ut_type <= DEAD_PROCESS;
}

static int has_same_id(const struct utmp *key, const struct utmp *record) {
    if (!is_about_process(key))
        return key->ut_type == record->ut_type;
    return is_about_process(record) && strncmp(key->ut_id, record->ut_id, sizeof key->ut_id) == 0;
}

static int has_same_line(const struct utmp *key, const struct utmp *record) {
    int is_login = record->ut_type == LOGIN_PROCESS || record->ut_type == USER_PROCESS;
    return is_login && strncmp(key->ut_line, record->ut_line, sizeof key->ut_line) == 0;
}

/* The key is copied, since it may be `current` itself. */
static struct utmp *search(matcher *matches, struct utmp key) {
    while (getutent())
        if (matches(&key, &current))
            return &current;
    errno = ESRCH;
    return NULL;
}

struct utmp *getutid(const struct utmp *key) {
    return search(has_same_id, *key);
}

struct utmp *getutline(const struct utmp *key) {
    return search(has_same_line, *key);
}

static int store(const char *path, const struct utmp *record, off_t offset, int whence) {
    int fd = open(path, O_WRONLY | O_CLOEXEC);
    if (fd < 0)
        return 0;
    int is_stored = lseek(fd, offset, whence) >= 0 && write(fd, record, sizeof *record) == sizeof *record;
    close(fd);
    return is_stored;
}

struct utmp *pututline(const struct utmp *record) {
    struct utmp copy = *record;
    int replaces = (has_current && has_same_id(&copy, &current)) || getutid(&copy);
    off_t offset = replaces ? lseek(descriptor, 0, SEEK_CUR) - sizeof copy : 0;
    if (!store(file_path(), &copy, offset, replaces ? SEEK_SET : SEEK_END))
        return NULL;
    if (!replaces)
        lseek(descriptor, 0, SEEK_END);
    current = copy;
    has_current = 1;
    return &current;
}

void updwtmp(const char *path, const struct utmp *record) {
    store(path, record, 0, SEEK_END);
}

ALIAS(setutxent, setutent);
ALIAS(endutxent, endutent);
ALIAS(utmpxname, utmpname);

struct utmpx *getutxent(void) {
    return (struct utmpx *)getutent();
}

struct utmpx *getutxid(const struct utmpx *key) {
    return (struct utmpx *)getutid((const struct utmp *)key);
}

struct utmpx *getutxline(const struct utmpx *key) {
    return (struct utmpx *)getutline((const struct utmp *)key);
}

struct utmpx *pututxline(const struct utmpx *record) {
    return (struct utmpx *)pututline((const struct utmp *)record);
}

void updwtmpx(const char *path, const struct utmpx *record) {
    updwtmp(path, (const struct utmp *)record);
}
