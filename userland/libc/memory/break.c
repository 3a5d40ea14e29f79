#include "internal/syscall.h"
#include <unistd.h>

static char *current_break;

int brk(void *address) {
    current_break = (char *)RAW_SYSCALL(brk, address);
    return (unsigned long)current_break < (unsigned long)address ? __fail(ENOMEM) : 0;
}

void *sbrk(intptr_t increment) {
    if (!current_break)
        brk(NULL);
    char *old_break = current_break;
    if (increment < -(intptr_t)old_break)
        return (void *)(intptr_t)__fail(ENOMEM);
    return increment != 0 && brk(old_break + increment) < 0 ? (void *)-1 : old_break;
}
