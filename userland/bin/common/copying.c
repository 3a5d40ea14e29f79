#include "common/trees.h"

bool may_replace(const char *source, const struct stat *status, const char *target) {
    struct stat old;
    if (stat(target, &old) != 0) {
        if (errno != EACCES)
            return true;
        complain("cannot stat %s: %m", quoted(target));
        return false;
    }
    if (is_same_file(status, &old))
        complain("%s and %s are the same file", quoted(source), quoted(target));
    else if (flags['n'])
        return false;
    else if (S_ISDIR(status->st_mode) && !S_ISDIR(old.st_mode))
        complain("cannot overwrite non-directory %s with directory %s", quoted(target), quoted(source));
    else if (!S_ISDIR(status->st_mode) && S_ISDIR(old.st_mode))
        complain("cannot overwrite directory %s with non-directory", quoted(target));
    else if (S_ISDIR(old.st_mode))
        return true;
    else if (!flags['u'] || status->st_mtime > old.st_mtime)
        return !flags['i'] || confirm("overwrite %s", quoted(target));
    return false;
}

static void copy_bytes(const char *source, const char *target, mode_t mode) {
    static char buffer[128 * 1024];
    int input = open(source, O_RDONLY);
    if (input < 0)
        return complain("cannot open %s for reading: %m", quoted(source));
    int output = open(target, O_WRONLY | O_CREAT | O_TRUNC, mode);
    if (output < 0 && flags['f'] && access(target, F_OK) == 0 && unlink(target) == 0)
        output = open(target, O_WRONLY | O_CREAT | O_EXCL, mode);
    if (output < 0) {
        complain("cannot create regular file %s: %m", quoted(target));
    } else {
        ssize_t length;
        while ((length = read(input, buffer, sizeof buffer)) > 0 && write_all(output, buffer, length))
            continue;
        if (length != 0)
            complain(length < 0 ? "error reading %s: %m" : "error writing %s: %m",
                     quoted(length < 0 ? source : target));
        close(output);
    }
    close(input);
}

static void copy_folder(const char *source, const char *target, mode_t mode) {
    struct names names;
    struct stat made;
    bool is_new = mkdir(target, mode | S_IRWXU) == 0;
    if (!is_new && errno != EEXIST)
        return complain("cannot create directory %s: %m", quoted(target));
    if (!list_folder(source, &names))
        complain("cannot access %s: %m", quoted(source));
    for (size_t i = 0; i < names.count; i++) {
        char *from = join_path(source, names.items[i]), *to = join_path(target, names.items[i]);
        copy_tree(from, to);
        free(from);
        free(to);
    }
    free_names(&names);
    if (is_new && (~mode & S_IRWXU) && stat(target, &made) == 0)
        chmod(target, made.st_mode & (mode | ~S_IRWXU) & ALLPERMS);
}

static bool is_inside(const char *path, const char *folder) {
    char *inner = canonical_path(path, 1), *outer = canonical_path(folder, 0);
    bool result = inner && outer && strncmp(inner, outer, strlen(outer)) == 0 && inner[strlen(outer)] == '/';
    free(inner);
    free(outer);
    return result;
}

static void copy_attributes(const struct stat *status, const char *target) {
    utimensat(AT_FDCWD, target, (struct timespec[]){status->st_atim, status->st_mtim}, AT_SYMLINK_NOFOLLOW);
    bool has_owner = lchown(target, status->st_uid, status->st_gid) == 0;
    if (!S_ISLNK(status->st_mode))
        chmod(target, status->st_mode & (has_owner ? ALLPERMS : ACCESSPERMS));
}

static void copy_node(const char *source, const struct stat *status, const char *target) {
    if (flags['f'] || !(flags['l'] || flags['s']))
        unlink(target);
    if (flags['l']) {
        if (link(source, target) != 0)
            complain("cannot create hard link %s to %s: %m", quoted(target), quoted(source));
    } else if (flags['s'] || S_ISLNK(status->st_mode)) {
        if (symlink(flags['s'] ? source : link_target(source), target) != 0)
            complain("cannot create symbolic link %s: %m", quoted(target));
    } else if (mknod(target, status->st_mode, status->st_rdev) != 0) {
        complain("cannot create special file %s: %m", quoted(target));
    }
}

void copy_tree(const char *source, const char *target) {
    struct stat status;
    if ((flags['d'] ? lstat : stat)(source, &status) != 0)
        return complain("cannot stat %s: %m", quoted(source));
    if (S_ISDIR(status.st_mode) && !flags['r'])
        return complain("-r not specified; omitting directory %s", quoted(source));
    if (S_ISDIR(status.st_mode) && is_inside(target, source))
        return complain("cannot copy a directory, %s, into itself, %s", quoted(source), quoted(target));
    if (!may_replace(source, &status, target))
        return;
    if (flags['v'])
        printf("%s -> %s\n", quoted(source), quoted(target));
    if (S_ISDIR(status.st_mode))
        copy_folder(source, target, status.st_mode & ACCESSPERMS);
    else if (flags['l'] || flags['s'] || S_ISLNK(status.st_mode) || (flags['r'] && !S_ISREG(status.st_mode)))
        copy_node(source, &status, target);
    else
        copy_bytes(source, target, status.st_mode & ACCESSPERMS);
    if (flags['p'])
        copy_attributes(&status, target);
}
