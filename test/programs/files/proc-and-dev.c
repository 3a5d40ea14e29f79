/* What /proc tells a process about itself, and the files in /dev. */
#include "check.h"
#include <mntent.h>
#include <sys/sysmacros.h>

static char here[PATH_MAX];

static void show_link(const char *path) {
    char text[PATH_MAX] = "";
    if (readlink(path, text, sizeof text) < 0)
        show(path, -1);
    else
        dprintf(1, "%s -> %.*s\n", path, (int)strcspn(text, "["), text + (strstr(text, here) ? strlen(here) : 0));
}

/* Prints the lines that have `wanted`, from there on and cut at `length`. */
static void grep(const char *path, const char *wanted, int length) {
    char line[PATH_MAX];
    FILE *file = fopen(path, "r");
    while (fgets(line, sizeof line, file))
        if (strstr(line, wanted))
            dprintf(1, "%s: %.*s\n", path, length, strtok(strstr(line, wanted), "\n"));
    fclose(file);
}

static void show_locks(ino_t inode) {
    char line[200], kind[20], type[20], start[20], end[20];
    unsigned long number;
    FILE *file = fopen("/proc/locks", "r");
    while (fgets(line, sizeof line, file))
        if (sscanf(line, "%*s %s %*s %s %*d %*x:%*x:%lu %s %s", kind, type, &number, start, end) == 5 &&
            number == inode)
            dprintf(1, "%s %s %s %s\n", kind, type, start, end);
    fclose(file);
}

int main(int argc, char **argv) {
    char text[PATH_MAX];
    int ends[2], pid, parent;
    getcwd(here, sizeof here), make("f", "hello"), mkdir("d", 0755);
    int fd = open("f", O_RDWR | O_APPEND | O_CLOEXEC);
    pipe(ends), memfd_create("note", 0), read(fd, text, 2);
    show_link("/proc/self/fd/3"), rename("f", "d/g"), rename("d", "e"), show_link("/dev/fd/3");
    show_link("/proc/self/fd/4"), show_link("/proc/self/fd/6"), show_link("/proc/self/fd/7"), show_link("/dev/stdin");
    describe("/proc/self/fd/3"), describe("/proc/self/fd/5"), describe("/proc/self/fd"), describe("/proc/self/status");
    grep("/proc/self/fdinfo/3", "pos:", 99), grep("/proc/self/fdinfo/3", "flags:", 99);
    lockf(fd, F_LOCK, 3), show_locks(status_of("e/g").st_ino), lockf(fd, F_LOCK, 0),
        show_locks(status_of("e/g").st_ino);
    mmap(NULL, 1, PROT_READ, MAP_SHARED, fd, 0), grep("/proc/self/maps", "/e/g", 99),
        grep("/proc/self/maps", "[stack]", 99);
    unlink("e/g"), show_link("/proc/self/fd/3"), dump("/proc/self/fd/3");
    make("/proc/self/fd/5", "through the pipe"), dump("/dev/fd/4"), make("/dev/stdout", "");
    chdir("e"), show_link("/proc/self/cwd"), show_link("/proc/self/root"), T(access("/proc/self/cwd/../e", F_OK));
    T(status_of(realpath("/proc/self/exe", text)).st_ino == status_of(argv[0]).st_ino);
    grep("/proc/self/status", "Name:", 99), grep("/proc/self/status", "State:", 99),
        grep("/proc/self/status", "Uid:", 99);
    grep("/proc/self/status", "Umask:", 99), grep("/proc/self/status", "Threads:", 99);
    T(read(open("/proc/self/cmdline", O_RDONLY), text, sizeof text) == strlen(argv[0]) + 1);
    make("/proc/self/comm", "renamed"), dump("/proc/self/comm");
    fscanf(fopen("/proc/self/stat", "r"), "%d %s %*c %d", &pid, text, &parent);
    T(pid == getpid() && parent == getppid()), T(strcmp(text, "(renamed)"));
    limit(RLIMIT_NOFILE, 77), grep("/proc/self/limits", "Max open files", 30);
    T(open("/proc/self/status", O_WRONLY)), T(creat("/proc/x", 0)), T(unlink("/proc/uptime")),
        T(open("/proc/0", O_RDONLY));
    if ((pid = fork()) == 0)
        return 0;
    waitid(P_PID, pid, &(siginfo_t){0}, WEXITED | WNOWAIT), sprintf(text, "/proc/%d/stat", pid);
    fd = open(text, O_RDONLY), read(fd, here, sizeof here), dprintf(1, "%.3s\n", strchr(here, ')'));
    reap(), T(access(text, F_OK)), T(pread(fd, here, 9, 0));

    const char *devices[] = {"/dev/null", "/dev/zero", "/dev/full", "/dev/random", "/dev/urandom", "/dev/tty"};
    for (int i = 0; i < 6; i++) {
        struct stat status = status_of(devices[i]);
        dprintf(1, "%s %o %u,%u\n", devices[i], status.st_mode & S_IFMT, major(status.st_rdev), minor(status.st_rdev));
    }
    unsigned long noise[2];
    T(read(open("/dev/urandom", O_RDONLY), noise, sizeof noise)), T(noise[0] != noise[1]),
        T(write(open("/dev/null", O_WRONLY), BAD, 5));
    FILE *table = setmntent("/proc/mounts", "r");
    for (struct mntent *entry; (entry = getmntent(table));)
        if (strcmp(entry->mnt_dir, "/proc") == 0)
            dprintf(1, "%s %d\n", entry->mnt_type, hasmntopt(entry, "rw") != NULL);
    describe("/tmp"), describe("/etc/passwd"), T(open("/etc/shadow", O_RDONLY)),
        T(open("/proc/self/exe", O_RDONLY) > 0);
}
