#include "show.h"
#include <pthread.h>
#include <sys/prctl.h>

static char *self;

static void *execute_in_thread(void *unused) {
    execl(self, "threaded", "show", NULL);
    return unused;
}

int main(int argc, char **argv) {
    if (argc > 1) {
        char name[16];
        prctl(PR_GET_NAME, name);
        printf("one thread %d, named as the script %d:", gettid() == getpid(), name[0] == 's');
        for (int index = 1; index < argc; index++)
            printf(" [%s]", argv[index]);
        return puts("") < 0;
    }
    if (argv[0][0] == '\0')
        return puts("empty argv[0]") < 0;
    self = argv[0];
    char line[512];
    sprintf(line, "#! %s  two words \nignored", self);
    write_file("script", line, 0755);
    write_file("script2", "#!./script inner\n", 0755);
    write_file("loop", "#!./loop\n", 0755);
    write_file("lost", "#!/no/such\n", 0755);
    write_file("bare", "#!\n", 0755);
    write_file("text", "echo from sh $1\n", 0755);
    write_file("closed", "#!/bin/sh\n", 0644);
    IN_CHILD(execl("./script", "dropped", "x", NULL));
    IN_CHILD(execl("./script2", "dropped", "x", NULL));
    const char *failures[] = {"loop", "lost", "bare", "text", "closed", ".", "", "text/x", "/dev/null"};
    for (int index = 0; index < 9; index++)
        show(failures[index], execl(failures[index], "x", NULL));
    SHOW(execve((char *)8, argv, environ));
    SHOW(execve(self, (char **)8, environ));
    IN_CHILD(execve(self, NULL, NULL));

    char *huge = calloc(1, 200000), *many[40] = {0};
    memset(huge, 'x', 199999);
    SHOW(execl(self, huge, NULL));
    for (int index = 0; index < 39; index++)
        many[index] = huge + 100000;
    SHOW(execv(self, many));

    int busy = open("script", O_WRONLY);
    SHOW(execl("script", "x", NULL));
    close(busy);

    puts("PATH");
    setenv("PATH", "/no/such::/bin", 1);
    IN_CHILD(execlp("text", "text", "one", NULL));
    SHOW(execlp("closed", "x", NULL));
    SHOW(execlp("absent", "x", NULL));
    unsetenv("PATH");
    SHOW(execlp("text", "x", NULL));

    puts("by descriptor");
    IN_CHILD(fexecve(open(self, O_RDONLY | O_CLOEXEC), (char *[]){"x", "fexecve", NULL}, environ));
    IN_CHILD(dup2(open("script", O_RDONLY), 9); SHOW(execveat(9, "", argv, environ, 0)));
    SHOW(fexecve(open("script", O_RDONLY | O_CLOEXEC), argv, environ));
    SHOW(fexecve(99, argv, environ));
    symlink("script", "link");
    SHOW(execveat(AT_FDCWD, "link", argv, environ, AT_SYMLINK_NOFOLLOW));
    SHOW(execveat(AT_FDCWD, "link", argv, environ, 1));

    IN_CHILD(pthread_t thread; pthread_create(&thread, NULL, execute_in_thread, NULL); pause());
}
