#pragma once

#include "common/files.h"

struct file {
    const char *path, *name, *start;
    struct stat status;
    int depth;
    bool is_pruned;
};

struct node {
    bool (*holds)(struct node *node, struct file *file);
    const char *name;
    char **arguments;
    struct node *left, *right;
    union {
        long number;
        struct timespec moment;
        void *regex;
        struct names batch; /* the paths that wait for "-exec ... {} +" */
    };
};

struct settings {
    long min_depth, max_depth;
    bool is_children_first, follows_links, has_action;
};

extern struct settings settings;

/* Reads one test or action, and moves `words` past it. */
struct node *read_primary(char ***words);
struct node *new_node(struct node node);
/* Runs the commands of "-exec ... {} +" that are still due. */
void run_batches(struct node *node);

bool print_path(struct node *node, struct file *file);
bool print_formatted(struct node *node, struct file *file);
bool execute(struct node *node, struct file *file);
bool add_to_batch(struct node *node, struct file *file);
bool delete_file(struct node *node, struct file *file);
/* As -type has it. */
char type_letter(const struct file *file);
