#include "show.h"

int main(void) {
    SHOW(popen("true", "rw") == NULL);
    FILE *first = popen("cat", "w"), *second = popen("cat; exit 2", "we");
    SHOW(fcntl(fileno(first), F_GETFD));
    SHOW(fcntl(fileno(second), F_GETFD));
    fputs("the first sees its end although the second is running\n", first);
    SHOW(pclose(first));
    fputs("fclose waits too\n", second);
    SHOW(fclose(second));
    SHOW(wait(NULL));
    SHOW(system("kill -INT $PPID; kill -INT $$"));
    signal(SIGCHLD, SIG_IGN);
    SHOW(system("true"));
}
