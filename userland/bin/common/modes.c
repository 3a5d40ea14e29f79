#include "common/files.h"
#include <grp.h>
#include <pwd.h>

const char *mode_letters(mode_t mode) {
    static char letters[11];
    letters[0] = "?pc?d?b?-?l?s???"[(mode & S_IFMT) >> 12];
    for (int i = 0; i < 9; i++)
        letters[1 + i] = mode & S_IRUSR >> i ? "rwx"[i % 3] : '-';
    for (int i = 0; i < 3; i++)
        if (mode & S_ISUID >> i)
            letters[3 + 3 * i] = (letters[3 + 3 * i] == 'x' ? "sst" : "SST")[i];
    return letters;
}

const char *kind_of_file(const struct stat *status) {
    switch (status->st_mode & S_IFMT) {
    case S_IFDIR:
        return "directory";
    case S_IFLNK:
        return "symbolic link";
    case S_IFIFO:
        return "fifo";
    case S_IFSOCK:
        return "socket";
    case S_IFCHR:
        return "character special file";
    case S_IFBLK:
        return "block special file";
    default:
        return status->st_size ? "regular file" : "regular empty file";
    }
}

/* The bits, for everyone, that a letter after '+', '-' or '=' stands for. */
static mode_t bits_for(char letter, mode_t mode) {
    switch (letter) {
    case 'r':
        return 0444;
    case 'w':
        return 0222;
    case 'x':
        return 0111;
    case 'X':
        return S_ISDIR(mode) || (mode & 0111) ? 0111 : 0;
    case 's':
        return S_ISUID | S_ISGID;
    case 't':
        return S_ISVTX;
    default:
        return (mode >> (letter == 'u' ? 6 : letter == 'g' ? 3 : 0) & 7) * 0111;
    }
}

bool change_mode(const char *change, mode_t *mode) {
    /* A folder keeps these unless they are named. */
    mode_t kept = S_IFMT | (S_ISDIR(*mode) ? S_ISUID | S_ISGID : 0);
    if (isdigit(*change)) {
        char *end;
        long bits = strtol(change, &end, 8);
        *mode = (*mode & (strlen(change) < 5 ? kept : S_IFMT)) | bits;
        return !*end && bits <= ALLPERMS;
    }
    mode_t mask = umask(0);
    umask(mask);
    do {
        mode_t whose = 0;
        for (; *change && strchr("ugoa", *change); change++)
            whose |= *change == 'u'   ? S_ISUID | S_IRWXU
                     : *change == 'g' ? S_ISGID | S_IRWXG
                     : *change == 'o' ? S_ISVTX | S_IRWXO
                                      : ALLPERMS;
        do {
            char action = *change++;
            mode_t bits = 0;
            if (!action || !strchr("+-=", action))
                return false;
            while (*change && strchr("rwxXstugo", *change))
                bits |= bits_for(*change++, *mode) & (whose ? whose : ~mask);
            if (action == '=')
                *mode &= kept | (whose ? ~whose : 0);
            *mode = action == '-' ? *mode & ~bits : *mode | bits;
        } while (*change && *change != ',');
    } while (*change++);
    return true;
}

struct known_name {
    unsigned id;
    char *name;
};

static const char *remember(struct known_name *known, unsigned id, const char *name) {
    free(known->name);
    *known = (struct known_name){id, name ? formatted("%s", name) : formatted("%u", id)};
    return known->name;
}

const char *user_name(uid_t user) {
    static struct known_name known;
    if (known.name && known.id == user)
        return known.name;
    struct passwd *entry = getpwuid(user);
    return remember(&known, user, entry ? entry->pw_name : NULL);
}

const char *group_name(gid_t group) {
    static struct known_name known;
    if (known.name && known.id == group)
        return known.name;
    struct group *entry = getgrgid(group);
    return remember(&known, group, entry ? entry->gr_name : NULL);
}

const char *readable_size(long bytes) {
    static char text[24];
    const char *prefix = " KMGTPE";
    long unit = 1;
    for (; (bytes - 1) / unit >= 1023 && (unit > 1 || bytes > 1023); unit *= 1024)
        prefix++;
    long whole = (bytes + unit - 1) / unit, tenths = bytes / unit * 10 + (bytes % unit * 10 + unit - 1) / unit;
    if (unit == 1)
        sprintf(text, "%ld", bytes);
    else if (tenths < 100)
        sprintf(text, "%ld.%ld%c", tenths / 10, tenths % 10, *prefix);
    else
        sprintf(text, "%ld%c", whole, *prefix);
    return text;
}

mode_t mode_to_create(mode_t mode) {
    if (flags['m'] && !change_mode(flags['m'], &mode))
        die("invalid mode %s", cited(flags['m']));
    if (flags['m'])
        umask(0);
    return mode & ALLPERMS;
}
