#include "common/files.h"
#include <dirent.h>

#define MAX_LINKS 40

bool list_folder(const char *path, struct names *names) {
    DIR *folder = opendir(path);
    *names = (struct names){0};
    if (!folder)
        return false;
    for (struct dirent *entry; (entry = readdir(folder));)
        if (strcmp(entry->d_name, ".") != 0 && strcmp(entry->d_name, "..") != 0)
            APPEND(names->items, names->count, formatted("%s", entry->d_name));
    closedir(folder);
    return true;
}

void free_names(struct names *names) {
    for (size_t i = 0; i < names->count; i++)
        free(names->items[i]);
    free(names->items);
}

char *join_path(const char *folder, const char *name) {
    return formatted(*folder && folder[strlen(folder) - 1] != '/' ? "%s/%s" : "%s%s", folder, name);
}

char *last_component(const char *path) {
    int end = strlen(path);
    while (end > 1 && path[end - 1] == '/')
        end--;
    const char *slash = end > 1 ? memrchr(path, '/', end) : NULL, *start = slash ? slash + 1 : path;
    return formatted("%.*s", (int)(path + end - start), start);
}

const char *link_target(const char *path) {
    static char target[PATH_MAX + 1];
    ssize_t length = readlink(path, target, PATH_MAX);
    if (length < 0)
        return NULL;
    target[length] = '\0';
    return target;
}

static char *resolve(const char *path, int may_be_missing, int links) {
    char *found = realpath(path, NULL);
    if (found || errno != ENOENT || may_be_missing == 0 || !*path || links > MAX_LINKS)
        return found;
    char *name = last_component(path), *parent = join_path(path, "");
    while (parent[strlen(parent) - 1] == '/')
        parent[strlen(parent) - 1] = '\0';
    parent[strlen(parent) - strlen(name)] = '\0';
    char *folder = resolve(*parent ? parent : ".", may_be_missing - 1, links);
    const char *target = link_target(path);
    if (folder && target) {
        char *next = join_path(*target == '/' ? "" : folder, target);
        found = resolve(next, may_be_missing, links + 1);
        free(next);
    } else if (folder && strcmp(name, "..") == 0) {
        int length = strrchr(folder, '/') - folder;
        found = formatted("%.*s", length ? length : 1, folder);
    } else if (folder) {
        found = strcmp(name, ".") == 0 ? formatted("%s", folder) : join_path(folder, name);
    } else {
        errno = ENOENT;
    }
    free(name);
    free(parent);
    free(folder);
    return found;
}

char *canonical_path(const char *path, int may_be_missing) {
    return resolve(path, may_be_missing, 0);
}

bool is_folder(const char *path) {
    struct stat status;
    if (stat(path, &status) != 0)
        return false;
    errno = ENOTDIR;
    return S_ISDIR(status.st_mode);
}

bool is_same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

void each_transfer(int argc, char **argv, void (*transfer)(const char *source, const char *target)) {
    if (optind == argc)
        die_of_usage("missing file operand");
    if (optind + 1 == argc && !flags['t'])
        die_of_usage("missing destination file operand after %s", quoted(argv[optind]));
    const char *destination = flags['t'] ? flags['t'] : argv[--argc];
    if (flags['T'] || !is_folder(destination)) {
        if (flags['t'] || argc - optind > 1)
            die(flags['t'] ? "target directory %s: %m" : "target %s: %m", quoted(destination));
        return transfer(argv[optind], destination);
    }
    for (int i = optind; i < argc; i++) {
        char *name = last_component(argv[i]), *target = join_path(destination, name);
        transfer(argv[i], target);
        free(name);
        free(target);
    }
}

static void visit_tree(const char *path, bool follows, void (*visit)(const char *path, const struct stat *status)) {
    struct stat status;
    struct names names = {0};
    if ((follows ? stat : lstat)(path, &status) != 0)
        return complain("cannot access %s: %m", quoted(path));
    visit(path, &status);
    if (flags['R'] && S_ISDIR(status.st_mode) && !list_folder(path, &names))
        complain("cannot read directory %s: %m", quoted(path));
    for (size_t i = 0; i < names.count; i++) {
        char *child = join_path(path, names.items[i]);
        visit_tree(child, false, visit);
        free(child);
    }
    free_names(&names);
}

void each_file(int argc, char **argv, void (*visit)(const char *path, const struct stat *status)) {
    for (int i = optind; i < argc; i++)
        visit_tree(argv[i], !flags['h'], visit);
}
