#include "report.h"
#include <sys/mman.h>
#include <sys/shm.h>

static void describe(int id) {
    struct shmid_ds status;
    if (TRY(shmctl(id, IPC_STAT, &status)) == 0)
        printf("size %zu, attached %lu, mode %o, private %d, creator %d, last %d, times %d %d %d\n", status.shm_segsz,
               status.shm_nattch, status.shm_perm.mode, status.shm_perm.__key == IPC_PRIVATE,
               status.shm_cpid == getpid(), status.shm_lpid == getpid(), status.shm_atime > 0, status.shm_dtime > 0,
               status.shm_ctime > 0);
}

int main(void) {
    TRY(ftok("missing", 1));
    key_t key = ftok(".", 0x1f7);
    printf("project %x, same %d\n", (unsigned)key >> 24, key == ftok("./", 0xf7));
    TRY(shmget(key, 100, 0));
    TRY(shmget(key, 0, IPC_CREAT | 0600));
    TRY(shmget(key, -1, IPC_CREAT | 0600));
    int id = TRY(shmget(key, 10000, IPC_CREAT | 0600));
    TRY(shmget(key, 10000, IPC_CREAT | IPC_EXCL));
    TRY(shmget(key, 10001, 0));
    TRY(shmget(key, 0, 0700));
    SHOW(shmget(key, 0, IPC_EXCL) == id);
    describe(id);

    char *first = shmat(id, NULL, 0), *second = shmat(id, NULL, SHM_RDONLY);
    first[12287] = 'x';
    printf("%c %d\n", second[12287], second[0]);
    TRY(shmat(id, NULL, SHM_EXEC));
    TRY(shmat(id, first, 0));
    TRY(shmat(id, first + 1, SHM_REMAP));
    TRY(shmat(id, NULL, SHM_REMAP));
    SHOW(shmat(id, first + 1, SHM_REMAP | SHM_RND) == first);
    TRY(shmat(-1, NULL, 0));
    TRY(mprotect(second, 4096, PROT_READ | PROT_WRITE));
    describe(id);

    int status;
    waitpid(IN_CHILD(describe(id), second[0] = 1), &status, 0);
    printf("writing to a read-only attachment: signal %d\n", WTERMSIG(status));
    describe(id);

    TRY(munmap(first + 4096, 4096));
    describe(id);
    TRY(shmdt(first + 8192));
    TRY(shmdt(first));
    TRY(shmdt(first));
    TRY(shmctl(id, SHM_LOCK, NULL));
    describe(id);
    TRY(shmctl(id, SHM_UNLOCK, NULL));
    TRY(shmctl(id, IPC_STAT, NULL));
    TRY(shmctl(id, 99, NULL));

    struct shmid_ds settings;
    shmctl(id, IPC_STAT, &settings);
    settings.shm_perm.mode = 07400;
    TRY(shmctl(id, IPC_SET, &settings));
    TRY(shmat(id, NULL, 0));

    struct shm_info usage;
    int highest = shmctl(0, SHM_INFO, (struct shmid_ds *)&usage), found = 0;
    for (int slot = 0; slot <= highest; slot++)
        found += shmctl(slot, SHM_STAT, &settings) == id;
    printf("found by slot %d\n", found);

    TRY(shmctl(id, IPC_RMID, NULL));
    describe(id);
    TRY(shmget(key, 0, 0));
    first = shmat(id, NULL, SHM_RDONLY);
    printf("after removal %c\n", first[12287]);
    shmdt(first);
    shmdt(second);
    describe(id);
}
