/* Where commands come from: a stack of files, strings and the values of aliases. */
#include "shell.h"

struct input *input;
struct table aliases;
struct text transcript;
const char *next_prompt, *continuation_prompt;
bool left_blank_alias;

void push_descriptor(int fd) {
    struct input *inner = resize(NULL, sizeof *inner);
    *inner = (struct input){.fd = fd, .line = 1, .needs_prompt = true, .outer = input};
    input = inner;
}

void push_string(const char *string, int line) {
    push_descriptor(-1);
    add_string(&input->buffer, string);
    input->line = line;
    input->has_ended = true;
}

void push_file(const char *path) {
    int fd = open(path, O_RDONLY);
    if (fd < 0)
        fail("cannot open %s: %s", path, open_error("No such file"));
    push_descriptor(make_private(fd));
}

bool push_alias(const char *name) {
    const struct alias *alias = find_record(&aliases, name);
    if (!alias)
        return false;
    for (struct input *each = input; each->alias; each = each->outer)
        if (strcmp(each->alias, name) == 0)
            return false;
    push_string(alias->value, input->line);
    /* The blank ends the last word while the alias still counts as being in use. */
    add_char(&input->buffer, ' ');
    input->alias = duplicate(name);
    return true;
}

void pop_input(void) {
    struct input *inner = input;
    input = inner->outer;
    if (inner->fd >= FIRST_PRIVATE_FD)
        close(inner->fd);
    free(inner->buffer.bytes);
    free(inner->alias);
    free(inner);
}

void pop_inputs_to(struct input *outer) {
    while (input != outer)
        pop_input();
}

void discard_typed_input(void) {
    bool is_mid_line = !input->needs_prompt;
    while (is_mid_line && input->position < input->buffer.length)
        is_mid_line = input->buffer.bytes[input->position++] != '\n';
    input->needs_prompt = true;
}

/* Reads more, and keeps what has not been taken. */
static void refill(void) {
    char bytes[BUFSIZ];
    if (input->position == input->buffer.length)
        input->position = input->buffer.length = 0;
    check_interruption();
    ssize_t count = read(input->fd, bytes, sizeof bytes);
    if (count < 0 && errno == EINTR)
        return;
    /* A program has left the terminal non-blocking. */
    if (count < 0 && errno == EAGAIN && fcntl(input->fd, F_SETFL, fcntl(input->fd, F_GETFL) & ~O_NONBLOCK) == 0)
        return;
    input->has_ended = count <= 0;
    for (ssize_t index = 0; index < count; index++)
        if (bytes[index] != '\0')
            add_char(&input->buffer, bytes[index]);
}

static int look_ahead(size_t distance) {
    while (input->position + distance >= input->buffer.length) {
        if (input->has_ended)
            return EOF;
        refill();
    }
    return (unsigned char)input->buffer.bytes[input->position + distance];
}

int peek_raw(void) {
    while (input->alias && input->position == input->buffer.length) {
        left_blank_alias = input->position > 1 && isblank(input->buffer.bytes[input->position - 2]);
        pop_input();
    }
    if (input->shows_prompts && input->needs_prompt) {
        write_string(STDERR_FILENO, next_prompt);
        next_prompt = continuation_prompt;
    }
    input->needs_prompt = false;
    return look_ahead(0);
}

int take_raw(void) {
    int c = peek_raw();
    if (c == EOF)
        return EOF;
    input->position++;
    add_char(&transcript, c);
    if (c == '\n') {
        input->line++;
        input->needs_prompt = true;
    }
    return c;
}

int peek_char(void) {
    int c;
    while ((c = peek_raw()) == '\\' && look_ahead(1) == '\n') {
        take_raw();
        take_raw();
    }
    return c;
}

bool accept_char(int c) {
    return peek_char() == c && take_raw() != EOF;
}
