#include "../process/show.h"
#include <ucontext.h>

static ucontext_t main_context, tasks[2];
static char stacks[2][1 << 16];
static volatile int current, turns;

static void take_turns(int index, int rounds) {
    for (int round = 0; round < rounds; round++) {
        printf("task %d round %d\n", index, round);
        swapcontext(&tasks[index], &tasks[!index]);
    }
}

static void preempt(int sig) {
    current = !current;
    turns++;
    swapcontext(&tasks[!current], &tasks[current]);
}

static void spin(int index, int last_turn) {
    printf("spinner %d starts\n", index);
    while (turns < last_turn)
        ;
    ualarm(0, 0);
}

static void prepare(void (*function)(int, int), int argument) {
    for (int index = 0; index < 2; index++) {
        getcontext(&tasks[index]);
        tasks[index].uc_stack = (stack_t){stacks[index], 0, sizeof stacks[index]};
        tasks[index].uc_link = &main_context;
        makecontext(&tasks[index], (void (*)(void))function, 2, index, argument);
    }
}

int main(void) {
    int passes = 0;
    prepare(take_turns, 2);
    getcontext(&main_context);
    if (passes++ == 0)
        setcontext(&tasks[0]);
    printf("back after %d passes\n", passes);

    signal(SIGALRM, preempt);
    prepare(spin, 4);
    ualarm(20000, 20000);
    SHOW(swapcontext(&main_context, &tasks[0]));
}
