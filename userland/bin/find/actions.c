#include "common/children.h"
#include "find/expression.h"

#define MAX_BATCH 1000

bool print_path(struct node *node, struct file *file) {
    write_line(file->path, strlen(file->path), strchr(node->name, '0') ? '\0' : '\n');
    return true;
}

/* On the heap. */
static char *describe(char letter, const struct file *file) {
    const struct stat *status = &file->status;
    const char *slash = strrchr(file->path, '/'), *below = file->path + strlen(file->start);
    switch (letter) {
    case 'd':
        return formatted("%d", file->depth);
    case 'f':
    case 'p':
    case 'P':
        return formatted("%s", letter == 'f' ? file->name : letter == 'p' ? file->path : below + (*below == '/'));
    case 'g':
    case 'u':
        return formatted("%s", letter == 'g' ? group_name(status->st_gid) : user_name(status->st_uid));
    case 'h':
        return slash ? formatted("%.*s", (int)(slash - file->path), file->path) : formatted(".");
    case 'i':
    case 'n':
    case 's':
        return formatted("%lu", letter == 'i' ? status->st_ino : letter == 'n' ? status->st_nlink : status->st_size);
    case 'l':
        return formatted("%s", S_ISLNK(status->st_mode) ? link_target(file->path) : "");
    case 'm':
        return formatted("%o", status->st_mode & ALLPERMS);
    case 'M':
        return formatted("%s", mode_letters(status->st_mode));
    case 'y':
    case '%':
        return formatted("%c", letter == 'y' ? type_letter(file) : '%');
    default:
        die("unrecognized format directive `%%%c'", letter);
    }
}

bool print_formatted(struct node *node, struct file *file) {
    for (const char *format = node->arguments[0]; *format;) {
        char byte = *format++;
        if (byte == '%') {
            int width = strtol(format, (char **)&format, 10);
            char *text = describe(*format++, file);
            printf("%*s", width, text);
            free(text);
        } else {
            putchar(byte == '\\' ? read_escape(&format) : byte);
        }
    }
    return true;
}

static bool run(struct names *command) {
    APPEND(command->items, command->count, NULL);
    int status = await_child(start_command(command->items, cited(command->items[0])));
    free_names(command);
    *command = (struct names){0};
    return status == 0;
}

bool execute(struct node *node, struct file *file) {
    struct names command = {0};
    if (strcmp(node->name, "-ok") == 0 && !confirm("< %s ... %s > ", node->arguments[0], file->path))
        return false;
    for (char **word = node->arguments; *word; word++)
        APPEND(command.items, command.count, substituted(*word, "{}", file->path));
    return run(&command);
}

bool add_to_batch(struct node *node, struct file *file) {
    struct names *batch = &node->batch;
    for (char **word = node->arguments; *word && batch->count == (size_t)(word - node->arguments); word++)
        APPEND(batch->items, batch->count, formatted("%s", *word));
    APPEND(batch->items, batch->count, formatted("%s", file->path));
    if (batch->count >= MAX_BATCH)
        run_batches(node);
    return true;
}

void run_batches(struct node *node) {
    if (!node)
        return;
    if (node->holds == add_to_batch && node->batch.count && !run(&node->batch))
        exit_status = 1;
    run_batches(node->left);
    run_batches(node->right);
}

bool delete_file(struct node *node, struct file *file) {
    if (strcmp(file->path, ".") == 0 || remove(file->path) == 0)
        return true;
    complain("cannot delete %s: %m", cited(file->path));
    return false;
}
