#include "../process/show.h"
#include <setjmp.h>
#include <sys/mman.h>

static sigjmp_buf recovery;
static char *page, alternate[1 << 16];

static void allow_writing(int sig, siginfo_t *info, void *context) {
    printf("code %d at offset %ld\n", info->si_code, (char *)info->si_addr - page);
    mprotect(page, 4096, PROT_READ | PROT_WRITE);
}

static void jump_out(int sig, siginfo_t *info, void *context) {
    stack_t now;
    char here;
    sigaltstack(NULL, &now);
    printf("signal %d code %d, flags %d, on the other stack %d, USR1 was blocked %d\n", sig, info->si_code,
           now.ss_flags, &here > alternate && &here < alternate + sizeof alternate,
           sigismember(&((ucontext_t *)context)->uc_sigmask, SIGUSR1));
    if (now.ss_flags == SS_ONSTACK)
        SHOW(sigaltstack(&(stack_t){.ss_flags = SS_DISABLE}, NULL));
    siglongjmp(recovery, 1);
}

static int overflow(int depth) {
    volatile char room[512];
    room[0] = depth;
    return overflow(depth + 1) + room[0];
}

int main(void) {
    volatile int zero = 0, seven = 7;
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    page = mmap(NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    catch_with(SIGSEGV, allow_writing, 0);
    page[100] = 'x';
    mprotect(page, 4096, PROT_NONE);
    strcpy(page, "a");
    printf("%s%c\n", page, page[100]);

    catch_with(SIGFPE, jump_out, 0);
    if (!sigsetjmp(recovery, 1))
        printf("%d\n", seven / zero);
    catch_with(SIGSEGV, jump_out, SA_ONSTACK);
    IN_CHILD(overflow(0));
    SHOW(sigaltstack(&(stack_t){alternate, 0, 100}, NULL));
    SHOW(sigaltstack(&(stack_t){alternate, 5, sizeof alternate}, NULL));
    SHOW(sigaltstack(&(stack_t){alternate, 0, sizeof alternate}, NULL));
    sigprocmask(SIG_BLOCK, only(SIGUSR1), NULL);
    for (int round = 0; round < 2; round++)
        if (!sigsetjmp(recovery, 1))
            overflow(0);
    IN_CHILD(sigprocmask(SIG_BLOCK, only(SIGSEGV), NULL); *(volatile int *)0 = 1);
    IN_CHILD(signal(SIGFPE, SIG_IGN); printf("%d\n", seven / zero));
    IN_CHILD(signal(SIGSEGV, SIG_DFL); signal(SIGUSR2, (void (*)(int))64); raise(SIGUSR2));
}
