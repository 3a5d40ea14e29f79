/* man [SECTION] NAME...: the manual is laid out by the machine, from the pages that the editor shows. */
#include <ctype.h>
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <unistd.h>

enum { NARROWEST = 40, USUAL_WIDTH = 80, WIDEST = 100, NOT_FOUND = 16 };

/* Fills the buffer, if it is large enough, and returns the size needed: zero for no page. Section "" means any. */
size_t __host_manual_page(const char *name, const char *section, int width, char *buffer, size_t size);

static int page_width(void) {
    struct winsize window;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &window) < 0 || window.ws_col == 0)
        return USUAL_WIDTH;
    return MAX(NARROWEST, MIN(window.ws_col, WIDEST));
}

static int show(const char *name, const char *section) {
    char *page = NULL;
    size_t size = 0, needed = 1 << 15;
    while (needed > size) {
        if (!(page = realloc(page, size = needed)))
            errx(1, "out of memory");
        needed = __host_manual_page(name, section, page_width(), page, size);
    }
    if (needed == 0)
        fprintf(stderr, "No manual entry for %s%s%s\n", name, *section ? " in section " : "", section);
    else if (fwrite(page, 1, needed, stdout) < needed || fflush(stdout) == EOF)
        err(1, "write error");
    free(page);
    return needed > 0;
}

int main(int count, char **arguments) {
    int first = 1, status = 0;
    const char *section = count > 1 && isdigit((unsigned char)arguments[1][0]) ? arguments[first++] : "";
    if (first == count || arguments[first][0] == '-')
        errx(1, "usage: man [SECTION] NAME...");
    for (int i = first; i < count; i++)
        if (!show(arguments[i], section))
            status = NOT_FOUND;
    return status;
}
