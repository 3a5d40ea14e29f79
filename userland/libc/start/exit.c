#include "internal/syscall.h"

void exit(int status) {
    RAW_SYSCALL(exit_group, status);
}
