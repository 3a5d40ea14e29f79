/* A program cannot be written while it runs, nor run while it is open for writing. */
#include "check.h"
#include <sys/sendfile.h>

int main(int argc, char **argv) {
    if (argc > 1) {
        T(open("copy", O_WRONLY)), T(open("copy", O_RDONLY | O_TRUNC)), T(RAW(open, "copy", O_RDWR));
        T(creat("copy", 0700)), T(truncate("copy", 0)), T(access("copy", W_OK)), OK(open("copy", O_RDONLY));
        return 0;
    }
    int self = open("/proc/self/exe", O_RDONLY), copy = creat("copy", 0700);
    while (sendfile(copy, self, NULL, 1 << 20) > 0) {
    }
    T(execl("copy", "copy", "running", NULL)), close(copy);
    IN_CHILD(T(execl("copy", "copy", "running", NULL)));
    OK(open("copy", O_WRONLY));
}
