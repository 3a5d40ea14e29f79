/* For SIGEV_THREAD, the kernel signals a helper thread, and that starts the program's function in a thread of its own.
 */
#include "internal/lock.h"
#include "internal/signal.h"
#include "internal/syscall.h"
#include "thread/notify.h"
#include <mqueue.h>
#include <pthread.h>
#include <semaphore.h>
#include <stdlib.h>
#include <unistd.h>

/* The program's latest request for one descriptor. */
struct request {
    mqd_t queue;
    struct sigevent event;
    pthread_attr_t attr;
    struct request *next;
};

static struct __lock requests_lock;
static struct request *requests;
/* A child of a fork has to start a helper of its own. */
static pid_t helper_id, helper_process;

static void *run_helper(void *has_started) {
    unsigned long wanted = SIGNAL_BIT(SECOND_RESERVED_SIGNAL);
    RAW_SYSCALL(rt_sigprocmask, SIG_BLOCK, &wanted, NULL, KERNEL_SET_SIZE);
    helper_id = gettid();
    sem_post(has_started);
    for (siginfo_t info;;) {
        if (RAW_SYSCALL(rt_sigtimedwait, &wanted, &info, NULL, KERNEL_SET_SIZE) < 0 || info.si_code != SI_MESGQ)
            continue;
        __lock(&requests_lock);
        __notify_in_thread(&((struct request *)info.si_value.sival_ptr)->event);
        __unlock(&requests_lock);
    }
}

static bool has_helper(void) {
    static sem_t has_started;
    if (helper_process == getpid())
        return true;
    if (__start_detached(NULL, true, run_helper, &has_started) != 0)
        return false;
    while (sem_wait(&has_started) < 0)
        continue;
    helper_process = getpid();
    return true;
}

static struct request *request_for(mqd_t queue) {
    struct request *request = requests;
    while (request && request->queue != queue)
        request = request->next;
    if (!request && (request = malloc(sizeof *request))) {
        *request = (struct request){.queue = queue, .next = requests};
        requests = request;
    }
    return request;
}

static int notify_by_thread(mqd_t queue, const struct sigevent *event) {
    struct request *request = has_helper() ? request_for(queue) : NULL;
    if (!request)
        return __fail(ENOMEM);
    struct sigevent to_helper = {{.sival_ptr = request}, SECOND_RESERVED_SIGNAL, SIGEV_THREAD};
    to_helper._sigev_un._tid = helper_id;
    if (SYSCALL(mq_notify, queue, &to_helper) < 0)
        return -1;
    request->event = *event;
    if (event->sigev_notify_attributes) {
        request->attr = *event->sigev_notify_attributes;
        request->event.sigev_notify_attributes = &request->attr;
    }
    return 0;
}

int mq_notify(mqd_t queue, const struct sigevent *event) {
    if (!event || event->sigev_notify != SIGEV_THREAD)
        return SYSCALL(mq_notify, queue, event);
    __become_threaded();
    __lock(&requests_lock);
    int result = notify_by_thread(queue, event);
    __unlock(&requests_lock);
    return result;
}
