#include "common/excerpt.h"

static const struct syntax syntax = {"[-n [+]LINES | -c [+]BYTES] [-fqv] [FILE]...", "c:n:fFqv",
                                     "bytes:c lines:n follow=f quiet=q silent=q verbose=v"};

static struct followed {
    FILE *input;
    const char *name;
} *followed;
static size_t followed_count;

static void print_after(struct excerpt skipped, FILE *input, const char *name) {
    char buffer[BUFSIZ];
    for (size_t length; (length = read_block(input, name, buffer, sizeof buffer));) {
        size_t start = take_first(&skipped, buffer, length);
        fwrite(buffer + start, 1, length - start, stdout);
    }
}

static void print_last(struct excerpt excerpt, FILE *input, const char *name) {
    struct text text = {0};
    size_t start = find_last(excerpt, input, name, &text);
    fwrite(text.bytes + start, 1, text.length - start, stdout);
    free(text.bytes);
}

static void follow(void) {
    for (size_t latest = followed_count - 1; fflush(stdout) == 0; usleep(250000)) {
        for (size_t i = 0; i < followed_count; i++) {
            struct stat status;
            int descriptor = fileno(followed[i].input);
            off_t position = lseek(descriptor, 0, SEEK_CUR);
            if (fstat(descriptor, &status) != 0 || status.st_size == position)
                continue;
            if (status.st_size < position) {
                complain("%s: file truncated", shown(followed[i].name));
                lseek(descriptor, 0, SEEK_SET);
            }
            if (i != latest)
                print_heading(followed[latest = i].name, followed_count);
            print_after((struct excerpt){0}, followed[i].input, followed[i].name);
        }
    }
}

int main(int argc, char **argv) {
    struct excerpt excerpt = read_excerpt_options(argc, argv, &syntax);
    excerpt.count -= excerpt.sign == '+' && excerpt.count > 0;
    for (int i = optind; i == optind || i < argc; i++) {
        const char *name = i < argc ? argv[i] : "-";
        FILE *input = open_excerpt(name, argc - optind);
        if (!input)
            continue;
        (excerpt.sign == '+' ? print_after : print_last)(excerpt, input, name);
        if ((flags['f'] || flags['F']) && (input != stdin || lseek(STDIN_FILENO, 0, SEEK_CUR) >= 0))
            APPEND(followed, followed_count, (struct followed){input, name});
        else
            close_input(input, name);
    }
    if (followed_count)
        follow();
    return finish();
}
