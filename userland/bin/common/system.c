#include "common/system.h"
#include <time.h>

struct text read_small_file(const char *path) {
    static struct text text;
    char block[4096];
    int descriptor = open(path, O_RDONLY);
    text.length = 0;
    add_bytes(&text, "", 0);
    if (descriptor < 0)
        return text;
    for (ssize_t length; (length = read(descriptor, block, sizeof block)) > 0;)
        add_bytes(&text, block, length);
    close(descriptor);
    return text;
}

double seconds_since_boot(void) {
    struct timespec time;
    clock_gettime(CLOCK_BOOTTIME, &time);
    return time.tv_sec + time.tv_nsec / 1e9;
}
