// flags: -w
#define _GNU_SOURCE
#include <errno.h>
#include <float.h>
#include <limits.h>
#include <locale.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define SHOW(...) (errno = 0, length = printf(__VA_ARGS__), printf("| %d %d\n", length, errno))

int main(void) {
    int length, count;
    char small, buffer[16], *text;
    SHOW("%d %i %u %o %x %X", -1, INT_MIN, -1, 8, 255, 255);
    SHOW("%hhd %hhu %hd %hu %ld %llu %zd %jx %td", 200, -1, 40000, -1, LONG_MIN, ULLONG_MAX, -5L, -1L, 1L << 53);
    SHOW("[%5d][%-5d][%05d][%+d][% d][%+ d][%.3d][%8.3d][%08.3d][%-05d]", 42, 42, -42, 42, 42, 42, 7, -7, 7, 7);
    SHOW("[%.0d][%+.0d][%#.0o][%#o][%#.4o][%#x][%#x][%#08X][%#b][%+u]", 0, 0, 0, 8, 8, 0, 26, 26, 5, 3);
    SHOW("[%*d][%*d][%.*d][%.*s][%-*.*s]", 4, 1, -4, 1, -1, 5, 2, "hello", 6, 3, "hello");
    SHOW("[%c][%3c][%-3c][%03c][%05s][%%][%5%]", 'a', 'b', 'c', 'd', "e");
    SHOW("[%s][%.3s][%10s][%p][%p][%10p][%-8p][%018p]", NULL, NULL, NULL, NULL, (void *)0xabc, NULL, (void *)1,
         (void *)2);
    SHOW("%2$s %1$d %3$.*4$f %1$5d %5$g %6$*4$c", 1, "two", 3.14159, 2, 5.5, 'x');
    SHOW("[%y][%-5.2y][%'d]", 1234567);
    SHOW("ab%nc%hhn", &count, &small);
    SHOW("%d %d", count, small);
    errno = ENOENT;
    printf("%m [%10.5m] %#m\n");
    SHOW("cut %");
    SHOW("%f %F %e %E %g %G %a", INFINITY, -INFINITY, NAN, -NAN, INFINITY, NAN, -0.0);
    SHOW("[%08f][%+f][%-6f][%f][%g][%e]", INFINITY, NAN, NAN, -0.0, 0.0, 0.0);
    SHOW("%.0f %.0f %.0f %.0f %.1f %.1f %.2f %.2f", 0.5, 1.5, 2.5, 3.5, 0.25, 0.35, 1.005, 0.125);
    SHOW("%.0e %.0e %.1e %.0e %.2g %.1g %g", 2.5, 25.0, 1250.0, 9.5, 0.125, 95.0, 999999.5);
    SHOW("%g %g %g %g %g %g %#g %#.0f %#.0e %.0g", 1e5, 1e6, 1e-4, 1e-5, 123456789.0, 100.0, 1.5, 3.0, 3.0, 15.0);
    SHOW("%f %.30f %.17g %g", 1e23, 0.1, 0.1, DBL_TRUE_MIN);
    SHOW("%f", DBL_MAX);
    SHOW("%.120e %.120g", 1.0 / 3, 1e-300);
    SHOW("%a %a %a %.0a %.1a %.15a %#a %A %012a", 1.0, 0.1, DBL_TRUE_MIN, 1.5, 1.96875, 1.0, 2.0, 255.5, 1.0);
    SHOW("%Lf %Lg %La %.2La %llf", 1.5L, 1e10L, 1.0L, 3.75L, 2.0L);
    SHOW("[%010.2f][%-10.2e][% .3g][%+010g]", -3.14159, 3.14159, 1234.5, 1.5);
    SHOW("%d %d", snprintf(NULL, 0, "%.2000f", 1.0), snprintf(buffer, 4, "%2000000s", "x"));
    SHOW("%d", snprintf(NULL, 0, "%3000000000d", 1));
    SHOW("%d %s", snprintf(buffer, 5, "%s", "truncated"), buffer);
    strcpy(buffer, "self");
    sprintf(buffer, "%s-%d", buffer, 1);
    asprintf(&text, "%s/%5000d", buffer, 2);
    SHOW("%zu %.8s", strlen(text), text);
    SHOW("%s", text + 2500);
    SHOW("a %ls %lc", L"wide", L'c');
    SHOW("a %ls b", L"мир");
    setlocale(LC_ALL, "C.UTF-8");
    SHOW("[%ls][%8ls][%.3ls][%lc][%4C][%S]", L"мир", L"мир", L"мир", L'я', L'中', L"😀");
    fflush(stdout);
    printf("%d\n", dprintf(1, "direct %d\n", 1));
}
