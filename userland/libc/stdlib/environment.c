#include "internal/lock.h"
#include "internal/syscall.h"
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A string made by setenv. It is never freed, because the program may still hold what getenv returned. */
struct made_string {
    struct made_string *older;
    char text[];
};

static struct made_string *made_strings;
/* The array that this file allocated, which `environ` may or may not still be. */
static char **own_array;
static struct __lock environment_lock;

static bool has_name(const char *entry, const char *name, size_t length) {
    return *entry == *name && strncmp(entry, name, length) == 0 && entry[length] == '=';
}

static char **find(const char *name, size_t length) {
    for (char **entry = environ; entry && *entry; entry++)
        if (has_name(*entry, name, length))
            return entry;
    return NULL;
}

static bool is_valid_name(const char *name) {
    return name && *name && !strchr(name, '=');
}

char *getenv(const char *name) {
    size_t length = strlen(name);
    char **entry = length > 0 ? find(name, length) : NULL;
    return entry ? *entry + length + 1 : NULL;
}

char *secure_getenv(const char *name) {
    return getuid() == geteuid() && getgid() == getegid() ? getenv(name) : NULL;
}

static int store(char *assignment, size_t name_length) {
    char **entry = find(assignment, name_length);
    if (entry) {
        *entry = assignment;
        return 0;
    }
    size_t count = 0;
    while (environ && environ[count])
        count++;
    bool is_own = environ == own_array;
    char **array = realloc(own_array, (count + 2) * sizeof *array);
    if (!array)
        return -1;
    if (!is_own)
        memcpy(array, environ, count * sizeof *array);
    array[count] = assignment;
    array[count + 1] = NULL;
    environ = own_array = array;
    return 0;
}

static int store_copy(const char *name, const char *value) {
    size_t length = strlen(name);
    struct made_string *made = malloc(sizeof *made + length + strlen(value) + 2);
    if (!made)
        return -1;
    strcpy(stpcpy(stpcpy(made->text, name), "="), value);
    made->older = made_strings;
    made_strings = made;
    return store(made->text, length);
}

int setenv(const char *name, const char *value, int overwrite) {
    if (!is_valid_name(name))
        return __fail(EINVAL);
    __lock(&environment_lock);
    const char *old_value = getenv(name);
    int result = old_value && !overwrite ? 0 : store_copy(name, value);
    __unlock(&environment_lock);
    return result;
}

int unsetenv(const char *name) {
    if (!is_valid_name(name))
        return __fail(EINVAL);
    __lock(&environment_lock);
    for (char **entry; (entry = find(name, strlen(name)));)
        for (; *entry; entry++)
            entry[0] = entry[1];
    __unlock(&environment_lock);
    return 0;
}

int putenv(char *assignment) {
    const char *equals = strchr(assignment, '=');
    if (!equals) {
        unsetenv(assignment);
        return 0;
    }
    __lock(&environment_lock);
    int result = store(assignment, equals - assignment);
    __unlock(&environment_lock);
    return result;
}

int clearenv(void) {
    __lock(&environment_lock);
    if (environ == own_array) {
        free(own_array);
        own_array = NULL;
    }
    environ = NULL;
    __unlock(&environment_lock);
    return 0;
}
