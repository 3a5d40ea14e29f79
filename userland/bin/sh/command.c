/* Runs a simple command: a builtin, a function or a program. */
#include "jobs.h"

enum { MAX_FUNCTION_DEPTH = 1000 };

struct table functions;

struct invocation {
    const struct builtin *builtin;
    char **arguments;
    int status;
};

void remove_function(const char *name) {
    const struct function *function = find_record(&functions, name);
    if (function)
        drop_arena(function->definition->arena);
    remove_record(&functions, name);
}

void define_function(const struct node *definition) {
    definition->arena->holders++;
    remove_function(definition->name);
    struct function *function = ensure_record(&functions, definition->name, sizeof *function);
    function->definition = definition;
}

static int call_function(const struct node *definition, char **arguments) {
    struct scope *outer_scope = scope;
    int outer_loop_depth = flow.loop_depth;
    if (flow.function_depth == MAX_FUNCTION_DEPTH)
        fail("Maximum function recursion depth (%d) reached", MAX_FUNCTION_DEPTH);
    /* The function may redefine itself while it runs. */
    definition->arena->holders++;
    push_scope(arguments + 1);
    flow.function_depth++;
    flow.loop_depth = 0;
    int status = evaluate(definition->first, false);
    flow.jump = GO_ON;
    flow.loop_depth = outer_loop_depth;
    flow.function_depth--;
    pop_scopes_to(outer_scope);
    drop_arena(definition->arena);
    return status;
}

static void invoke(void *data) {
    struct invocation *invocation = data;
    const char *outer_builtin = current_builtin;
    current_builtin = invocation->builtin->name;
    invocation->status = invocation->builtin->run(invocation->arguments);
    if (!flush_output(STDOUT_FILENO)) {
        warn("%s: I/O error", current_builtin);
        invocation->status |= 1;
    }
    current_builtin = outer_builtin;
}

static int run_builtin(const struct builtin *builtin, char **arguments, bool is_special) {
    struct invocation invocation = {builtin, arguments, STATUS_ERROR};
    if (is_special)
        invoke(&invocation);
    else
        survives(invoke, &invocation);
    return invocation.status;
}

static int run_program(const char *path, char **arguments, const char *source, bool is_last) {
    struct job *job = is_last ? NULL : new_job(false);
    if (is_last || fork_member(job, source) == 0)
        execute(path, arguments);
    return wait_in_foreground(job);
}

static char **expand_arguments(const struct word *words) {
    struct strings arguments = no_strings();
    for (const struct word *word = words; word; word = word->next) {
        const struct builtin *builtin =
            arguments.count > 0 && is_assignment(word->parts) ? find_builtin(*arguments.items) : NULL;
        if (builtin && builtin->kind == DECLARING)
            add_item(&arguments, expand_assignment(word->parts));
        else
            expand_fields(word->parts, &arguments);
    }
    return arguments.items;
}

/* Skips each `command` that only leads up to another command. `folders` is set by its -p. */
static char **skip_command_prefix(char **arguments, const char **folders) {
    while (*arguments && strcmp(*arguments, "command") == 0 && !find_record(&functions, "command")) {
        char **next = arguments + 1;
        for (; *next && strcmp(*next, "-p") == 0; next++)
            *folders = DEFAULT_PATH;
        if (*next && strcmp(*next, "--") == 0)
            next++;
        else if (*next && **next == '-')
            break;
        arguments = next;
    }
    return arguments;
}

static struct strings assign(const struct word *assignments, bool is_temporary, int flags) {
    struct strings done = no_strings();
    for (const struct word *word = assignments; word; word = word->next) {
        char *assignment = expand_assignment(word->parts);
        const char *value, *name = name_in(assignment, &value);
        if (is_temporary)
            make_local(name);
        set_variable(name, value, flags);
        add_item(&done, assignment);
    }
    return done;
}

static void trace(struct strings words, char **arguments, int fd) {
    while (*arguments)
        add_item(&words, *arguments++);
    print("%s", expand_prompt("PS4"));
    for (int index = 0; index < words.count; index++)
        print(index > 0 ? " %s" : "%s", words.items[index]);
    print("\n");
    flush_output(fd);
}

static int dispatch(const struct node *node, char **arguments, const char *folders, bool is_bare, bool is_last) {
    if (!*arguments)
        return substitution_status;
    struct command command = find_command(*arguments, folders, !is_bare);
    if (command.function)
        return call_function(command.function->definition, arguments);
    if (command.builtin)
        return run_builtin(command.builtin, arguments, is_bare && command.builtin->kind != REGULAR);
    return command.path ? run_program(command.path, arguments, node->source, is_last)
                        : report_missing(*arguments, command.error);
}

int run_simple_command(const struct node *node, bool is_last) {
    struct saved_descriptors *outer_descriptors = saved_descriptors;
    struct scope *outer_scope = scope;
    const char *folders = NULL;
    substitution_status = 0;
    char **words = expand_arguments(node->words), **arguments = skip_command_prefix(words, &folders);
    const struct builtin *builtin = *arguments ? find_builtin(*arguments) : NULL;
    bool is_bare = arguments == words, is_special = is_bare && builtin && builtin->kind != REGULAR;
    bool is_exec = builtin && strcmp(builtin->name, "exec") == 0;
    if (!redirect(node->redirections, is_exec || (is_last && !options.xtrace))) {
        last_status = STATUS_ERROR;
        if (is_special)
            abandon(FAILED);
        return STATUS_ERROR;
    }
    bool is_temporary = node->assignments && *words && !is_special;
    if (is_temporary)
        push_scope(NULL);
    struct strings assigned =
        assign(node->assignments, is_temporary, is_temporary || (is_exec && arguments[1]) ? EXPORTED : 0);
    if (options.xtrace)
        trace(assigned, words, original_descriptor(STDERR_FILENO, outer_descriptors));
    int status = dispatch(node, arguments, folders, is_bare, is_last);
    pop_scopes_to(outer_scope);
    return status;
}
