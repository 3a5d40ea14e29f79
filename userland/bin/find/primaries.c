#include "common/owners.h"
#include "find/expression.h"
#include <fnmatch.h>
#include <regex.h>
#include <time.h>

static bool is(const struct node *node, const char *name) {
    return strcmp(node->name, name) == 0;
}

/* "+3" means more than three, and "-3" fewer. */
static bool compare(const struct node *node, long value) {
    char sign = *node->arguments[0];
    return sign == '+' ? value > node->number : sign == '-' ? value < node->number : value == node->number;
}

static bool is_constant(struct node *node, struct file *file) {
    file->is_pruned |= is(node, "-prune");
    if (is(node, "-quit"))
        exit(finish());
    return !is(node, "-false");
}

static bool has_name(struct node *node, struct file *file) {
    const char *text = is(node, "-name") || is(node, "-iname") ? file->name : file->path;
    return fnmatch(node->arguments[0], text, node->name[1] == 'i' ? FNM_CASEFOLD : 0) == 0;
}

static bool fits_regex(struct node *node, struct file *file) {
    regmatch_t match;
    return regexec(node->regex, file->path, 1, &match, 0) == 0 && match.rm_so == 0 && !file->path[match.rm_eo];
}

char type_letter(const struct file *file) {
    return S_ISREG(file->status.st_mode) ? 'f' : *mode_letters(file->status.st_mode);
}

static bool has_type(struct node *node, struct file *file) {
    return strchr(node->arguments[0], type_letter(file));
}

static bool has_size(struct node *node, struct file *file) {
    char suffix = node->arguments[0][strlen(node->arguments[0]) - 1];
    long unit = suffix == 'c' ? 1 : suffix == 'k' ? 1 << 10 : suffix == 'M' ? 1 << 20 : suffix == 'G' ? 1 << 30 : 512;
    return compare(node, (file->status.st_size + unit - 1) / unit);
}

static bool has_count(struct node *node, struct file *file) {
    return compare(node, is(node, "-links") ? file->status.st_nlink : file->status.st_ino);
}

static bool has_age(struct node *node, struct file *file) {
    const struct stat *status = &file->status;
    char kind = node->name[1];
    long age = time(NULL) - (kind == 'a' ? status->st_atime : kind == 'c' ? status->st_ctime : status->st_mtime);
    if (node->name[2] == 't')
        return compare(node, age / SECONDS_PER_DAY);
    return compare(node, age / 60 + (*node->arguments[0] != '-'));
}

static bool is_newer(struct node *node, struct file *file) {
    struct timespec own = file->status.st_mtim;
    return own.tv_sec != node->moment.tv_sec ? own.tv_sec > node->moment.tv_sec : own.tv_nsec > node->moment.tv_nsec;
}

static bool has_owner(struct node *node, struct file *file) {
    return node->number == (node->name[1] == 'u' ? file->status.st_uid : file->status.st_gid);
}

static bool has_permissions(struct node *node, struct file *file) {
    long mode = file->status.st_mode & ALLPERMS, common = mode & node->number;
    char sign = *node->arguments[0];
    return sign == '/' ? common || !node->number : (sign == '-' ? common : mode) == node->number;
}

static bool is_accessible(struct node *node, struct file *file) {
    return access(file->path, is(node, "-readable") ? R_OK : is(node, "-writable") ? W_OK : X_OK) == 0;
}

static bool is_empty(struct node *node, struct file *file) {
    struct names names;
    if (!S_ISDIR(file->status.st_mode) || !list_folder(file->path, &names))
        return S_ISREG(file->status.st_mode) && file->status.st_size == 0;
    free_names(&names);
    return names.count == 0;
}

enum argument { NOTHING, TEXT, NUMBER, TYPES, REGEX, REFERENCE, OWNER, MODE, COMMAND };

static const struct primary {
    const char *names;
    bool (*holds)(struct node *node, struct file *file);
    enum argument argument;
    bool is_action;
} primaries[] = {
    {" -true -false -prune -quit -depth ", is_constant},
    {" -maxdepth -mindepth ", is_constant, NUMBER},
    {" -name -iname -path -ipath -wholename ", has_name, TEXT},
    {" -regex -iregex ", fits_regex, REGEX},
    {" -type ", has_type, TYPES},
    {" -size ", has_size, NUMBER},
    {" -links -inum ", has_count, NUMBER},
    {" -atime -ctime -mtime -amin -cmin -mmin ", has_age, NUMBER},
    {" -newer ", is_newer, REFERENCE},
    {" -user -uid -group -gid ", has_owner, OWNER},
    {" -perm ", has_permissions, MODE},
    {" -readable -writable -executable ", is_accessible},
    {" -empty ", is_empty},
    {" -print -print0 ", print_path, NOTHING, true},
    {" -printf ", print_formatted, TEXT, true},
    {" -exec -ok ", execute, COMMAND, true},
    {" -delete ", delete_file, NOTHING, true},
};

static mode_t read_mode(const char *text) {
    mode_t mode = 0, mask = umask(0);
    if (!change_mode(text + (*text == '-' || *text == '/'), &mode))
        die("invalid mode %s", cited(text));
    umask(mask);
    return mode;
}

static void read_argument(struct node *node, enum argument kind, const char *text) {
    struct stat status;
    char *end;
    if (kind == NUMBER) {
        node->number = labs(strtol(text, &end, 10));
        if (end == text || (*end && (end[1] || node->holds != has_size || !strchr("bckMG", *end))))
            die("invalid argument `%s' to `%s'", text, node->name);
    } else if (kind == TYPES && text[strspn(text, "bcdpfls,")]) {
        die("Unknown argument to -type: %c", text[strspn(text, "bcdpfls,")]);
    } else if (kind == REGEX) {
        node->regex = reallocate(NULL, sizeof(regex_t));
        if (regcomp(node->regex, text, node->name[1] == 'i' ? REG_ICASE : 0) != 0)
            die("failed to compile regular expression '%s'", text);
    } else if (kind == REFERENCE) {
        if (lstat(text, &status) != 0)
            die("%s: %m", cited(text));
        node->moment = status.st_mtim;
    } else if (kind == OWNER) {
        node->number = node->name[1] == 'u' ? find_user(text, text) : find_group(text, text);
    } else if (kind == MODE) {
        node->number = read_mode(text);
    }
}

/* Ends the command's words with a null pointer, and returns what follows them. */
static char **read_command(struct node *node) {
    for (char **word = node->arguments + 1; *word; word++) {
        bool is_batch = strcmp(*word, "+") == 0 && strcmp(word[-1], "{}") == 0;
        if (is_batch || strcmp(*word, ";") == 0) {
            node->holds = is_batch ? add_to_batch : execute;
            word[-is_batch] = NULL;
            return word + 1;
        }
    }
    die("missing argument to `%s'", node->name);
}

struct node *read_primary(char ***words) {
    const char *name = *(*words)++;
    const struct primary *primary = primaries;
    while (!strstr(primary->names, formatted(" %s ", name)))
        if (++primary == primaries + COUNT(primaries))
            die(*name == '-' ? "unknown predicate `%s'" : "paths must precede expression: `%s'", name);
    struct node *node = new_node((struct node){primary->holds, name, *words});
    if (primary->argument != NOTHING && !**words)
        die("missing argument to `%s'", name);
    if (primary->argument == COMMAND)
        *words = read_command(node);
    else if (primary->argument != NOTHING)
        read_argument(node, primary->argument, *(*words)++);
    if (is(node, "-maxdepth"))
        settings.max_depth = node->number;
    if (is(node, "-mindepth"))
        settings.min_depth = node->number;
    settings.is_children_first |= is(node, "-depth") || is(node, "-delete");
    settings.has_action |= primary->is_action;
    return node;
}
