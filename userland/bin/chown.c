#include "common/owners.h"
#include <pwd.h>

int main(int argc, char **argv) {
    const char *operand = read_owner_options(argc, argv, "[-hR] [USER][:[GROUP]] FILE...");
    char *group_part = strdup(operand);
    uid_t user = find_user(strsep(&group_part, ":"), operand);
    /* "user:" means the user's own group. */
    struct passwd *entry = group_part && !*group_part ? getpwuid(user) : NULL;
    return change_owners(argc, argv, user, entry ? entry->pw_gid : find_group(group_part ? group_part : "", operand));
}
