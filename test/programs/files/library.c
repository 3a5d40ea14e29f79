/* realpath, temporary names, scandir, nftw and the databases of users and groups. */
#include "check.h"
#include <ftw.h>
#include <grp.h>
#include <pwd.h>

static char here[PATH_MAX], *visits[32];
static int visit_count, skips;

static void show_real(const char *path) {
    char *real = realpath(path, NULL);
    dprintf(1, "%s is %s\n", path, !real ? strerrorname_np(errno) : strstr(real, here) ? real + strlen(here) : real);
    free(real);
}

static int note(const char *path, const struct stat *status, int kind, struct FTW *place) {
    asprintf(&visits[visit_count++], "%s kind %d level %d %s", path, kind, place->level,
             access(path + place->base, F_OK) ? "far" : "near");
    return skips && strcmp(path, "t/d") == 0 ? FTW_SKIP_SUBTREE : 0;
}

static int by_text(const void *a, const void *b) {
    return strcmp(*(char **)a, *(char **)b);
}

static void walk(int flags) {
    T(nftw("t/", note, 2, flags));
    dprintf(1, "last is the top: %d\n", visits[visit_count - 1][1] == ' ');
    qsort(visits, visit_count, sizeof *visits, by_text);
    for (int i = 0; i < visit_count; i++)
        dprintf(1, "  %s\n", visits[i]);
    visit_count = 0;
}

static int stop_at_file(const char *path, const struct stat *status, int kind) {
    return kind == FTW_F ? 42 : 0;
}

static void databases(void) {
    struct passwd entry, *user = getpwuid(0);
    char small[4];
    dprintf(1, "%s %s %s\n", user->pw_name, user->pw_dir, getgrgid(0)->gr_name);
    T(getpwnam("nobody")->pw_uid), T(getgrnam("tty")->gr_gid), errno = 0, T(getpwnam("no such user") == NULL), T(errno);
    T(getpwnam_r("root", &entry, small, sizeof small, &user) == ERANGE), T(getgrgid(54321) == NULL);
    T(getpwent()->pw_uid), T(getpwent()->pw_uid), setpwent(), T(getpwent()->pw_uid), endpwent();
    make("groups", "# a comment\nteam:x:7:ann,bo\nbroken\nnone::8:\n");
    FILE *file = fopen("groups", "r");
    for (struct group *group; (group = fgetgrent(file));)
        dprintf(1, "%s %d %s\n", group->gr_name, group->gr_gid, group->gr_mem[0] ? group->gr_mem[1] : "-");
}

int main(void) {
    getcwd(here, sizeof here);
    mkdir("t", 0755), mkdir("t/d", 0755), make("t/d/f10", ""), make("t/d/f9", ""), mkdir("t/closed", 0);
    symlink("d/f9", "t/link"), symlink("gone", "t/dangling"), symlink("..", "t/d/up"), symlink("loop", "loop"),
        symlink("/", "top");
    const char *paths[] = {"t/link", "t/d/up/d/./f9", "t//d/",      "t/link/",    "t/link/..", "t/dangling", "loop",
                           "",       "/..",           "top/tmp/..", "t/closed/x", "t/d/up/.."};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++)
        show_real(paths[i]);
    walk(0), walk(FTW_PHYS | FTW_DEPTH), walk(FTW_PHYS | FTW_CHDIR), skips = 1, walk(FTW_PHYS | FTW_ACTIONRETVAL);
    T(ftw("t", stop_at_file, 9)), T(ftw("none", stop_at_file, 9));
    struct dirent **entries;
    for (int i = 0, count = scandir("t/d", &entries, NULL, versionsort); i < count; i++)
        dprintf(1, "%s %d\n", entries[i]->d_name, entries[i]->d_type);
    T(scandir("t/link", &entries, NULL, alphasort));
    char file[] = "aXXXXXX.c", folder[] = "bXXXXXX", name[] = "cXXXXXX", bad[] = "dXXXXX";
    T(mkstemp(file)), T(close(mkstemps(file, 2))), T(status_of(file).st_mode), PTR(mkdtemp(folder)),
        T(status_of(folder).st_mode);
    T(access(mktemp(name), F_OK)), T(strlen(name)), T(strlen(mktemp(bad))), T(mkstemp((char[]){"none/XXXXXX"}));
    T(remove(folder)), T(remove("t"));

    /* A position from telldir holds after the directory is opened again. */
    DIR *stream = opendir("t");
    readdir(stream), readdir(stream), readdir(stream);
    long position = telldir(stream);
    char *next = strdup(readdir(stream)->d_name);
    closedir(stream), stream = opendir("t"), seekdir(stream, position), T(strcmp(readdir(stream)->d_name, next));
    databases();
}
