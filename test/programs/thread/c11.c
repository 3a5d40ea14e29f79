// flags: -std=c11
#include <stdio.h>
#include <threads.h>

static mtx_t mutex;
static cnd_t turn_changed;
static tss_t key;
static once_flag flag = ONCE_FLAG_INIT;
static int turn;
static thread_local int own;

static void greet(void) {
    puts("once");
}

static void destroy(void *value) {
    printf("destroy %d\n", *(int *)value);
}

static int take_turn(void *number) {
    own = *(int *)number;
    call_once(&flag, greet);
    mtx_lock(&mutex);
    while (turn != own)
        cnd_wait(&turn_changed, &mutex);
    printf("turn %d\n", turn++);
    cnd_broadcast(&turn_changed);
    mtx_unlock(&mutex);
    if (own < 2)
        return -own;
    tss_set(key, number);
    thrd_exit(20);
}

int main(void) {
    int numbers[] = {2, 1, 0}, results[3];
    thrd_t threads[3];
    mtx_init(&mutex, mtx_timed);
    cnd_init(&turn_changed);
    tss_create(&key, destroy);
    for (int i = 0; i < 3; i++)
        thrd_create(&threads[i], take_turn, &numbers[i]);
    for (int i = 0; i < 3; i++)
        thrd_join(threads[i], &results[i]);
    printf("%d %d %d\n", results[0], results[1], results[2]);
    struct timespec now;
    timespec_get(&now, TIME_UTC);
    mtx_lock(&mutex);
    printf("%d %d\n", mtx_trylock(&mutex) == thrd_busy, cnd_timedwait(&turn_changed, &mutex, &now) == thrd_timedout);
    return thrd_sleep(&(struct timespec){0, 1000}, NULL);
}
