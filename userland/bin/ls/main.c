#include "ls/listing.h"

static const struct syntax syntax = {
    "[-1AaCcdFfGghiLlmnopQRrSstUuvXx] [-w WIDTH] [--color[=WHEN]] [--time-style=STYLE] [FILE]...",
    "1AaCcdFfGghikLlmnopQRrSstUuvw:Xx",
    "all=a almost-all=A directory=d classify=F no-group=G human-readable=h inode=i dereference=L numeric-uid-gid=n "
    "quote-name=Q recursive=R reverse=r size=s width:w color?K full-time=T time-style:Y group-directories-first=D",
    2};

int layout;
bool is_on_terminal, colours;
static int ordering;
static bool needs_status, shows_headings, has_printed;

static int compare_keys(const struct entry *a, const struct entry *b) {
    struct timespec first = time_of(a), second = time_of(b);
    if (ordering == 't' && first.tv_sec != second.tv_sec)
        return first.tv_sec < second.tv_sec ? 1 : -1;
    if (ordering == 't')
        return second.tv_nsec - first.tv_nsec;
    if (ordering == 'S')
        return (a->status.st_size < b->status.st_size) - (a->status.st_size > b->status.st_size);
    if (ordering == 'X') {
        const char *one = strrchr(a->name, '.'), *other = strrchr(b->name, '.');
        return strcmp(one ? one : "", other ? other : "");
    }
    return ordering == 'v' ? strverscmp(a->name, b->name) : 0;
}

static int compare_entries(const void *first, const void *second) {
    const struct entry *a = first, *b = second;
    if (flags['D'] && S_ISDIR(a->status.st_mode) != S_ISDIR(b->status.st_mode))
        return S_ISDIR(a->status.st_mode) ? -1 : 1;
    int order = compare_keys(a, b);
    if (order == 0)
        order = strcmp(a->name, b->name);
    return flags['r'] ? -order : order;
}

static void sort_listing(struct listing *listing) {
    if (ordering != 'U' && ordering != 'f')
        qsort(listing->entries, listing->count, sizeof(struct entry), compare_entries);
}

/* Trouble with anything but an operand is minor. */
static void report(const char *format, const char *path, bool is_operand) {
    int before = exit_status;
    complain(format, quoted(path));
    if (!is_operand)
        exit_status = before ? before : 1;
}

static void add_entry(struct listing *listing, const char *folder, char *name) {
    struct entry entry = {name, join_path(folder, name)};
    if (needs_status && (flags['L'] ? stat : lstat)(entry.path, &entry.status) != 0)
        report("cannot access %s: %m", strcmp(folder, ".") == 0 ? name : entry.path, false);
    APPEND(listing->entries, listing->count, entry);
}

static void list(const char *folder, bool is_operand) {
    struct names names;
    struct listing listing = {0};
    long blocks = 0;
    if (!list_folder(folder, &names))
        return report("cannot open directory %s: %m", folder, is_operand);
    if (shows_headings)
        printf("%s%s:\n", has_printed ? "\n" : "", is_on_terminal ? shown(folder) : folder);
    has_printed = true;
    int dots = flags['a'] || flags['f'] ? 2 : 0;
    for (int i = 0; i < dots; i++)
        add_entry(&listing, folder, i ? ".." : ".");
    for (size_t i = 0; i < names.count; i++)
        if (*names.items[i] != '.' || dots || flags['A'])
            add_entry(&listing, folder, names.items[i]);
    sort_listing(&listing);
    for (size_t i = 0; i < listing.count; i++)
        blocks += listing.entries[i].status.st_blocks;
    if (layout == 'l' || flags['s'])
        printf("total %s\n", space_of(blocks));
    print_listing(&listing, listing.count);
    for (struct entry *entry = listing.entries; entry < listing.entries + listing.count; entry++) {
        if (flags['R'] && S_ISDIR(entry->status.st_mode) && strcmp(entry->name, ".") && strcmp(entry->name, ".."))
            list(entry->path, false);
        free(entry->path);
    }
    free(listing.entries);
    free_names(&names);
}

static void add_operand(char *path, struct listing *files, struct listing *folders) {
    struct entry entry = {path, path};
    bool follows = flags['L'] || (layout != 'l' && !flags['d'] && !flags['F'] && is_folder(path));
    if ((follows ? stat : lstat)(path, &entry.status) != 0)
        return report("cannot access %s: %m", path, true);
    struct listing *listing = S_ISDIR(entry.status.st_mode) && !flags['d'] ? folders : files;
    APPEND(listing->entries, listing->count, entry);
}

static void read_options(int argc, char **argv) {
    is_on_terminal = isatty(STDOUT_FILENO);
    layout = is_on_terminal ? 'C' : '1';
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        if (strchr("lgnoT", letter))
            layout = 'l';
        else if (strchr("Cxm", letter) || (letter == '1' && layout != 'l'))
            layout = letter;
        else if (strchr("tSXvUf", letter))
            ordering = letter;
        needs_status |= strchr("lgnoTtSiFpRsKDcu", letter) != NULL;
    }
    if (!ordering && layout != 'l' && (flags['c'] || flags['u']))
        ordering = 't';
    colours = flags['K'] && (strcmp(flags['K'], "auto") == 0 ? is_on_terminal : *flags['K'] != 'n');
}

int main(int argc, char **argv) {
    struct listing files = {0}, folders = {0};
    read_options(argc, argv);
    for (int i = optind; i == optind || i < argc; i++)
        add_operand(i < argc ? argv[i] : ".", &files, &folders);
    sort_listing(&files);
    sort_listing(&folders);
    size_t file_count = files.count;
    for (size_t i = 0; i < folders.count; i++)
        APPEND(files.entries, files.count, folders.entries[i]);
    print_listing(&files, file_count);
    has_printed = file_count > 0;
    shows_headings = flags['R'] || argc - optind > 1;
    for (size_t i = 0; i < folders.count; i++)
        list(folders.entries[i].path, true);
    return finish();
}
