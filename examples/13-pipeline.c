// Ten processes in a row, joined by pipes as in `a | b | c`. Each adds its own number to whatever passes through.
//
// Set a breakpoint on the line with write() in main. Watch Descriptors: every stage holds just its two ends.
// Watch Processes: all ten wait in read(); when the first pipe is closed, they end one after another.
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

enum { STAGES = 10 };

static void run_stage(int stage) {
    int value;
    while (read(STDIN_FILENO, &value, sizeof value) == sizeof value) {
        value += stage;
        write(STDOUT_FILENO, &value, sizeof value);
    }
    exit(0);
}

static void move_descriptor(int from, int to) {
    dup2(from, to);
    close(from);
}

int main(void) {
    int ends[2];
    pipe(ends);
    int entrance = ends[1];
    int previous = ends[0];

    for (int stage = 1; stage <= STAGES; stage++) {
        pipe(ends);
        if (fork() == 0) {
            close(entrance);
            close(ends[0]);
            move_descriptor(previous, STDIN_FILENO);
            move_descriptor(ends[1], STDOUT_FILENO);
            run_stage(stage);
        }
        close(previous);
        close(ends[1]);
        previous = ends[0];
    }

    for (int value = 0; value <= 200; value += 100) {
        int result;
        write(entrance, &value, sizeof value);
        read(previous, &result, sizeof result);
        printf("%d comes out as %d\n", value, result);
    }
    close(entrance);

    for (int stage = 1; stage <= STAGES; stage++)
        wait(NULL);
    printf("all %d stages have ended\n", STAGES);
    return 0;
}
