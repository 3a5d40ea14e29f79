#include "common/dates.h"
#include "common/screen.h"
#include "ls/listing.h"
#include <sys/sysmacros.h>

#define HALF_A_YEAR (31556952 / 2)
#define GAP 2

/* The columns that can stand before the name. */
enum field { INODE, SPACE, MODE, LINKS, OWNER, GROUP, SIZE, TIME, FIELDS };

static int widths[FIELDS], major_width, minor_width;
/* Whether some name is in quotes, so that the others are indented to match. */
static bool has_quotes;

struct timespec time_of(const struct entry *entry) {
    return flags['c'] ? entry->status.st_ctim : flags['u'] ? entry->status.st_atim : entry->status.st_mtim;
}

const char *space_of(long blocks) {
    static char text[24];
    sprintf(text, "%ld", (blocks + 1) / 2);
    return flags['h'] ? readable_size(blocks * S_BLKSIZE) : text;
}

static const char *time_format(time_t moment) {
    const char *style = flags['Y'] ? flags['Y'] : flags['T'] ? "full-iso" : "";
    time_t age = time(NULL) - moment;
    bool is_recent = age >= -1 && age < HALF_A_YEAR;
    if (*style == '+')
        return style + 1;
    if (strcmp(style, "full-iso") == 0)
        return "%F %T.%N %z";
    if (strcmp(style, "long-iso") == 0)
        return "%F %R";
    if (strcmp(style, "iso") == 0)
        return is_recent ? "%m-%d %R" : "%F ";
    return is_recent ? "%b %e %R" : "%b %e  %Y";
}

static bool is_device(const struct stat *status) {
    return S_ISCHR(status->st_mode) || S_ISBLK(status->st_mode);
}

static bool is_shown(enum field field) {
    if (field == INODE || field == SPACE)
        return flags[field == INODE ? 'i' : 's'];
    return layout == 'l' && !(field == OWNER && flags['g']) && !(field == GROUP && (flags['o'] || flags['G']));
}

static const char *number(unsigned long value) {
    static char text[24];
    sprintf(text, "%lu", value);
    return text;
}

static const char *text_of(const struct entry *entry, enum field field) {
    static char device[32];
    const struct stat *status = &entry->status;
    if (!status->st_mode)
        return field == MODE ? "-?????????" : field == TIME ? "           ?" : "?";
    switch (field) {
    case INODE:
        return number(status->st_ino);
    case SPACE:
        return space_of(status->st_blocks);
    case MODE:
        return mode_letters(status->st_mode);
    case LINKS:
        return number(status->st_nlink);
    case OWNER:
        return flags['n'] ? number(status->st_uid) : user_name(status->st_uid);
    case GROUP:
        return flags['n'] ? number(status->st_gid) : group_name(status->st_gid);
    case SIZE:
        if (!is_device(status))
            return flags['h'] ? readable_size(status->st_size) : number(status->st_size);
        sprintf(device, "%*u, %*u", major_width, major(status->st_rdev), minor_width, minor(status->st_rdev));
        return device;
    default:
        return format_date(time_format(time_of(entry).tv_sec), time_of(entry));
    }
}

static void widen(int *width, const char *text) {
    if ((int)strlen(text) > *width)
        *width = strlen(text);
}

static void measure(const struct listing *listing) {
    const struct entry *end = listing->entries + listing->count;
    memset(widths, 0, sizeof widths);
    major_width = minor_width = has_quotes = 0;
    for (const struct entry *entry = listing->entries; entry < end; entry++) {
        has_quotes |= is_on_terminal && !strchr("1m", layout) && shown(entry->name) != entry->name;
        if (is_device(&entry->status)) {
            widen(&major_width, number(major(entry->status.st_rdev)));
            widen(&minor_width, number(minor(entry->status.st_rdev)));
        }
    }
    for (int field = 0; field < TIME && layout != 'm'; field++)
        for (const struct entry *entry = listing->entries; is_shown(field) && entry < end; entry++)
            widen(&widths[field], text_of(entry, field));
}

static const char *indicator(mode_t mode) {
    if (S_ISDIR(mode))
        return flags['F'] || flags['p'] ? "/" : "";
    if (!flags['F'])
        return "";
    return S_ISLNK(mode)                    ? "@"
           : S_ISFIFO(mode)                 ? "|"
           : S_ISSOCK(mode)                 ? "="
           : S_ISREG(mode) && (mode & 0111) ? "*"
                                            : "";
}

static const char *colour_of(const struct stat *status) {
    mode_t mode = status->st_mode;
    if (S_ISREG(mode))
        return mode & S_ISUID ? "37;41" : mode & 0111 ? "01;32" : NULL;
    return S_ISDIR(mode)    ? "01;34"
           : S_ISLNK(mode)  ? "01;36"
           : S_ISFIFO(mode) ? "33"
           : S_ISSOCK(mode) ? "01;35"
                            : "01;33";
}

static void put_name(FILE *cell, const char *name) {
    fprintf(cell, flags['Q'] ? "\"%s\"" : "%s", is_on_terminal && !flags['Q'] ? shown(name) : name);
}

/* All that is printed for one entry, on the heap. */
static char *describe(const struct entry *entry) {
    char *text;
    size_t length;
    FILE *cell = open_memstream(&text, &length);
    for (int field = 0; field < FIELDS; field++) {
        bool is_name = (field == OWNER || field == GROUP) && !flags['n'];
        if (is_shown(field))
            fprintf(cell, is_name ? "%-*s " : "%*s ", widths[field], text_of(entry, field));
    }
    const char *colour = colours ? colour_of(&entry->status) : NULL;
    if (has_quotes && shown(entry->name) == entry->name)
        putc(' ', cell);
    if (colour)
        fprintf(cell, "\33[%sm", colour);
    put_name(cell, entry->name);
    if (colour)
        fputs("\33[0m", cell);
    struct stat status = entry->status;
    const char *target = layout == 'l' && S_ISLNK(status.st_mode) ? link_target(entry->path) : NULL;
    if (target) {
        fputs(" -> ", cell);
        put_name(cell, target);
    }
    if (!target || (flags['F'] && stat(entry->path, &status) == 0))
        fputs(indicator(status.st_mode), cell);
    fclose(cell);
    return text;
}

/* Fills in each column's width, with its gap, and returns the width of a line. */
static int plan_columns(const int *lengths, int count, int columns, int *column_widths) {
    int rows = (count + columns - 1) / columns, total = 0;
    for (int column = 0; column < columns; column++)
        column_widths[column] = 1 + GAP;
    for (int i = 0; i < count; i++) {
        int column = layout == 'x' ? i % columns : i / rows, needed = lengths[i] + (column + 1 < columns ? GAP : 0);
        if (needed > column_widths[column])
            column_widths[column] = needed;
    }
    for (int column = 0; column < columns; column++)
        total += column_widths[column];
    return total;
}

static void pad(int from, int to) {
    while (from < to) {
        bool takes_tab = !colours && to / 8 > (from + 1) / 8;
        putchar(takes_tab ? '\t' : ' ');
        from = takes_tab ? (from | 7) + 1 : from + 1;
    }
}

static void print_columns(char **cells, int count, int line_width) {
    int lengths[count], column_widths[count],
        columns = count < line_width / 3 ? count : line_width / 3 + !(line_width / 3);
    for (int i = 0; i < count; i++)
        lengths[i] = display_width(cells[i]);
    while (plan_columns(lengths, count, columns, column_widths) >= line_width && columns > 1)
        columns--;
    int rows = (count + columns - 1) / columns;
    for (int row = 0; row < rows; row++) {
        for (int column = 0, start = 0, end = 0; column < columns; start += column_widths[column++]) {
            int i = layout == 'x' ? row * columns + column : column * rows + row;
            if (i >= count)
                break;
            pad(end, start);
            fputs(cells[i], stdout);
            end = start + lengths[i];
        }
        putchar('\n');
    }
}

static void print_commas(char **cells, int count, int line_width) {
    for (int i = 0, position = 0; i < count; position += display_width(cells[i++])) {
        bool fits = position + display_width(cells[i]) + GAP < line_width;
        printf("%s%s", i == 0 ? "" : fits ? ", " : ",\n", cells[i]);
        position = i > 0 && fits ? position + GAP : 0;
    }
    putchar('\n');
}

void print_listing(const struct listing *listing, size_t count) {
    struct names cells = {0};
    if (count == 0)
        return;
    measure(listing);
    for (size_t i = 0; i < count; i++)
        APPEND(cells.items, cells.count, describe(&listing->entries[i]));
    if (layout == 'l' || layout == '1') {
        for (size_t i = 0; i < count; i++)
            puts(cells.items[i]);
    } else {
        int width = flags['w'] ? parse_count(flags['w'], "invalid line width") : screen_size().columns;
        (layout == 'm' ? print_commas : print_columns)(cells.items, count, width ? width : INT_MAX);
    }
    free_names(&cells);
}
