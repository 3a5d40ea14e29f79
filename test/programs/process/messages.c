// notices: notice.syslog
#include "show.h"
#include <syslog.h>

int main(void) {
    dup2(1, 2);
    psignal(SIGINT, "first");
    psignal(40, NULL);
    psiginfo(&(siginfo_t){.si_signo = SIGSEGV, .si_code = SEGV_ACCERR, .si_addr = (void *)16}, "fault");
    psiginfo(&(siginfo_t){.si_signo = SIGRTMAX - 1, .si_code = SI_QUEUE, .si_pid = 5}, "");
    psiginfo(&(siginfo_t){.si_signo = SIGCHLD, .si_code = CLD_STOPPED, .si_status = 19}, NULL);
    openlog("sysglass-test", LOG_PERROR, LOG_USER);
    SHOW(setlogmask(LOG_UPTO(LOG_INFO)));
    errno = ENOENT;
    syslog(LOG_INFO, "%d: %m", 1);
    syslog(LOG_DEBUG, "masked");
    closelog();
}
