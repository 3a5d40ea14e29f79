/* Parts of glibc that a program can be linked with, but that fail and tell the user so. */
#include "internal/not-modelled.h"
#include <crypt.h>
#include <dlfcn.h>
#include <execinfo.h>
#include <iconv.h>
#include <malloc.h>
#include <mcheck.h>
#include <printf.h>
#include <stdbool.h>
#include <stddef.h>

static _Thread_local bool has_loading_error;

static void *null_result(const char *name) {
    __not_modelled(name);
    return NULL;
}

static void *fail_to_load(const char *name) {
    has_loading_error = true;
    return null_result(name);
}

void *dlopen(const char *path, int flags) {
    return fail_to_load("dlopen");
}

void *dlsym(void *handle, const char *name) {
    return fail_to_load("dlsym");
}

int dlclose(void *handle) {
    fail_to_load("dlclose");
    return -1;
}

int dladdr(const void *address, Dl_info *info) {
    __not_modelled("dladdr");
    return 0;
}

char *dlerror(void) {
    char *message = has_loading_error ? "Sysglass does not model dynamic loading" : NULL;
    has_loading_error = false;
    return message;
}

char *crypt(const char *phrase, const char *salt) {
    return null_result("crypt");
}

char *crypt_r(const char *phrase, const char *salt, struct crypt_data *data) {
    return null_result("crypt_r");
}

int register_printf_specifier(int letter, printf_function *print, printf_arginfo_size_function *describe) {
    return __not_modelled("register_printf_specifier");
}

int register_printf_function(int letter, printf_function *print, printf_arginfo_function *describe) {
    return __not_modelled("register_printf_function");
}

int backtrace(void **addresses, int count) {
    __not_modelled("backtrace");
    return 0;
}

char **backtrace_symbols(void *const *addresses, int count) {
    return null_result("backtrace_symbols");
}

void backtrace_symbols_fd(void *const *addresses, int count, int fd) {
    __not_modelled("backtrace_symbols_fd");
}

int mcheck(void (*on_error)(enum mcheck_status status)) {
    return __not_modelled("mcheck");
}

enum mcheck_status mprobe(void *block) {
    return __not_modelled("mprobe");
}

void mtrace(void) {
    __not_modelled("mtrace");
}

void muntrace(void) {
    __not_modelled("muntrace");
}

int malloc_info(int options, FILE *stream) {
    return __not_modelled("malloc_info");
}

iconv_t iconv_open(const char *to_encoding, const char *from_encoding) {
    return (iconv_t)(long)__not_modelled("iconv_open");
}

size_t iconv(iconv_t converter, char **input, size_t *input_left, char **output, size_t *output_left) {
    return __not_modelled("iconv");
}

int iconv_close(iconv_t converter) {
    return __not_modelled("iconv_close");
}
