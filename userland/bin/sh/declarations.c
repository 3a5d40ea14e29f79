/* The builtins that manage variables, parameters and aliases. */
#include "jobs.h"

/* With no flag, lists every variable that has a value. */
static void list_variables(const char *prefix, int flag) {
    for (int index = 0; index < variables.count; index++) {
        const struct variable *variable = variables.records[index];
        if (flag ? !(variable->flags & flag) : !variable->value)
            continue;
        print("%s%s", prefix, variable->name);
        print(variable->value ? "=%s\n" : "%s\n", variable->value ? single_quoted(variable->value) : "");
    }
}

/* Also `readonly`. */
int builtin_export(char **arguments) {
    const char *prefix = formatted("%s ", *arguments);
    int flag = *prefix == 'r' ? READ_ONLY : EXPORTED;
    take_options(&arguments, "p");
    if (!*arguments)
        list_variables(prefix, flag);
    for (; *arguments; arguments++) {
        const char *value, *name = name_in(*arguments, &value);
        set_variable(name, value, flag);
    }
    return 0;
}

int builtin_local(char **arguments) {
    if (flow.function_depth == 0)
        fail("not in a function");
    while (*++arguments) {
        const char *value, *name = name_in(*arguments, &value);
        make_local(name);
        set_variable(name, value, 0);
    }
    return 0;
}

int builtin_unset(char **arguments) {
    bool of_functions = strchr(take_options(&arguments, "fv"), 'f');
    for (; *arguments; arguments++)
        (of_functions ? remove_function : unset_variable)(*arguments);
    return 0;
}

int builtin_set(char **arguments) {
    if (!arguments[1])
        list_variables("", 0);
    char **operands = apply_options(arguments + 1, NULL);
    if (*operands || strcmp(operands[-1], "--") == 0)
        set_parameters(operands);
    update_job_control();
    return 0;
}

int builtin_shift(char **arguments) {
    int count = arguments[1] ? parse_count(arguments[1]) : 1;
    if (count > parameters.count)
        fail("can't shift that many");
    set_parameters(parameters.items + count);
    return 0;
}

static void print_alias(const struct alias *alias) {
    print("%s=%s\n", alias->name, single_quoted(alias->value));
}

static struct alias *existing_alias(const char *name) {
    struct alias *alias = find_record(&aliases, name);
    if (!alias)
        write_string(STDERR_FILENO, formatted("%s: %s not found\n", current_builtin, name));
    return alias;
}

int builtin_alias(char **arguments) {
    int status = 0;
    for (int index = 0; !arguments[1] && index < aliases.count; index++)
        print_alias(aliases.records[index]);
    while (*++arguments) {
        const char *value, *name = name_in(*arguments, &value);
        struct alias *alias = value ? ensure_record(&aliases, name, sizeof *alias) : existing_alias(name);
        if (value) {
            free(alias->value);
            alias->value = duplicate(value);
        } else if (alias)
            print_alias(alias);
        status |= !alias;
    }
    return status;
}

static void remove_alias(struct alias *alias) {
    free(alias->value);
    remove_record(&aliases, alias->name);
}

int builtin_unalias(char **arguments) {
    int status = 0;
    if (*take_options(&arguments, "a"))
        while (aliases.count > 0)
            remove_alias(aliases.records[0]);
    for (; *arguments; arguments++) {
        struct alias *alias = existing_alias(*arguments);
        if (alias)
            remove_alias(alias);
        status |= !alias;
    }
    return status;
}
