/* What a background group may do with its terminal, and the hang-up when the session's leader ends. */
#include "typing.h"

static int try_read(void) {
    char byte;
    return read(slave, &byte, 1);
}

static int try_write(void) {
    return write(slave, "x", 1);
}

static int try_settings(void) {
    return tcsetattr(slave, TCSANOW, &settings);
}

static int try_foreground(void) {
    return tcsetpgrp(slave, getpgrp());
}

static void interrupt(int number) {
    printf("(signal %d) ", number);
}

static void in_background(const char *what, int (*try)(void), void (*handler)(int)) {
    int status;
    pid_t child = fork();
    if (child == 0) {
        struct sigaction action = {.sa_handler = handler};
        sigaction(SIGTTIN, &action, NULL);
        sigaction(SIGTTOU, &action, NULL);
        setpgid(0, 0);
        show(what, try());
        _exit(0);
    }
    waitpid(child, &status, WUNTRACED);
    if (WIFSTOPPED(status)) {
        printf("%s: stopped by %d, and in the foreground\n  ", what, WSTOPSIG(status));
        tcsetpgrp(slave, child);
        type("\n");
        kill(child, SIGCONT);
        wait(NULL);
    }
    tcsetpgrp(slave, getpgrp());
    tcflush(slave, TCIFLUSH);
}

static void lead(void) {
    setsid();
    show("/dev/tty", open("/dev/tty", O_RDWR));
    show("TIOCSCTTY", ioctl(slave, TIOCSCTTY, 0));
    signal(SIGTTOU, SIG_IGN);
    in_background("read", try_read, SIG_DFL);
    in_background("read, ignoring", try_read, SIG_IGN);
    in_background("read, handling", try_read, interrupt);
    in_background("write", try_write, SIG_DFL);
    in_background("tcsetattr", try_settings, SIG_DFL);
    in_background("tcsetpgrp", try_foreground, SIG_DFL);
    in_background("tcsetpgrp, ignoring", try_foreground, SIG_IGN);
    settings.c_lflag |= TOSTOP;
    apply();
    in_background("write under TOSTOP", try_write, SIG_DFL);
    in_background("write under TOSTOP, ignoring", try_write, SIG_IGN);
    show("another session's group", tcsetpgrp(slave, getppid()));
    show("no group", tcsetpgrp(slave, -1));

    pid_t job = fork();
    if (job == 0) {
        signal(SIGHUP, interrupt);
        pause();
        show("/dev/tty after the leader", open("/dev/tty", O_RDWR));
        _exit(0);
    }
    setpgid(job, job);
    tcsetpgrp(slave, job);
    signal(SIGTTOU, SIG_DFL);
    show("orphaned read", try_read());
    show("orphaned write", try_write());
    show("orphaned tcsetpgrp", try_foreground());
    usleep(100000);
}

int main(void) {
    int ends[2];
    char byte;
    open_terminal();
    pipe(ends);
    if (fork() == 0) {
        lead();
        return 0;
    }
    close(ends[1]);
    return read(ends[0], &byte, 1);
}
