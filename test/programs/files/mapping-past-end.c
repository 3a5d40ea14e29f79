/* What becomes of bytes stored through a shared mapping in the last page of a file, beyond its end. */
#include "check.h"

#define STRAY 20

static void by_truncating(int fd) {
    ftruncate(fd, 40);
}
static void by_writing_beyond(int fd) {
    pwrite(fd, "w", 1, 39);
}
static void by_writing_a_page_on(int fd) {
    pwrite(fd, "w", 1, 2 * PAGE);
}
static void by_appending_then_truncating(int fd) {
    pwrite(fd, "w", 1, 4), ftruncate(fd, 40);
}
static void by_allocating(int fd) {
    fallocate(fd, 0, 0, 40);
}
static void by_truncating_to_the_same_size(int fd) {
    ftruncate(fd, 4);
}
static void by_syncing(int fd) {
    fsync(fd);
}
static void by_syncing_a_mapping(int fd) {
    char *view = mmap(0, PAGE, PROT_READ, MAP_SHARED, fd, 0);
    msync(view, PAGE, MS_SYNC), munmap(view, PAGE);
}
static void by_syncing_the_data(int fd) {
    fdatasync(fd);
}
static void by_nothing(int fd) {
}

static void try(const char *title, void (*change)(int), int flags, int unmaps) {
    int fd = open("f", O_RDWR | O_CREAT | flags, 0600);
    char byte = '-';
    write(fd, "file", 4);
    char *view = mmap(0, PAGE, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    view[STRAY] = 'x';
    if (unmaps)
        munmap(view, PAGE), close(fd), fd = open("f", O_RDWR);
    change(fd);
    char *again = mmap(0, PAGE, PROT_READ, MAP_SHARED, fd, 0);
    pread(fd, &byte, 1, STRAY);
    dprintf(1, "%s, %s: read %d, mapped %d\n", title, unmaps ? "unmapped" : "still mapped", byte, again[STRAY]);
    if (!unmaps)
        munmap(view, PAGE);
    munmap(again, PAGE), close(fd), unlink("f");
}

#define TRY(change) (try(#change, change, 0, 1), try(#change, change, 0, 0))

int main(void) {
    TRY(by_truncating), TRY(by_writing_beyond), TRY(by_writing_a_page_on), TRY(by_appending_then_truncating);
    TRY(by_allocating), TRY(by_truncating_to_the_same_size), TRY(by_syncing), TRY(by_syncing_a_mapping);
    TRY(by_syncing_the_data);
    /* ext4 writes a file back at `close` if it was emptied. Otherwise it chooses its own moment. */
    make("f", "old"), try("by_closing", by_nothing, O_TRUNC, 1);
}
