#include "common/files.h"

static bool make(const char *path, mode_t mode) {
    if (mkdir(path, mode) == 0) {
        if (mode & (S_ISUID | S_ISGID))
            chmod(path, mode);
        if (flags['v'])
            printf("%s: created directory %s\n", program_invocation_name, quoted(path));
        return true;
    }
    int error = errno;
    if (flags['p'] && is_folder(path))
        return true;
    errno = error;
    complain("cannot create directory %s: %m", cited(path));
    return false;
}

static bool make_parents(char *path, mode_t mode) {
    bool succeeds = true;
    for (char *slash = path; succeeds && *slash && (slash = strchr(slash + 1, '/')) && slash[1];) {
        *slash = '\0';
        if (access(path, F_OK) != 0) {
            succeeds = make(path, mode);
        } else if (!is_folder(path)) {
            complain("cannot create directory %s: %m", cited(path));
            succeeds = false;
        }
        *slash = '/';
    }
    return succeeds;
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-pv] [-m MODE] FOLDER...", "m:pv", "mode:m parents=p verbose=v"});
    require_operands(argc, argv, 1, INT_MAX);
    mode_t mask = umask(0);
    umask(mask);
    mode_t mode = mode_to_create(S_IFDIR | ACCESSPERMS);
    for (int i = optind; i < argc; i++)
        if (!flags['p'] || make_parents(argv[i], ACCESSPERMS & ~mask))
            make(argv[i], mode);
    return finish();
}
