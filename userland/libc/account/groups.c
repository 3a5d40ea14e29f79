#include "account/database.h"
#include <ctype.h>
#include <errno.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>

#define MAX_INITIAL_GROUPS 64

/* The array of members goes after the line. */
static int parse_group(void *entry, char *line, char *end) {
    struct group *group = entry;
    char **member = (char **)(((size_t)strchr(line, '\0') + sizeof *member) & -sizeof *member);
    group->gr_name = __next_field(&line);
    group->gr_passwd = __next_field(&line);
    if (!isdigit(*line))
        return EINVAL;
    group->gr_gid = strtoul(__next_field(&line), NULL, 10);
    group->gr_mem = member;
    do {
        if ((char *)(member + 1) > end)
            return ERANGE;
    } while ((*member++ = strtok_r(NULL, ",", &line)));
    return 0;
}

static struct database groups = {"/etc/group", parse_group};

/* Each function without _r has an entry of its own, which its next call overwrites. */
struct kept_entry {
    struct group entry, *result;
    char buffer[ENTRY_BUFFER_SIZE];
};

int getgrnam_r(const char *name, struct group *entry, char *buffer, size_t size, struct group **result) {
    return __find_entry(&groups, (struct entry_key){.name = name}, entry, buffer, size, result);
}

struct group *getgrnam(const char *name) {
    static struct kept_entry kept;
    __note_lookup_error(getgrnam_r(name, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

int getgrgid_r(gid_t gid, struct group *entry, char *buffer, size_t size, struct group **result) {
    return __find_entry(&groups, (struct entry_key){.id = gid}, entry, buffer, size, result);
}

struct group *getgrgid(gid_t gid) {
    static struct kept_entry kept;
    __note_lookup_error(getgrgid_r(gid, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

int getgrent_r(struct group *entry, char *buffer, size_t size, struct group **result) {
    return __next_entry(&groups, entry, buffer, size, result);
}

struct group *getgrent(void) {
    static struct kept_entry kept;
    __note_lookup_error(getgrent_r(&kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

struct group *fgetgrent(FILE *stream) {
    static struct kept_entry kept;
    __note_lookup_error(__read_entry(&groups, stream, &kept.entry, kept.buffer, sizeof kept.buffer, &kept.result));
    return kept.result;
}

void setgrent(void) {
    __close_database(&groups);
}

void endgrent(void) {
    __close_database(&groups);
}

static int has_member(const struct group *group, const char *user) {
    for (char **member = group->gr_mem; *member; member++)
        if (strcmp(*member, user) == 0)
            return 1;
    return 0;
}

/* `*count` is the room in the list, and becomes the number of the user's groups, whether they fit or not. */
int getgrouplist(const char *user, gid_t group, gid_t *list, int *count) {
    struct database own = {groups.path, groups.parse};
    struct kept_entry next;
    int room = *count;
    *count = 1;
    if (room > 0)
        list[0] = group;
    while (__next_entry(&own, &next.entry, next.buffer, sizeof next.buffer, &next.result) == 0)
        if (next.entry.gr_gid != group && has_member(&next.entry, user) && ++*count <= room)
            list[*count - 1] = next.entry.gr_gid;
    __close_database(&own);
    return *count <= room ? *count : -1;
}

int initgroups(const char *user, gid_t group) {
    gid_t list[MAX_INITIAL_GROUPS];
    int count = MAX_INITIAL_GROUPS;
    return setgroups(getgrouplist(user, group, list, &count) < 0 ? MAX_INITIAL_GROUPS : count, list);
}
