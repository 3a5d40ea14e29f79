#include "common/trees.h"

static bool is_allowed(const char *action, const char *path, const struct stat *status) {
    if (flags['f'] || !(flags['i'] || isatty(STDIN_FILENO)))
        return true;
    bool is_protected = !S_ISLNK(status->st_mode) && access(path, W_OK) != 0;
    return !(is_protected || flags['i']) ||
           confirm("%s %s%s %s", action, is_protected ? "write-protected " : "", kind_of_file(status), quoted(path));
}

static bool empty_folder(const char *path, const struct stat *status) {
    struct names names;
    if (!list_folder(path, &names))
        return true;
    bool is_allowed_in = names.count == 0 || is_allowed("descend into", path, status), is_empty = is_allowed_in;
    for (size_t i = 0; is_allowed_in && i < names.count; i++) {
        char *child = join_path(path, names.items[i]);
        is_empty &= remove_tree(child);
        free(child);
    }
    free_names(&names);
    return is_empty;
}

bool remove_tree(const char *path) {
    struct stat status;
    if (lstat(path, &status) == 0) {
        bool is_tree = S_ISDIR(status.st_mode) && (flags['r'] || flags['d']);
        if ((is_tree && flags['r'] && !empty_folder(path, &status)) || !is_allowed("remove", path, &status))
            return false;
        if ((is_tree ? rmdir : unlink)(path) == 0) {
            if (flags['v'])
                printf("removed %s%s\n", is_tree ? "directory " : "", quoted(path));
            return true;
        }
    } else if (flags['f'] && (errno == ENOENT || errno == ENOTDIR)) {
        return true;
    }
    complain("cannot remove %s: %m", quoted(path));
    return false;
}
