// user: root
#include "show.h"
#include <grp.h>
#include <sys/prctl.h>

static void ids(void) {
    uid_t r, e, s;
    gid_t gr, ge, gs;
    getresuid(&r, &e, &s);
    getresgid(&gr, &ge, &gs);
    printf("  user %d %d %d, group %d %d %d\n", r, e, s, gr, ge, gs);
}

#define TRY(call) (SHOW(call), ids())

static void copy(const char *from, const char *to) {
    char buffer[4096];
    int in = open(from, O_RDONLY), out = open(to, O_WRONLY | O_CREAT, 0755);
    for (int count; (count = read(in, buffer, sizeof buffer)) > 0;)
        write(out, buffer, count);
    close(out);
}

int main(int argc, char **argv) {
    if (argc > 1)
        return ids(), 0;
    gid_t groups[4];
    SHOW(setgroups(3, (gid_t[]){30, 10, 20}));
    SHOW(getgroups(2, groups));
    SHOW(getgroups(4, groups));
    printf("%d %d %d, member %d\n", groups[0], groups[1], groups[2], group_member(20));
    IN_CHILD(TRY(seteuid(1001)); TRY(setgid(5)); SHOW(setgroups(0, NULL)); TRY(setuid(0)); TRY(setgid(5));
             TRY(setuid(1001)); TRY(seteuid(0)); TRY(setuid(-1)));
    IN_CHILD(TRY(setresuid(1, 2, 3)); TRY(setuid(2)); TRY(setuid(3)); TRY(setreuid(-1, 1)); TRY(setreuid(3, -1));
             TRY(setresuid(3, 1, 4)); TRY(setresuid(3, 1, 1)); TRY(setreuid(1, 3)));
    IN_CHILD(setuid(1001); SHOW(kill(getppid(), 0)); SHOW(kill(getppid(), SIGCONT)); SHOW(nice(-1)));

    copy(argv[0], "set-id");
    chown("set-id", 1002, 1002);
    chmod("set-id", 06755);
    IN_CHILD(setgid(1001); setuid(1001); execl("./set-id", "x", "show", NULL));
    IN_CHILD(setuid(1001); prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0); execl("./set-id", "x", "show", NULL));
    IN_CHILD(setresuid(1, 2, 3); execl(argv[0], "x", "show", NULL));
}
