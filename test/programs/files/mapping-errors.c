/* mmap and its family. */
#include "check.h"

#define RW (PROT_READ | PROT_WRITE)
#define ANON (MAP_PRIVATE | MAP_ANONYMOUS)

static void errors(void) {
    make("f", "file");
    int in = open("f", O_RDONLY), out = open("f", O_WRONLY);
    unsigned char present[3];
    OK(mmap(0, 0, RW, ANON, -1, 0)), OK(mmap(0, 1, RW, MAP_ANONYMOUS, -1, 0)), OK(mmap(0, -1, RW, ANON, -1, 0));
    OK(mmap(0, 1L << 45, RW, ANON, -1, 0)), OK(mmap(0, 1, RW, MAP_PRIVATE, 99, 0)),
        OK(mmap(0, 1, RW, MAP_PRIVATE, in, 1));
    OK(mmap(0, 1, RW, MAP_SHARED, in, 0)), OK(mmap(0, 1, PROT_WRITE, MAP_SHARED, out, 0)),
        OK(mmap(0, 1, RW, MAP_PRIVATE, in, -PAGE));
    OK(mmap(0, 1, PROT_READ, MAP_SHARED, open(".", O_RDONLY), 0)),
        OK(mmap(0, 1, PROT_READ, MAP_SHARED, open("/dev/null", O_RDONLY), 0));
    OK(mmap(0, 1, RW, ANON | MAP_FIXED, -1, 0)), OK(mmap(0, 1, PROT_READ, MAP_SHARED_VALIDATE | 0x800000, in, 0));
    char *view = mmap(0, 1, PROT_READ, MAP_SHARED, in, 0), *three = mmap(0, 3 * PAGE, RW, ANON, -1, 0);
    OK(mmap(view, 1, RW, ANON | MAP_FIXED_NOREPLACE, -1, 0)), OK(mmap(view + 1, 1, RW, ANON | MAP_FIXED, -1, 0));
    T(mprotect(view, 1, RW)), T(mprotect(view + 1, 1, 0)), T(mprotect(view, 1, 0x40)), T(munmap(view + 1, 1)),
        T(munmap(view, 0));
    three[PAGE] = 1, T(mincore(three, 3 * PAGE, present)), T(present[0] * 4 + present[1] * 2 + present[2]),
    T(mincore(three, 1, BAD));
    T(madvise(three, 2 * PAGE, MADV_DONTNEED)), T(three[PAGE]), T(madvise(three, 1, 99)),
        T(madvise(three, 1, MADV_REMOVE));
    T(munmap(three + PAGE, PAGE)), T(munmap(three + PAGE, PAGE));
    T(mprotect(three, 3 * PAGE, RW)), T(msync(three, 3 * PAGE, MS_SYNC)), T(madvise(three, 3 * PAGE, MADV_NORMAL));
    T(mincore(three, 3 * PAGE, present)), T(mlock(three, 3 * PAGE)), T(msync(three, 1, MS_SYNC | MS_ASYNC)),
        T(msync(three + 1, 1, 0));
    T(mlock(three, 1)), T(msync(three, 1, MS_INVALIDATE)), T(madvise(three, 1, MADV_DONTNEED)), T(munlock(three, 1)),
        T(mlockall(0));
    IN_CHILD(limit(RLIMIT_MEMLOCK, PAGE), OK(mmap(0, 2 * PAGE, RW, ANON | MAP_LOCKED, -1, 0)), limit(RLIMIT_MEMLOCK, 0),
             T(mlock(three, 1)));
    IN_CHILD(limit(RLIMIT_AS, 64 << 20), OK(mmap(0, 80 << 20, PROT_NONE, ANON, -1, 0)), PTR(malloc(80 << 20)),
             PTR(malloc(1 << 20)));
    IN_CHILD(limit(RLIMIT_DATA, 8 << 20), OK(sbrk(9 << 20)), OK(mmap(0, 9 << 20, RW, ANON, -1, 0)),
             OK(mmap(0, 9 << 20, PROT_READ, ANON, -1, 0)));
}

static void remapping(void) {
    char *old = mmap(0, 3 * PAGE, RW, ANON, -1, 0);
    strcpy(old + PAGE, "moved along");
    mprotect(old, PAGE, PROT_READ);
    OK(mremap(old, 2 * PAGE, 4 * PAGE, MREMAP_MAYMOVE));
    mprotect(old, PAGE, RW);
    OK(mremap(old, 2 * PAGE, 4 * PAGE, 0)), OK(mremap(old + 1, PAGE, PAGE, 0)), OK(mremap(old, PAGE, 0, 0)),
        OK(mremap(old, PAGE, PAGE, MREMAP_FIXED, old));
    char *moved = mremap(old, 2 * PAGE, 99 * PAGE, MREMAP_MAYMOVE);
    dprintf(1, "%s, then %d\n", moved + PAGE, moved[98 * PAGE]);
    OK(mremap(old, PAGE, 2 * PAGE, MREMAP_MAYMOVE)), T(mremap(moved, 99 * PAGE, 2 * PAGE, 0) == moved);
    madvise(moved, PAGE, MADV_DONTFORK), madvise(moved + PAGE, PAGE, MADV_WIPEONFORK), limit(RLIMIT_CORE, 0);
    IN_CHILD(T(moved[PAGE]), T(moved[0]));
}

static void sharing(void) {
    int *zeros = mmap(0, PAGE, RW, MAP_SHARED, open("/dev/zero", O_RDWR), 0), fd = open("f", O_RDWR);
    IN_CHILD(*zeros = 7);
    T(*zeros);
    char *file = mmap(0, PAGE, RW, MAP_SHARED, fd, 0);
    futimens(fd, (struct timespec[]){{1, 0}, {1, 0}});
    file[0] = 'F', file[6] = 'x';
    T(status_of("f").st_mtime > 1), ftruncate(fd, 8), dump("f");

    int sealed = memfd_create("note", MFD_ALLOW_SEALING);
    write(sealed, "text", 4), file = mmap(0, 4, RW, MAP_SHARED, sealed, 0);
    T(fcntl(sealed, F_ADD_SEALS, F_SEAL_WRITE)), T(fcntl(sealed, F_ADD_SEALS, F_SEAL_GROW | F_SEAL_SHRINK));
    T(ftruncate(sealed, 9)), T(ftruncate(sealed, 1)), T(write(sealed, "x", 1)), T(pwrite(sealed, "x", 1, 0)),
        munmap(file, 4);
    T(fcntl(sealed, F_ADD_SEALS, F_SEAL_WRITE | F_SEAL_SEAL)), T(pwrite(sealed, "x", 1, 0)),
        OK(mmap(0, 4, RW, MAP_SHARED, sealed, 0));
    T(fcntl(sealed, F_GET_SEALS)), T(fcntl(sealed, F_ADD_SEALS, 0)), T(memfd_create("x", 1 << 12)),
        T(memfd_create(BAD, 0));
    T(shm_open("a/b", O_RDWR, 0)), T(shm_open("/sysglass-absent", O_RDWR, 0)), T(shm_unlink("/sysglass-absent"));
}

int main(void) {
    errors(), remapping(), sharing();
}
