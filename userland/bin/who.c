#include "common/dates.h"
#include "common/tool.h"
#include <utmp.h>

static void print_row(const char *user, const char *line, const char *when, const char *host) {
    printf(*host ? "%-8.32s %-12.32s %-16s %s\n" : "%-8.32s %-12.32s %s\n", user, line, when, host);
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"[-Hmq] [am i]", "Hmq", "heading=H count=q"});
    require_operands(argc, argv, 0, 2);
    const char *own = !flags['m'] && argc - optind < 2 ? NULL
                      : isatty(STDIN_FILENO)           ? ttyname(STDIN_FILENO) + strlen("/dev/")
                                                       : "";
    int count = 0;
    if (flags['H'])
        print_row("NAME", "LINE", "TIME", "COMMENT");
    for (struct utmp *login; (login = getutent());) {
        if (login->ut_type != USER_PROCESS || (own && strcmp(own, login->ut_line) != 0))
            continue;
        const char *when = format_date(MB_CUR_MAX > 1 ? "%F %R" : "%b %e %R", (struct timespec){login->ut_tv.tv_sec});
        if (flags['q'])
            printf("%s%.32s", count++ ? " " : "", login->ut_user);
        else
            print_row(login->ut_user, login->ut_line, when, *login->ut_host ? formatted("(%s)", login->ut_host) : "");
    }
    if (flags['q'])
        printf("\n# users=%d\n", count);
    return finish();
}
