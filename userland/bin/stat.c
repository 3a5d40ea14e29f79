#include "common/dates.h"
#include "common/files.h"
#include <sys/sysmacros.h>

#define FIRST_LINES "  Size: %-10s\tBlocks: %-10b IO Block: %-6o %F\nDevice: %Hd,%Ld\tInode: %-10i  Links: "
#define LAST_LINES                                                                                                     \
    "Access: (%04a/%10.10A)  Uid: (%5u/%8U)   Gid: (%5g/%8G)\nAccess: %x\nModify: %y\nChange: %z\n Birth: %w\n"

static const struct syntax syntax = {"[-Lt] [-c FORMAT | --printf=FORMAT] FILE...", "c:Lt",
                                     "format:c printf:P dereference=L terse=t"};

static struct timespec time_for(char letter, const struct stat *status) {
    return letter == 'x' ? status->st_atim : letter == 'y' ? status->st_mtim : status->st_ctim;
}

/* Null if the letter stands for a number. */
static const char *text_for(char letter, const char *path, const struct stat *status) {
    switch (letter) {
    case 'A':
        return mode_letters(status->st_mode);
    case 'F':
        return kind_of_file(status);
    case 'G':
        return group_name(status->st_gid);
    case 'n':
        return path;
    case 'N':
        return S_ISLNK(status->st_mode) ? formatted("%s -> %s", quoted(path), quoted(link_target(path))) : quoted(path);
    case 'U':
        return user_name(status->st_uid);
    case 'w':
        return "-";
    case 'x':
    case 'y':
    case 'z':
        return format_date("%F %T.%N %z", time_for(letter, status));
    default:
        return letter == '%' ? "%" : NULL;
    }
}

static void print_number(const char *style, char half, char letter, const struct stat *status) {
    const struct {
        char letter, base;
        unsigned long value;
    } fields[] = {
        {'a', 'o', status->st_mode & ALLPERMS},
        {'b', 'u', status->st_blocks},
        {'B', 'u', 512},
        {'d', 'u', status->st_dev},
        {'D', 'x', status->st_dev},
        {'f', 'x', status->st_mode},
        {'g', 'u', status->st_gid},
        {'h', 'u', status->st_nlink},
        {'i', 'u', status->st_ino},
        {'o', 'u', status->st_blksize},
        {'r', 'u', status->st_rdev},
        {'s', 'u', status->st_size},
        {'t', 'x', major(status->st_rdev)},
        {'T', 'x', minor(status->st_rdev)},
        {'u', 'u', status->st_uid},
        {'W', 'u', 0},
        {'X', 'd', status->st_atime},
        {'Y', 'd', status->st_mtime},
        {'Z', 'd', status->st_ctime},
    };
    for (int i = 0; i < COUNT(fields); i++) {
        unsigned long value = fields[i].value;
        if (fields[i].letter == letter)
            return (void)printf(formatted("%sl%c", style, fields[i].base), !half         ? value
                                                                           : half == 'H' ? major(value)
                                                                                         : minor(value));
    }
    putchar('?');
}

static void print_status(const char *format, const char *path, const struct stat *status) {
    while (*format) {
        if (*format != '%' || !format[1]) {
            char byte = *format++;
            putchar(byte == '\\' && flags['P'] ? read_escape(&format) : byte);
            continue;
        }
        char *style = strndup(format, 1 + strspn(format + 1, "-+ #.0123456789"));
        format += strlen(style);
        char half = *format == 'H' || *format == 'L' ? *format++ : 0, letter = *format ? *format++ : '?';
        const char *text = text_for(letter, path, status);
        if (text)
            printf(formatted("%ss", style), text);
        else
            print_number(style, half, letter, status);
        free(style);
    }
}

static const char *format_for(const char *path, const struct stat *status) {
    if (flags['P'] || flags['c'])
        return flags['P'] ? flags['P'] : formatted("%s\n", flags['c']);
    if (flags['t'])
        return "%n %s %b %f %u %g %D %i %h %t %T %X %Y %Z %W %o\n";
    printf(S_ISLNK(status->st_mode) ? "  File: %s -> %s\n" : "  File: %s\n", path, link_target(path));
    bool is_device = S_ISCHR(status->st_mode) || S_ISBLK(status->st_mode);
    return is_device ? FIRST_LINES "%-5h Device type: %Hr,%Lr\n" LAST_LINES : FIRST_LINES "%h\n" LAST_LINES;
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    require_operands(argc, argv, 1, INT_MAX);
    for (int i = optind; i < argc; i++) {
        struct stat status;
        if ((strcmp(argv[i], "-") == 0 ? fstat(STDIN_FILENO, &status)
                                       : (flags['L'] ? stat : lstat)(argv[i], &status)) != 0)
            complain("cannot statx %s: %m", quoted(argv[i]));
        else
            print_status(format_for(argv[i], &status), argv[i], &status);
    }
    return finish();
}
