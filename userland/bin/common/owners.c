#include "common/owners.h"
#include <grp.h>
#include <pwd.h>

static uid_t new_user;
static gid_t new_group;

static unsigned numeric_id(const char *name, const char *kind, const char *operand) {
    if (name[strspn(name, "0123456789")])
        die("invalid %s: %s", kind, cited(operand));
    return *name ? atol(name) : -1;
}

uid_t find_user(const char *name, const char *operand) {
    struct passwd *entry = *name ? getpwnam(name) : NULL;
    return entry ? entry->pw_uid : numeric_id(name, "user", operand);
}

gid_t find_group(const char *name, const char *operand) {
    struct group *entry = *name ? getgrnam(name) : NULL;
    return entry ? entry->gr_gid : numeric_id(name, "group", operand);
}

char *read_owner_options(int argc, char **argv, const char *usage) {
    read_flags(argc, argv, &(struct syntax){usage, "hR", "no-dereference=h recursive=R"});
    require_operands(argc, argv, 2, INT_MAX);
    return argv[optind++];
}

static void apply(const char *path, const struct stat *status) {
    if ((S_ISLNK(status->st_mode) ? lchown : chown)(path, new_user, new_group) != 0)
        complain("changing %s of %s: %m", new_user == (uid_t)-1 ? "group" : "ownership", quoted(path));
}

int change_owners(int argc, char **argv, uid_t user, gid_t group) {
    new_user = user;
    new_group = group;
    each_file(argc, argv, apply);
    return exit_status;
}
