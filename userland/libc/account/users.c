#include "account/database.h"
#include <ctype.h>
#include <errno.h>
#include <pwd.h>
#include <stdlib.h>

static int parse_user(void *entry, char *line, char *end) {
    struct passwd *user = entry;
    user->pw_name = __next_field(&line);
    user->pw_passwd = __next_field(&line);
    if (!isdigit(*line))
        return EINVAL;
    user->pw_uid = strtoul(__next_field(&line), NULL, 10);
    user->pw_gid = strtoul(__next_field(&line), NULL, 10);
    user->pw_gecos = __next_field(&line);
    user->pw_dir = __next_field(&line);
    user->pw_shell = line;
    return 0;
}

static struct database users = {"/etc/passwd", parse_user};

/* Each function without _r has an entry of its own, which its next call overwrites. */
struct kept_entry {
    struct passwd entry, *result;
    char buffer[ENTRY_BUFFER_SIZE];
};

int getpwnam_r(const char *name, struct passwd *entry, char *buffer, size_t size, struct passwd **result) {
    return __find_entry(&users, (struct entry_key){.name = name}, entry, buffer, size, result);
}

struct passwd *getpwnam(const char *name) {
    static struct kept_entry kept;
    __note_lookup_error(getpwnam_r(name, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

int getpwuid_r(uid_t uid, struct passwd *entry, char *buffer, size_t size, struct passwd **result) {
    return __find_entry(&users, (struct entry_key){.id = uid}, entry, buffer, size, result);
}

struct passwd *getpwuid(uid_t uid) {
    static struct kept_entry kept;
    __note_lookup_error(getpwuid_r(uid, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

int getpwent_r(struct passwd *entry, char *buffer, size_t size, struct passwd **result) {
    return __next_entry(&users, entry, buffer, size, result);
}

struct passwd *getpwent(void) {
    static struct kept_entry kept;
    __note_lookup_error(getpwent_r(&kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

struct passwd *fgetpwent(FILE *stream) {
    static struct kept_entry kept;
    __note_lookup_error(__read_entry(&users, stream, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

void setpwent(void) {
    __close_database(&users);
}

void endpwent(void) {
    __close_database(&users);
}

int putpwent(const struct passwd *entry, FILE *stream) {
    int length = fprintf(stream, "%s:%s:%u:%u:%s:%s:%s\n", entry->pw_name, entry->pw_passwd, entry->pw_uid,
                         entry->pw_gid, entry->pw_gecos, entry->pw_dir, entry->pw_shell);
    return length < 0 ? -1 : 0;
}
