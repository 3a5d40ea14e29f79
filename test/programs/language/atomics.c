#include <stdatomic.h>
#include <stdio.h>

_Thread_local int own = 5;
static __thread const char *word = "local";

int main(void) {
    atomic_int n = ATOMIC_VAR_INIT(1);
    _Atomic(long) real = 15;
    atomic_flag flag = ATOMIC_FLAG_INIT;
    int expected = 0, plain = 6;
    n += 2, real *= 2;
    printf("%d ", atomic_fetch_add(&n, 4));
    printf("%d ", atomic_compare_exchange_strong(&n, &expected, 9));
    printf("%d ", expected);
    printf("%d ", atomic_compare_exchange_strong(&n, &expected, 9));
    printf("%d ", atomic_exchange(&n, 11));
    printf("%d %ld\n", atomic_load(&n), real);
    printf("%d ", atomic_flag_test_and_set(&flag));
    printf("%d\n", atomic_flag_test_and_set(&flag));
    atomic_flag_clear(&flag);
    printf("%d ", __sync_fetch_and_or(&plain, 1));
    printf("%d ", __sync_sub_and_fetch(&plain, 2));
    printf("%d ", __sync_val_compare_and_swap(&plain, 5, 8));
    printf("%d ", __sync_lock_test_and_set(&plain, 1));
    __sync_synchronize();
    __sync_lock_release(&plain);
    printf("%d %d %s\n", plain, ++own, word);
    return 0;
}
