// user: root
/* Ownership, set-id and sticky bits, as root and as two ordinary users. */
#include "check.h"
#include <grp.h>
#include <sys/sysmacros.h>
#include <utime.h>

enum { ALICE = 1001, BOB = 1002, TEAM = 50 };

static void as_alice(void) {
    setgroups(1, (gid_t[]){TEAM}), become(ALICE);
    make("sticky/a", "a"), make("shared/a", "a"), mkdir("shared/sub", 0755), make("open/a", "a"), make("open/run", "r");
    describe("shared/a"), describe("shared/sub");
    T(chown("open/a", BOB, -1)), T(chown("open/a", ALICE, BOB)), T(chown("open/a", ALICE, TEAM)),
        T(chmod("open/a", 0064));
    T(open("open/a", O_RDONLY)), T(chmod("open/run", 06777)), describe("open/run");
}

static void as_bob(void) {
    setgroups(0, NULL), become(BOB);
    T(unlink("sticky/a")), T(rename("sticky/a", "sticky/b")), make("sticky/b", "b"), T(rename("sticky/b", "sticky/a"));
    T(close(open("open/a", O_RDONLY))), T(open("open/a", O_WRONLY)), T(chmod("open/a", 0666)),
        T(link("open/a", "open/b"));
    T(chown("open/run", -1, -1)), T(utime("open/run", NULL)), T(utime("open/run", &(struct utimbuf){1, 1}));
    T(link("open/run", "open/b")), T(write(open("open/run", O_WRONLY), "x", 1)), describe("open/run"),
        T(link("open/run", "open/b"));
    T(close(open("shared/b", O_CREAT, 02755))), describe("shared/b"), T(chmod("shared/b", 02755)), describe("shared/b");
    T(rename("shared/sub", "open/sub")), T(rename("shared/sub", "shared/renamed")), T(unlink("open/a"));
}

int main(void) {
    umask(0), mkdir("sticky", 01777), mkdir("open", 0777), mkdir("shared", 0777), chown("shared", 0, TEAM),
        chmod("shared", 02777);
    umask(022);
    IN_CHILD(as_alice());
    IN_CHILD(as_bob());
    T(unlink("sticky/a"));
    make("f", "f"), chmod("f", 0);
    T(access("f", R_OK | W_OK)), T(access("f", X_OK)), chmod("f", 1), T(access("f", X_OK));
    chmod("f", 06755), T(write(open("f", O_WRONLY), "x", 1)), describe("f"), T(chown("f", ALICE, ALICE)), describe("f");
    chmod("f", 06644), T(chown("f", 0, 0)), describe("f"), T(chown("shared", ALICE, -1)), describe("shared");
    chmod("f", 0600);
    IN_CHILD(setresuid(ALICE, 0, 0), T(access("f", R_OK)), T(faccessat(AT_FDCWD, "f", R_OK, AT_EACCESS)));
    IN_CHILD(seteuid(ALICE), T(access("f", R_OK)), T(euidaccess("f", R_OK)), T(open("f", O_RDONLY)), seteuid(0),
             OK(open("f", O_RDONLY)));
    T(mknod("null", S_IFCHR | 0666, makedev(1, 3))), T(write(open("null", O_WRONLY), "gone", 4)),
        T(minor(status_of("null").st_rdev));
    T(mknod("nothing", S_IFCHR | 0666, makedev(1, 200))), T(open("nothing", O_RDONLY));
    char here[PATH_MAX];
    make("open/inside", "jail"), symlink("/inside", "open/absolute");
    IN_CHILD(T(chroot("open")), PTR(getcwd(here, sizeof here)), chdir("/.."),
             dprintf(1, "%s\n", getcwd(here, sizeof here)), dump("../../absolute"), T(access("/f", F_OK)));
}
