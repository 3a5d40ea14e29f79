/* Runs the syntax tree. */
#include "jobs.h"
#include <fnmatch.h>

int last_status;
struct flow flow;

static int evaluate_condition(const struct node *node) {
    flow.condition_depth++;
    int status = evaluate(node, false);
    flow.condition_depth--;
    return status;
}

/* Starts `first` and the commands after it, joined by pipes, or else `first` alone. */
static int run_job(const struct node *first, bool is_pipeline, bool in_background) {
    struct job *job = new_job(in_background);
    int from_previous = -1;
    for (const struct node *command = first; command; command = is_pipeline ? command->next : NULL) {
        int ends[2] = {-1, -1};
        if (is_pipeline && command->next)
            make_pipe(ends);
        if (fork_member(job, command->source) == 0) {
            if (ends[0] >= 0)
                close(ends[0]);
            if (from_previous >= 0)
                move_descriptor(from_previous, STDIN_FILENO);
            if (ends[1] >= 0)
                move_descriptor(ends[1], STDOUT_FILENO);
            exit_shell(evaluate(command, true));
        }
        if (from_previous >= 0)
            close(from_previous);
        if (ends[1] >= 0)
            close(ends[1]);
        from_previous = ends[0];
    }
    return in_background ? 0 : wait_in_foreground(job);
}

static void read_to_end(int fd, struct text *text) {
    char bytes[BUFSIZ];
    for (ssize_t count; (count = read(fd, bytes, sizeof bytes)) > 0 || (count < 0 && errno == EINTR);)
        for (ssize_t index = 0; index < count; index++)
            if (bytes[index] != '\0')
                add_char(text, bytes[index]);
}

char *command_output(const struct node *command) {
    struct text text = {0};
    int ends[2];
    make_pipe(ends);
    struct job *job = new_job(false);
    job->has_own_group = false;
    if (fork_member(job, NULL) == 0) {
        close(ends[0]);
        move_descriptor(ends[1], STDOUT_FILENO);
        flow.condition_depth = 0;
        exit_shell(evaluate(command, true));
    }
    close(ends[1]);
    read_to_end(ends[0], &text);
    close(ends[0]);
    substitution_status = wait_in_foreground(job);
    check_interruption();
    while (text.length > 0 && text.bytes[text.length - 1] == '\n')
        text.length--;
    return finish_text(&text, &scratch);
}

/* Settles a `break` or `continue` that has come up to a loop. Returns whether the loop goes on. */
static bool loop_goes_on(void) {
    if (flow.jump == GO_ON || flow.jump == RETURN || --flow.loops_to_leave > 0)
        return flow.jump == GO_ON;
    bool continues = flow.jump == CONTINUE;
    flow.jump = GO_ON;
    return continues;
}

static int run_while(const struct node *node) {
    int status = 0;
    flow.loop_depth++;
    do {
        int condition = evaluate_condition(node->first);
        if (flow.jump == RETURN)
            status = condition;
        if (flow.jump != GO_ON)
            continue;
        if ((condition == 0) != (node->kind == NODE_WHILE))
            break;
        status = evaluate(node->second, false);
    } while (loop_goes_on());
    flow.loop_depth--;
    return status;
}

static int run_for(const struct node *node) {
    struct strings values = no_strings();
    int status = 0;
    for (const struct word *word = node->words; word; word = word->next)
        expand_fields(word->parts, &values);
    flow.loop_depth++;
    for (char **value = values.items; *value; value++) {
        set_variable(node->name, *value, 0);
        status = evaluate(node->first, false);
        if (!loop_goes_on())
            break;
    }
    flow.loop_depth--;
    return status;
}

static int run_case(const struct node *node, bool is_last) {
    const char *subject = expand_string(node->words->parts);
    for (const struct node *item = node->first; item; item = item->next)
        for (const struct word *pattern = item->words; pattern; pattern = pattern->next)
            if (fnmatch(expand_pattern(pattern->parts), subject, 0) == 0)
                return evaluate(item->first, is_last);
    return 0;
}

/* if, && and ||. */
static int run_conditional(const struct node *node, bool is_last) {
    int condition = evaluate_condition(node->first);
    if (flow.jump != GO_ON)
        return condition;
    if ((condition == 0) != (node->kind == NODE_OR))
        return evaluate(node->second, is_last);
    if (node->kind != NODE_IF)
        return condition;
    return node->third ? evaluate(node->third, is_last) : 0;
}

static int run_compound(const struct node *node, bool is_last) {
    int status = 0;
    switch (node->kind) {
    case NODE_PIPELINE:
        return run_job(node->first, true, false);
    case NODE_BACKGROUND:
        return node->first->kind == NODE_PIPELINE ? run_job(node->first->first, true, true)
                                                  : run_job(node->first, false, true);
    case NODE_AND:
    case NODE_OR:
    case NODE_IF:
        return run_conditional(node, is_last);
    case NODE_NOT:
        status = evaluate_condition(node->first);
        return flow.jump == GO_ON ? !status : status;
    case NODE_WHILE:
    case NODE_UNTIL:
        return run_while(node);
    case NODE_FOR:
        return run_for(node);
    case NODE_CASE:
        return run_case(node, is_last);
    case NODE_FUNCTION:
        define_function(node);
        return 0;
    default:
        for (const struct node *each = node->first; each && flow.jump == GO_ON; each = each->next)
            status = evaluate(each, is_last && !each->next);
        return status;
    }
}

int evaluate(const struct node *node, bool is_last) {
    struct block *mark = scratch.newest;
    struct saved_descriptors *outer_descriptors = saved_descriptors;
    bool can_fail = node->kind == NODE_SIMPLE || node->kind == NODE_PIPELINE || node->kind == NODE_SUBSHELL;
    int status;
    current_line = node->line;
    is_last = is_last && !has_traps();
    if (options.noexec && !options.interactive)
        status = 0;
    else if (node->kind == NODE_SIMPLE)
        status = run_simple_command(node, is_last);
    else if (node->kind == NODE_SUBSHELL && !is_last)
        status = run_job(node, false, false);
    else if (redirect(node->redirections, is_last))
        status = run_compound(node, is_last);
    else {
        status = STATUS_ERROR;
        can_fail = true;
    }
    restore_descriptors_to(outer_descriptors);
    release_to(&scratch, mark);
    last_status = status;
    run_pending_traps();
    if (status != 0 && can_fail && options.errexit && flow.condition_depth == 0)
        exit_shell(status);
    return last_status;
}

bool evaluate_line(int *status) {
    struct arena *arena = tree = new_arena();
    struct node *line;
    bool has_line = parse_line(&line);
    if (options.verbose && input->fd >= 0)
        write_all(STDERR_FILENO, transcript.bytes, transcript.length);
    if (has_line && line->first)
        *status = evaluate(line, false);
    drop_arena(arena);
    return has_line;
}

int evaluate_input(void) {
    struct input *outer = input->outer;
    int status = 0;
    while (flow.jump == GO_ON && evaluate_line(&status))
        continue;
    pop_inputs_to(outer);
    return status;
}
