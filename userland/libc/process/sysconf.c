#include "internal/exec.h"
#include "internal/syscall.h"
#include <stdio.h>
#include <sys/resource.h>
#include <sys/sysinfo.h>
#include <unistd.h>

#define PAGE_SIZE 4096
#define LEAST_ARGUMENT_ROOM (128 * 1024)
#define MOST_ARGUMENT_ROOM (6 * 1024 * 1024)
#define COUNT(array) (sizeof(array) / sizeof *(array))

/* For these the answer is the version of POSIX. */
static const short options[] = {_SC_REALTIME_SIGNALS,
                                _SC_PRIORITY_SCHEDULING,
                                _SC_TIMERS,
                                _SC_ASYNCHRONOUS_IO,
                                _SC_PRIORITIZED_IO,
                                _SC_SYNCHRONIZED_IO,
                                _SC_FSYNC,
                                _SC_MAPPED_FILES,
                                _SC_MEMLOCK,
                                _SC_MEMLOCK_RANGE,
                                _SC_MEMORY_PROTECTION,
                                _SC_MESSAGE_PASSING,
                                _SC_SEMAPHORES,
                                _SC_SHARED_MEMORY_OBJECTS,
                                _SC_VERSION,
                                _SC_2_VERSION,
                                _SC_2_C_BIND,
                                _SC_2_C_DEV,
                                _SC_2_SW_DEV,
                                _SC_2_LOCALEDEF,
                                _SC_THREADS,
                                _SC_THREAD_SAFE_FUNCTIONS,
                                _SC_THREAD_ATTR_STACKADDR,
                                _SC_THREAD_ATTR_STACKSIZE,
                                _SC_THREAD_PRIORITY_SCHEDULING,
                                _SC_THREAD_PRIO_INHERIT,
                                _SC_THREAD_PRIO_PROTECT,
                                _SC_THREAD_PROCESS_SHARED,
                                _SC_2_CHAR_TERM,
                                _SC_2_C_VERSION,
                                _SC_ADVISORY_INFO,
                                _SC_BARRIERS,
                                _SC_CLOCK_SELECTION,
                                _SC_CPUTIME,
                                _SC_THREAD_CPUTIME,
                                _SC_MONOTONIC_CLOCK,
                                _SC_READER_WRITER_LOCKS,
                                _SC_SPIN_LOCKS,
                                _SC_SPAWN,
                                _SC_TIMEOUTS,
                                _SC_IPV6,
                                _SC_RAW_SOCKETS};

static const struct {
    int name;
    long value;
} figures[] = {
    {_SC_CLK_TCK, 100},
    {_SC_NGROUPS_MAX, 65536},
    {_SC_STREAM_MAX, 16},
    {_SC_JOB_CONTROL, 1},
    {_SC_SAVED_IDS, 1},
    {_SC_AIO_PRIO_DELTA_MAX, 20},
    {_SC_DELAYTIMER_MAX, 2147483647},
    {_SC_MQ_PRIO_MAX, 32768},
    {_SC_RTSIG_MAX, 32},
    {_SC_SEM_VALUE_MAX, 2147483647},
    {_SC_BC_BASE_MAX, 99},
    {_SC_BC_DIM_MAX, 2048},
    {_SC_BC_SCALE_MAX, 99},
    {_SC_BC_STRING_MAX, 1000},
    {_SC_COLL_WEIGHTS_MAX, 255},
    {_SC_EXPR_NEST_MAX, 32},
    {_SC_LINE_MAX, 2048},
    {_SC_RE_DUP_MAX, 32767},
    {_SC_CHARCLASS_NAME_MAX, 2048},
    {_SC_IOV_MAX, 1024},
    {_SC_GETGR_R_SIZE_MAX, 1024},
    {_SC_GETPW_R_SIZE_MAX, 1024},
    {_SC_LOGIN_NAME_MAX, 256},
    {_SC_TTY_NAME_MAX, 32},
    {_SC_THREAD_DESTRUCTOR_ITERATIONS, 4},
    {_SC_THREAD_KEYS_MAX, 1024},
    {_SC_THREAD_STACK_MIN, 16384},
    {_SC_ATEXIT_MAX, 2147483647},
    {_SC_PASS_MAX, 8192},
    {_SC_XOPEN_VERSION, 700},
    {_SC_XOPEN_XCU_VERSION, 4},
    {_SC_XOPEN_UNIX, 1},
    {_SC_XOPEN_ENH_I18N, 1},
    {_SC_XOPEN_SHM, 1},
    {_SC_XOPEN_XPG2, 1},
    {_SC_XOPEN_XPG3, 1},
    {_SC_XOPEN_XPG4, 1},
    {_SC_CHAR_BIT, 8},
    {_SC_CHAR_MAX, 127},
    {_SC_CHAR_MIN, -128},
    {_SC_INT_MAX, 2147483647},
    {_SC_INT_MIN, -2147483648},
    {_SC_LONG_BIT, 64},
    {_SC_WORD_BIT, 32},
    {_SC_MB_LEN_MAX, 16},
    {_SC_NZERO, 20},
    {_SC_SSIZE_MAX, 32767},
    {_SC_SCHAR_MAX, 127},
    {_SC_SCHAR_MIN, -128},
    {_SC_SHRT_MAX, 32767},
    {_SC_SHRT_MIN, -32768},
    {_SC_UCHAR_MAX, 255},
    {_SC_UINT_MAX, 4294967295},
    {_SC_USHRT_MAX, 65535},
    {_SC_NL_ARGMAX, 4096},
    {_SC_NL_LANGMAX, 2048},
    {_SC_NL_MSGMAX, 2147483647},
    {_SC_NL_NMAX, 2147483647},
    {_SC_NL_SETMAX, 2147483647},
    {_SC_NL_TEXTMAX, 2147483647},
    {_SC_XOPEN_LEGACY, 1},
    {_SC_XOPEN_REALTIME, 1},
    {_SC_XOPEN_REALTIME_THREADS, 1},
    {_SC_REGEXP, 1},
    {_SC_SHELL, 1},
    {_SC_V6_LP64_OFF64, 1},
    {_SC_HOST_NAME_MAX, 64},
    {_SC_LEVEL1_ICACHE_SIZE, 32768},
    {_SC_LEVEL1_ICACHE_ASSOC, 8},
    {_SC_LEVEL1_ICACHE_LINESIZE, 64},
    {_SC_LEVEL1_DCACHE_SIZE, 32768},
    {_SC_LEVEL1_DCACHE_ASSOC, 8},
    {_SC_LEVEL1_DCACHE_LINESIZE, 64},
    {_SC_LEVEL2_CACHE_SIZE, 524288},
    {_SC_LEVEL2_CACHE_ASSOC, 8},
    {_SC_LEVEL2_CACHE_LINESIZE, 64},
    {_SC_LEVEL3_CACHE_SIZE, 8388608},
    {_SC_LEVEL3_CACHE_ASSOC, 16},
    {_SC_LEVEL3_CACHE_LINESIZE, 64},
    {_SC_V7_LP64_OFF64, 1},
    {_SC_MINSIGSTKSZ, 2048},
    {_SC_SIGSTKSZ, 8192},
};

static long soft_limit(int resource) {
    struct rlimit limit;
    getrlimit(resource, &limit);
    return limit.rlim_cur;
}

static long argument_room(void) {
    unsigned long room = (unsigned long)soft_limit(RLIMIT_STACK) / 4;
    return room < LEAST_ARGUMENT_ROOM ? LEAST_ARGUMENT_ROOM : room > MOST_ARGUMENT_ROOM ? MOST_ARGUMENT_ROOM : room;
}

int getpagesize(void) {
    return PAGE_SIZE;
}

int getdtablesize(void) {
    return soft_limit(RLIMIT_NOFILE);
}

long sysconf(int name) {
    switch (name) {
    case _SC_PAGESIZE:
        return PAGE_SIZE;
    case _SC_ARG_MAX:
        return argument_room();
    case _SC_CHILD_MAX:
        return soft_limit(RLIMIT_NPROC);
    case _SC_OPEN_MAX:
        return soft_limit(RLIMIT_NOFILE);
    case _SC_SIGQUEUE_MAX:
        return soft_limit(RLIMIT_SIGPENDING);
    case _SC_NPROCESSORS_CONF:
    case _SC_NPROCESSORS_ONLN:
        return get_nprocs();
    case _SC_PHYS_PAGES:
        return get_phys_pages();
    case _SC_AVPHYS_PAGES:
        return get_avphys_pages();
    }
    for (size_t index = 0; index < COUNT(figures); index++)
        if (figures[index].name == name)
            return figures[index].value;
    for (size_t index = 0; index < COUNT(options); index++)
        if (options[index] == name)
            return _POSIX_VERSION;
    /* Any other known name has no limit, or is an option that Linux lacks. */
    return name < 0 || name > _SC_SIGSTKSZ ? __fail(EINVAL) : -1;
}

static const char *configuration_string(int name) {
    switch (name) {
    case _CS_PATH:
        return DEFAULT_SEARCH_PATH;
    case _CS_GNU_LIBC_VERSION:
        return "glibc 2.36";
    case _CS_GNU_LIBPTHREAD_VERSION:
        return "NPTL 2.36";
    case _CS_V6_ENV:
    case _CS_V7_ENV:
        return "POSIXLY_CORRECT=1";
    default:
        return NULL;
    }
}

size_t confstr(int name, char *buffer, size_t size) {
    const char *text = configuration_string(name);
    if (!text)
        errno = EINVAL;
    return text ? snprintf(buffer, buffer ? size : 0, "%s", text) + 1 : 0;
}
