/* Ending the process cuts the main thread's sleep short. That is no race; the flag is. */
#include <pthread.h>
#include <stdlib.h>
#include <unistd.h>

#ifdef FIXED
_Atomic
#endif
    int started;

static void *quit(void *unused) {
    sleep(1);
    exit(!started); // expect: data-race
}

int main(void) {
    pthread_t thread;
    pthread_create(&thread, NULL, quit, NULL);
    started = 1; // expect: data-race
    sleep(5);
}
