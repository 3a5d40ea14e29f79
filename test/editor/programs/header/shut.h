#include <unistd.h>

static inline int shut(int fd) {
    return close(fd);
}
