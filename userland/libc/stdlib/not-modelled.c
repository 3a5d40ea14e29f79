#include "internal/not-modelled.h"
#include "internal/syscall.h"

void __host_not_modelled(const char *feature);

int __not_modelled(const char *feature) {
    __host_not_modelled(feature);
    return __fail(ENOSYS);
}
