#include "common/files.h"
#include <grp.h>
#include <pwd.h>

#define MAX_GROUPS 256

static const struct syntax syntax = {"[-u | -g | -G] [-nr] [USER]", "gGnru", "group=g groups=G name=n real=r user=u"};

static void print_id(const char *before, unsigned id, const char *name) {
    if (flags['n'])
        printf("%s%s", before, name);
    else
        printf(flags['u'] || flags['g'] || flags['G'] || isdigit(*name) ? "%s%u" : "%s%u(%s)", before, id, name);
}

static void print_groups(gid_t first, const gid_t *groups, int count) {
    print_id(flags['G'] ? "" : " groups=", first, group_name(first));
    for (int i = 0; i < count; i++)
        if (groups[i] != first)
            print_id(flags['G'] ? " " : ",", groups[i], group_name(groups[i]));
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 0, 1);
    int choices = !!flags['u'] + !!flags['g'] + !!flags['G'];
    if (choices > 1)
        die("cannot print \"only\" of more than one choice");
    if (!choices && (flags['n'] || flags['r']))
        die("cannot print only names or real IDs in default format");
    uid_t real_user = getuid(), user = flags['r'] ? real_user : geteuid();
    gid_t real_group = getgid(), group = flags['r'] ? real_group : getegid(), groups[MAX_GROUPS];
    int count = getgroups(MAX_GROUPS, groups);
    if (optind < argc) {
        struct passwd *entry = isdigit(*argv[optind]) ? getpwuid(atoi(argv[optind])) : getpwnam(argv[optind]);
        if (!entry)
            die("%s: no such user", cited(argv[optind]));
        real_user = user = entry->pw_uid;
        real_group = group = entry->pw_gid;
        count = getgrouplist(entry->pw_name, group, groups, &(int){MAX_GROUPS});
    }
    if (flags['u'])
        print_id("", user, user_name(user));
    if (flags['g'])
        print_id("", group, group_name(group));
    if (!choices) {
        print_id("uid=", real_user, user_name(real_user));
        print_id(" gid=", real_group, group_name(real_group));
        if (user != real_user)
            print_id(" euid=", user, user_name(user));
        if (group != real_group)
            print_id(" egid=", group, group_name(group));
    }
    if (!flags['u'] && !flags['g'])
        print_groups(group, groups, count);
    putchar('\n');
    return finish();
}
