/* gcc lets the expected value be const. */
#include <stdatomic.h>
#include <stdio.h>

int main(void) {
    unsigned word = 1;
    const unsigned one = 1;
    printf("%d ", atomic_compare_exchange_strong(&word, &one, 5));
    printf("%d %u\n", atomic_compare_exchange_strong(&word, &one, 6), word == 5);
}
