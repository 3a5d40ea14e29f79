#include "report.h"

static sem_t go;
static pthread_t main_thread;
static _Thread_local int own = 5;
static pthread_key_t keys[40];

static void *wait_to_go(void *result) {
    sem_wait(&go);
    return result;
}

static void *describe_self(void *unused) {
    pthread_attr_t attr;
    void *stack;
    size_t size, guard;
    char name[16];
    pthread_getattr_np(pthread_self(), &attr);
    pthread_attr_getstack(&attr, &stack, &size);
    pthread_attr_getguardsize(&attr, &guard);
    pthread_getname_np(pthread_self(), name, sizeof name);
    printf("stack %zu, guard %zu, on it %d, own %d, errno %d, name %s, first %d\n", size, guard,
           (char *)&attr > (char *)stack && (char *)&attr < (char *)stack + size, own++, errno, name,
           gettid() == getpid());
    return NULL;
}

static void destroy(void *value) {
    printf("destroy %ld\n", (long)value);
    if ((long)value > 10)
        pthread_setspecific(keys[39], (char *)value + 1);
}

static void *set_keys(void *unused) {
    pthread_setspecific(keys[0], (void *)1);
    pthread_setspecific(keys[1], (void *)2);
    pthread_setspecific(keys[39], (void *)11);
    pthread_key_delete(keys[1]);
    SHOW(pthread_setspecific(keys[1], ""));
    pthread_key_create(&keys[1], destroy);
    printf("a new key has no value: %d\n", pthread_getspecific(keys[1]) == NULL);
    return NULL;
}

static void *outlive_main(void *unused) {
    printf("main returned %s\n", (char *)finish(main_thread));
    return NULL;
}

static void at_exit(void) {
    puts("the last thread runs the exit handlers");
}

static void joining(void) {
    char name[16];
    SHOW(pthread_join(pthread_self(), NULL));
    pthread_t thread = start(wait_to_go, "result");
    SHOW(pthread_tryjoin_np(thread, NULL));
    SHOW(pthread_timedjoin_np(thread, NULL, soon(CLOCK_REALTIME)));
    SHOW(pthread_setname_np(thread, "sixteen letters."));
    SHOW(pthread_setname_np(thread, "worker"));
    SHOW(pthread_getname_np(thread, name, sizeof name));
    SHOW(pthread_kill(thread, 0));
    SHOW(pthread_kill(thread, 32));
    sem_post(&go);
    printf("%s %s\n", name, (char *)finish(thread));
    SHOW(pthread_join(thread, NULL));
    thread = start(wait_to_go, NULL);
    SHOW(pthread_detach(thread));
    SHOW(pthread_detach(thread));
    SHOW(pthread_join(thread, NULL));
    sem_post(&go);
}

static void attributes(void) {
    static _Alignas(4096) char stack[1 << 17];
    pthread_attr_t attr;
    pthread_t thread;
    pthread_attr_init(&attr);
    SHOW(pthread_attr_setstacksize(&attr, 100));
    SHOW(pthread_attr_setdetachstate(&attr, 5));
    SHOW(pthread_attr_setscope(&attr, PTHREAD_SCOPE_PROCESS));
    SHOW(pthread_attr_setschedparam(&attr, &(struct sched_param){5}));
    pthread_attr_setstacksize(&attr, 1 << 20);
    pthread_attr_setguardsize(&attr, 8192);
    pthread_setname_np(pthread_self(), "boss");
    own = errno = 9;
    for (int round = 0; round < 3; round++) {
        if (round == 2)
            pthread_attr_setstack(&attr, stack, sizeof stack);
        pthread_create(&thread, &attr, describe_self, NULL);
        finish(thread);
    }
    pthread_attr_setinheritsched(&attr, PTHREAD_EXPLICIT_SCHED);
    pthread_attr_setschedpolicy(&attr, SCHED_FIFO);
    pthread_attr_setschedparam(&attr, &(struct sched_param){5});
    SHOW(pthread_create(&thread, &attr, describe_self, NULL));
    SHOW(pthread_setschedparam(pthread_self(), SCHED_RR, &(struct sched_param){5}));
    SHOW(pthread_setschedprio(pthread_self(), 1));
}

int main(void) {
    attributes();
    joining();
    for (int i = 0; i < 40; i++)
        pthread_key_create(&keys[i], destroy);
    finish(start(set_keys, NULL));
    atexit(at_exit);
    main_thread = pthread_self();
    start(outlive_main, NULL);
    pthread_exit("early");
}
