#include "account/database.h"
#include <errno.h>
#include <shadow.h>
#include <stdlib.h>

/* A field that is empty has no limit. */
static long next_number(char **line) {
    const char *field = __next_field(line);
    return *field ? atol(field) : -1;
}

static int parse_password(void *entry, char *line, char *end) {
    struct spwd *password = entry;
    password->sp_namp = __next_field(&line);
    if (!*line)
        return EINVAL;
    password->sp_pwdp = __next_field(&line);
    password->sp_lstchg = next_number(&line);
    password->sp_min = next_number(&line);
    password->sp_max = next_number(&line);
    password->sp_warn = next_number(&line);
    password->sp_inact = next_number(&line);
    password->sp_expire = next_number(&line);
    password->sp_flag = next_number(&line);
    return 0;
}

static struct database passwords = {"/etc/shadow", parse_password};

/* Each function without _r has an entry of its own, which its next call overwrites. */
struct kept_entry {
    struct spwd entry, *result;
    char buffer[ENTRY_BUFFER_SIZE];
};

int getspnam_r(const char *name, struct spwd *entry, char *buffer, size_t size, struct spwd **result) {
    return __find_entry(&passwords, (struct entry_key){.name = name}, entry, buffer, size, result);
}

struct spwd *getspnam(const char *name) {
    static struct kept_entry kept;
    __note_lookup_error(getspnam_r(name, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

int getspent_r(struct spwd *entry, char *buffer, size_t size, struct spwd **result) {
    return __next_entry(&passwords, entry, buffer, size, result);
}

struct spwd *getspent(void) {
    static struct kept_entry kept;
    __note_lookup_error(getspent_r(&kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

struct spwd *fgetspent(FILE *stream) {
    static struct kept_entry kept;
    __note_lookup_error(__read_entry(&passwords, stream, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

void setspent(void) {
    __close_database(&passwords);
}

void endspent(void) {
    __close_database(&passwords);
}
