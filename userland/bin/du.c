#include "common/files.h"

static const struct syntax syntax = {"[-abchkms] [-d DEPTH] [FILE]...", "abcd:hkms",
                                     "all=a bytes=b total=c max-depth:d human-readable=h summarize=s apparent-size=A"};

static long max_depth = LONG_MAX;

static void report(long bytes, const char *path) {
    long unit = flags['b'] ? 1 : flags['m'] ? 1024 * 1024 : 1024;
    if (flags['h'])
        printf("%s\t%s\n", readable_size(bytes), path);
    else
        printf("%ld\t%s\n", (bytes + unit - 1) / unit, path);
}

/* A file with several names counts once. */
static bool is_counted(const struct stat *status) {
    static struct stat *linked;
    static size_t count;
    if (status->st_nlink < 2 || S_ISDIR(status->st_mode))
        return false;
    for (size_t i = 0; i < count; i++)
        if (is_same_file(&linked[i], status))
            return true;
    APPEND(linked, count, *status);
    return false;
}

static long measure(const char *path, long depth) {
    struct stat status;
    struct names names = {0};
    if (lstat(path, &status) != 0) {
        complain("cannot access %s: %m", quoted(path));
        return 0;
    }
    if (is_counted(&status))
        return 0;
    long bytes = flags['b'] || flags['A'] ? status.st_size : status.st_blocks * S_BLKSIZE;
    if (S_ISDIR(status.st_mode) && !list_folder(path, &names))
        complain("cannot read directory %s: %m", quoted(path));
    for (size_t i = 0; i < names.count; i++) {
        char *child = join_path(path, names.items[i]);
        bytes += measure(child, depth + 1);
        free(child);
    }
    free_names(&names);
    if (depth <= max_depth && (depth == 0 || flags['a'] || S_ISDIR(status.st_mode)))
        report(bytes, path);
    return bytes;
}

int main(int argc, char **argv) {
    long total = 0;
    read_flags(argc, argv, &syntax);
    if (flags['s'] || flags['d'])
        max_depth = flags['s'] ? 0 : parse_count(flags['d'], "invalid maximum depth");
    for (int i = optind; i == optind || i < argc; i++)
        total += measure(i < argc ? argv[i] : ".", 0);
    if (flags['c'])
        report(total, "total");
    return finish();
}
