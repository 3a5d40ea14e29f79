#pragma once

#define LIBC_SO "libc.so.6"
#define LIBDL_SO "libdl.so.2"
#define LIBM_SO "libm.so.6"
#define LIBPTHREAD_SO "libpthread.so.0"
#define LIBRT_SO "librt.so.1"
