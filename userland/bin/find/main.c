#include "find/expression.h"
#include <locale.h>

struct settings settings = {.max_depth = LONG_MAX};

static char **words;

static struct node *disjunction(void);

struct node *new_node(struct node node) {
    return memcpy(reallocate(NULL, sizeof node), &node, sizeof node);
}

static bool negation_holds(struct node *node, struct file *file) {
    return !node->left->holds(node->left, file);
}

static bool both_hold(struct node *node, struct file *file) {
    return node->left->holds(node->left, file) && node->right->holds(node->right, file);
}

static bool either_holds(struct node *node, struct file *file) {
    return node->left->holds(node->left, file) || node->right->holds(node->right, file);
}

static bool is_at(const char *word) {
    return *words && strcmp(*words, word) == 0;
}

static bool accept(const char *word) {
    return is_at(word) && words++;
}

static struct node *factor(void) {
    if (!*words)
        die("expected an expression after '%s'", words[-1]);
    if (accept("!") || accept("-not"))
        return new_node((struct node){negation_holds, .left = factor()});
    if (!accept("("))
        return read_primary(&words);
    struct node *node = disjunction();
    if (!accept(")"))
        die("invalid expression; I was expecting to find a ')' somewhere but did not see one.");
    return node;
}

static struct node *conjunction(void) {
    struct node *node = factor();
    while (accept("-a") || accept("-and") || (*words && !is_at(")") && !is_at("-o") && !is_at("-or")))
        node = new_node((struct node){both_hold, .left = node, .right = factor()});
    return node;
}

static struct node *disjunction(void) {
    struct node *node = conjunction();
    while (accept("-o") || accept("-or"))
        node = new_node((struct node){either_holds, .left = node, .right = conjunction()});
    return node;
}

static void visit(struct node *expression, const char *path, const char *start, int depth) {
    struct file file = {path, NULL, start, .depth = depth};
    struct names names = {0};
    if (!(settings.follows_links && stat(path, &file.status) == 0) && lstat(path, &file.status) != 0)
        return complain("%s: %m", cited(path));
    file.name = last_component(path);
    if (depth >= settings.min_depth && !settings.is_children_first)
        expression->holds(expression, &file);
    if (S_ISDIR(file.status.st_mode) && !file.is_pruned && depth < settings.max_depth && !list_folder(path, &names))
        complain("%s: %m", cited(path));
    for (size_t i = 0; i < names.count; i++) {
        char *child = join_path(path, names.items[i]);
        visit(expression, child, start, depth + 1);
        free(child);
    }
    if (depth >= settings.min_depth && settings.is_children_first)
        expression->holds(expression, &file);
    free_names(&names);
    free((char *)file.name);
}

int main(int argc, char **argv) {
    setlocale(LC_ALL, "");
    words = argv + 1;
    if (is_at("--help"))
        read_flags(argc, argv, &(struct syntax){"[-L] [PATH]... [EXPRESSION]"});
    settings.follows_links = accept("-L");
    char **starts = words;
    while (*words && **words != '-' && !is_at("!") && !is_at("("))
        words++;
    int start_count = words - starts;
    struct node *print = new_node((struct node){print_path, "-print"}), *expression = *words ? disjunction() : print;
    if (*words)
        die("invalid expression; you have too many ')'");
    if (expression != print && !settings.has_action)
        expression = new_node((struct node){both_hold, .left = expression, .right = print});
    for (int i = 0; i == 0 || i < start_count; i++)
        visit(expression, start_count ? starts[i] : ".", start_count ? starts[i] : ".", 0);
    run_batches(expression);
    return finish();
}
