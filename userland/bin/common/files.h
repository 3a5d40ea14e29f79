/* Names, modes and owners of files. */
#pragma once

#include "common/tool.h"

struct names {
    char **items;
    size_t count;
};

/* The entries of a folder without "." and "..", in the order that it gives them. Sets errno on failure. */
bool list_folder(const char *path, struct names *names);
void free_names(struct names *names);
/* These two return text on the heap. */
char *join_path(const char *folder, const char *name);
char *last_component(const char *path);
/* Null on failure. It lasts until the next call. */
const char *link_target(const char *path);
/* An absolute path without links. Its last `may_be_missing` components need not exist. Null on failure. */
char *canonical_path(const char *path, int may_be_missing);
bool is_folder(const char *path);
bool is_same_file(const struct stat *a, const struct stat *b);

/* Such as "drwxr-xr-x". */
const char *mode_letters(mode_t mode);
/* Such as "regular file". */
const char *kind_of_file(const struct stat *status);
/* Applies chmod's "u+x,go=r" or "755". Returns false if the change is ill-formed. */
bool change_mode(const char *change, mode_t *mode);
/* The name, or else the number. It lasts until the next call. */
const char *user_name(uid_t user);
const char *group_name(gid_t group);
/* Such as "4.0K". */
const char *readable_size(long bytes);

/* For `cp a b`, `cp a b folder` and their kin: calls `transfer` with each source and its new name. */
void each_transfer(int argc, char **argv, void (*transfer)(const char *source, const char *target));
/* The permissions for a new file: `mode`, changed by the option -m if it was given. That lifts the umask. */
mode_t mode_to_create(mode_t mode);
/* Visits the files from `optind` on; with the option -R, all below them too. Only they are followed, unless -h. */
void each_file(int argc, char **argv, void (*visit)(const char *path, const struct stat *status));
