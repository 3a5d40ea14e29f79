/* Locking memory, advice about it, and shared memory segments, for an ordinary user. */
#include "check.h"
#include <sys/shm.h>

#define RW (PROT_READ | PROT_WRITE)
#define ANON (MAP_PRIVATE | MAP_ANONYMOUS)

static void locking(void) {
    char *pages = mmap(0, 3 * PAGE, RW, ANON, -1, 0);
    munmap(pages + PAGE, 2 * PAGE), limit(RLIMIT_MEMLOCK, PAGE);
    T(munlock(pages, 2 * PAGE)), T(munlock(pages, -2L * PAGE)), T(mlock(pages, -2L * PAGE)), T(mlockall(MCL_CURRENT));
    T(mlock((void *)-PAGE, PAGE)), T(mlock(pages, PAGE)), OK(mremap(pages, PAGE, 2 * PAGE, MREMAP_MAYMOVE));
    pages[0] = 1, T(madvise(pages, PAGE, MADV_DONTNEED_LOCKED)), T(pages[0]);
    limit(RLIMIT_MEMLOCK, 0);
    T(mlockall(MCL_FUTURE)), OK(mmap(0, PAGE, RW, ANON | MAP_LOCKED, -1, 0));
}

static void advice(void) {
    unsigned char present[2];
    make("f", "file");
    char *view = mmap(0, 2 * PAGE, PROT_READ, MAP_SHARED, open("f", O_RDONLY), 0);
    char *fresh = mmap(0, 2 * PAGE, RW, ANON, -1, 0);
    T(mincore(view + 1, 1, present)), T(madvise(view, PAGE, MADV_REMOVE));
    T(madvise(view, PAGE, MADV_POPULATE_READ)), T(madvise(view, 2 * PAGE, MADV_POPULATE_READ));
    T(madvise(view, PAGE, MADV_POPULATE_WRITE)), T(madvise(fresh, PAGE, MADV_POPULATE_WRITE));
    mincore(fresh, 2 * PAGE, present), T(present[0]), T(present[1]);
    mprotect(fresh, PAGE, PROT_NONE), T(madvise(fresh, PAGE, MADV_POPULATE_READ));
}

static void segments(void) {
    struct shmid_ds status;
    key_t key = ftok("f", 'e');
    T(shmget(key, 1, 0)), T(shmget(key, 0, IPC_CREAT)), T(shmget(key, 1L << 45, IPC_CREAT));
    int id = shmget(key, 2 * PAGE, IPC_CREAT | IPC_EXCL | 0400);
    T(shmget(key, 1, IPC_CREAT | IPC_EXCL)), T(shmget(key, 3 * PAGE, 0)), T(shmget(key, 1, 0600));
    OK(shmat(id, NULL, 0)), OK(shmat(-1, NULL, 0)), OK(shmat(id, (void *)(PAGE * 99 + 1), SHM_RDONLY));
    T(shmctl(id, IPC_STAT, BAD)), T(shmctl(id, IPC_SET, BAD));
    IN_CHILD(limit(RLIMIT_AS, PAGE), OK(shmat(id, NULL, SHM_RDONLY)));
    IN_CHILD(limit(RLIMIT_MEMLOCK, PAGE), T(shmctl(id, SHM_LOCK, NULL)), limit(RLIMIT_MEMLOCK, 0),
             T(shmctl(id, SHM_LOCK, NULL)), T(shmget(IPC_PRIVATE, 2 << 20, SHM_HUGETLB)));
    shmctl(id, IPC_STAT, &status), status.shm_perm.mode = 0, shmctl(id, IPC_SET, &status);
    T(shmctl(id, IPC_STAT, &status)), T(shmctl(id, IPC_RMID, NULL)), OK(shmat(id, NULL, SHM_RDONLY));
}

int main(void) {
    IN_CHILD(locking());
    advice(), segments();
}
