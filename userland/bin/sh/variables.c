/* Variables, the positional parameters, and the scopes that hide both for a while. */
#include "shell.h"

struct hidden {
    struct variable variable;
    struct hidden *next;
};

struct scope {
    struct hidden *hidden;
    bool has_own_parameters;
    struct parameters outer_parameters;
    struct scope *outer;
};

struct table variables;
struct parameters parameters;
struct scope *scope;

const char *get_variable(const char *name) {
    const struct variable *variable = find_record(&variables, name);
    if (!variable && is_bash && strcmp(name, "LINENO") == 0)
        return formatted("%d", current_line);
    return variable ? variable->value : NULL;
}

static void check_writable(const struct variable *variable) {
    if (variable->flags & READ_ONLY)
        fail("%s: is read only", variable->name);
}

static void check_name(const char *name) {
    if (!is_name(name))
        fail("%s: bad variable name", name);
}

void set_variable(const char *name, const char *value, int flags) {
    check_name(name);
    struct variable *variable = ensure_record(&variables, name, sizeof *variable);
    if (value) {
        check_writable(variable);
        char *old = variable->value;
        variable->value = duplicate(value);
        free(old);
    }
    variable->flags |= flags | (value && options.allexport ? EXPORTED : 0);
    if (value && *name == 'O' && strcmp(name, "OPTIND") == 0) {
        parameters.next_option = atoi(variable->value) > 0 ? atoi(variable->value) - 1 : 0;
        parameters.option_offset = 0;
    }
}

void unset_variable(const char *name) {
    check_name(name);
    struct variable *variable = find_record(&variables, name);
    if (!variable)
        return;
    check_writable(variable);
    free(variable->value);
    remove_record(&variables, name);
}

char *name_in(const char *assignment, const char **value) {
    size_t length = strcspn(assignment, "=");
    *value = assignment[length] ? assignment + length + 1 : NULL;
    return copy_into(&scratch, assignment, length);
}

void import_environment(void) {
    for (char **entry = environ; *entry; entry++) {
        const char *value, *name = name_in(*entry, &value);
        if (value && is_name(name))
            set_variable(name, value, EXPORTED);
    }
}

char **export_environment(void) {
    struct strings entries = no_strings();
    for (int index = 0; index < variables.count; index++) {
        const struct variable *variable = variables.records[index];
        if (variable->value && variable->flags & EXPORTED)
            add_item(&entries, formatted("%s=%s", variable->name, variable->value));
    }
    return entries.items;
}

static void free_parameters(struct parameters old) {
    for (int index = 0; index < old.count; index++)
        free(old.items[index]);
    free(old.items);
}

void set_parameters(char **items) {
    struct parameters old = parameters;
    int count = 0;
    while (items[count])
        count++;
    parameters = (struct parameters){.items = resize(NULL, (count + 1) * sizeof *items), .count = count};
    for (int index = 0; index <= count; index++)
        parameters.items[index] = duplicate(items[index]);
    free_parameters(old);
}

void push_scope(char **arguments) {
    struct scope *inner = resize(NULL, sizeof *inner);
    *inner = (struct scope){NULL, arguments != NULL, parameters, scope};
    scope = inner;
    if (arguments) {
        parameters = (struct parameters){0};
        set_parameters(arguments);
    }
}

void make_local(const char *name) {
    check_name(name);
    const struct variable *variable = ensure_record(&variables, name, sizeof *variable);
    struct hidden *hidden = resize(NULL, sizeof *hidden);
    *hidden = (struct hidden){{duplicate(name), duplicate(variable->value), variable->flags}, scope->hidden};
    scope->hidden = hidden;
}

static void reveal(struct variable *old) {
    struct variable *variable = ensure_record(&variables, old->name, sizeof *variable);
    free(variable->value);
    variable->value = old->value;
    variable->flags = old->flags;
    free(old->name);
}

void pop_scopes_to(struct scope *outer) {
    while (scope != outer) {
        struct scope *inner = scope;
        for (struct hidden *hidden; (hidden = inner->hidden); free(hidden)) {
            inner->hidden = hidden->next;
            reveal(&hidden->variable);
        }
        if (inner->has_own_parameters) {
            free_parameters(parameters);
            parameters = inner->outer_parameters;
        }
        scope = inner->outer;
        free(inner);
    }
}
