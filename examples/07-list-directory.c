// A directory holds only names and inode numbers. All else that `ls -l` shows comes from the inode.
//
// Watch Trace: one getdents64() fetches every name, and then each name costs a call of its own.
// In Variables, `status.st_mode` is shown as `ls` would show it.
#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *kind_of(mode_t mode) {
    if (S_ISDIR(mode))
        return "directory";
    if (S_ISLNK(mode))
        return "symbolic link";
    return S_ISFIFO(mode) ? "FIFO" : "regular file";
}

int main(void) {
    umask(022);
    mkdir("shelf", 0777);
    chdir("shelf");
    close(creat("book", 0666));
    mkdir("box", 0700);
    mkfifo("tube", 0620);
    symlink("book", "bookmark");

    struct dirent **entries;
    int count = scandir(".", &entries, NULL, alphasort);
    for (int i = 0; i < count; i++) {
        struct stat status;
        if (entries[i]->d_name[0] != '.' && lstat(entries[i]->d_name, &status) == 0)
            printf("%03o %-14s %s\n", status.st_mode & 0777, kind_of(status.st_mode), entries[i]->d_name);
        free(entries[i]);
    }
    free(entries);
    return 0;
}
