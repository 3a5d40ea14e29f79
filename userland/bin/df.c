#include "common/files.h"
#include "common/system.h"
#include <sys/statvfs.h>

#define COLUMNS 6

static struct mount {
    char device[64], folder[256];
} *mounts;
static struct row {
    const char *cells[COLUMNS];
} *rows;
static size_t mount_count, row_count;

static const char *size_text(const struct statvfs *volume, long blocks) {
    long bytes = blocks * volume->f_frsize;
    return flags['h'] ? strdup(readable_size(bytes)) : formatted("%ld", (bytes + 1023) / 1024);
}

static void add_row(const struct mount *mount, bool is_asked_for) {
    struct statvfs volume;
    if (statvfs(mount->folder, &volume) != 0)
        return complain("%s: %m", shown(mount->folder));
    long used = volume.f_blocks - volume.f_bfree, usable = used + volume.f_bavail;
    struct row row = {{mount->device, size_text(&volume, volume.f_blocks), size_text(&volume, used),
                       size_text(&volume, volume.f_bavail),
                       usable ? formatted("%ld%%", (100 * used + usable - 1) / usable) : "-", mount->folder}};
    if (is_asked_for || volume.f_blocks)
        APPEND(rows, row_count, row);
}

static void add_row_for(const char *path) {
    struct stat file, root;
    if (stat(path, &file) != 0)
        return complain("%s: %m", shown(path));
    for (size_t i = 0; i < mount_count; i++)
        if (stat(mounts[i].folder, &root) == 0 && root.st_dev == file.st_dev)
            return add_row(&mounts[i], true);
}

static void print_rows(void) {
    int widths[COLUMNS] = {14, 5, 5, 5, 4};
    for (size_t i = 0; i < row_count * COLUMNS; i++) {
        int length = strlen(rows[i / COLUMNS].cells[i % COLUMNS]);
        widths[i % COLUMNS] = length > widths[i % COLUMNS] ? length : widths[i % COLUMNS];
    }
    for (size_t i = 0; i < row_count && row_count > 1; i++) {
        for (int column = 0; column + 1 < COLUMNS; column++)
            printf(column ? "%*s " : "%-*s ", widths[column], rows[i].cells[column]);
        puts(rows[i].cells[COLUMNS - 1]);
    }
}

int main(int argc, char **argv) {
    struct mount mount;
    read_flags(argc, argv, &(struct syntax){"[-ahk] [FILE]...", "ahk", "all=a human-readable=h"});
    for (char *rest = read_small_file("/proc/mounts").bytes; rest;)
        if (sscanf(strsep(&rest, "\n"), "%63s %255s", mount.device, mount.folder) == 2)
            APPEND(mounts, mount_count, mount);
    APPEND(rows, row_count,
           (struct row){{"Filesystem", flags['h'] ? "Size" : "1K-blocks", "Used", flags['h'] ? "Avail" : "Available",
                         "Use%", "Mounted on"}});
    for (size_t i = 0; optind == argc && i < mount_count; i++)
        add_row(&mounts[i], flags['a']);
    for (int i = optind; i < argc; i++)
        add_row_for(argv[i]);
    print_rows();
    return finish();
}
