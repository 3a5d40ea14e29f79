#pragma once

#include <features.h>

#define __CONCAT(left, right) left##right
#define __STRING(text) #text
#define __ptr_t void *
#define __THROWNL
#define __wur
#define __nonnull(positions)
#define __attribute_pure__
#define __attribute_const__
#define __attribute_malloc__
#define __attribute_used__
#define __always_inline __inline
#define __glibc_likely(condition) (condition)
#define __glibc_unlikely(condition) (condition)
