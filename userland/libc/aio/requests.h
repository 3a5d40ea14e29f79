/* Asynchronous I/O as glibc does it: each descriptor with work to do has a helper thread, which makes ordinary calls.
 */
#pragma once

#include <aio.h>
#include <stdbool.h>

/* Operations besides LIO_READ and LIO_WRITE. */
enum { SYNC_DATA = LIO_NOP + 1, SYNC_ALL };

/* The requests of one call of lio_listio. The last to finish sends the event, and frees this. */
struct batch {
    int unfinished;
    struct sigevent event;
};

void __aio_take_lock(void);
void __aio_drop_lock(void);

/* These two need the lock. The first returns -1 and sets errno if the request is refused. */
int __aio_submit(struct aiocb *control, int operation, struct batch *batch);
void __aio_leave_batch(struct batch *batch);

/* Counts finished requests. Those who wait sleep on it. */
extern int __aio_finished_count;

/* These tell the race detector that what one thread did comes before what another does. */
void __host_released(const volatile void *object);
void __host_acquired(const volatile void *object);
