/* Reading files in the format of /etc/fstab and /proc/mounts. */
#include <mntent.h>
#include <stdlib.h>
#include <string.h>

#define LINE_SIZE 4096

FILE *setmntent(const char *path, const char *mode) {
    return fopen(path, mode);
}

int endmntent(FILE *stream) {
    if (stream)
        fclose(stream);
    return 1;
}

/* A space or a backslash within a field is written as three octal digits. */
static char *next_field(char **rest) {
    char *field = strtok_r(NULL, " \t\n", rest), *to = field;
    if (!field)
        return "";
    for (const char *from = field; *from; from++) {
        int is_escape = from[0] == '\\' && strspn(from + 1, "01234567") >= 3;
        *to++ = is_escape ? (from[1] - '0') << 6 | (from[2] - '0') << 3 | (from[3] - '0') : *from;
        from += is_escape ? 3 : 0;
    }
    *to = '\0';
    return field;
}

struct mntent *getmntent_r(FILE *stream, struct mntent *entry, char *buffer, int size) {
    while (fgets(buffer, size, stream)) {
        char *rest = buffer;
        entry->mnt_fsname = next_field(&rest);
        if (*entry->mnt_fsname == '\0' || *entry->mnt_fsname == '#')
            continue;
        entry->mnt_dir = next_field(&rest);
        entry->mnt_type = next_field(&rest);
        entry->mnt_opts = next_field(&rest);
        entry->mnt_freq = atoi(next_field(&rest));
        entry->mnt_passno = atoi(next_field(&rest));
        return entry;
    }
    return NULL;
}

struct mntent *getmntent(FILE *stream) {
    static struct mntent entry;
    static char line[LINE_SIZE];
    return getmntent_r(stream, &entry, line, sizeof line);
}

char *hasmntopt(const struct mntent *entry, const char *option) {
    size_t length = strlen(option);
    for (char *at = entry->mnt_opts; (at = strstr(at, option)) && *at; at++)
        if ((at == entry->mnt_opts || at[-1] == ',') && strchr(",=", at[length]))
            return at;
    return NULL;
}
