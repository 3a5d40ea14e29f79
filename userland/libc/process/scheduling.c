#include "internal/syscall.h"
#include "internal/traits.h"
#include <sched.h>
#include <stdlib.h>
#include <string.h>

int sched_yield(void) {
    return SYSCALL(sched_yield);
}

int sched_getparam(pid_t pid, struct sched_param *param) {
    return SYSCALL(sched_getparam, pid, param);
}

int sched_setparam(pid_t pid, const struct sched_param *param) {
    return SYSCALL(sched_setparam, pid, param);
}

int sched_getscheduler(pid_t pid) {
    return SYSCALL(sched_getscheduler, pid);
}

int sched_setscheduler(pid_t pid, int policy, const struct sched_param *param) {
    return SYSCALL(sched_setscheduler, pid, policy, param);
}

int sched_get_priority_min(int policy) {
    return SYSCALL(sched_get_priority_min, policy);
}

int sched_get_priority_max(int policy) {
    return SYSCALL(sched_get_priority_max, policy);
}

int sched_rr_get_interval(pid_t pid, struct timespec *interval) {
    return SYSCALL(sched_rr_get_interval, pid, interval);
}

int sched_setaffinity(pid_t pid, size_t size, const cpu_set_t *set) {
    return SYSCALL(sched_setaffinity, pid, size, set);
}

int getcpu(unsigned *cpu, unsigned *node) {
    return SYSCALL(getcpu, cpu, node);
}

int sched_getaffinity(pid_t pid, size_t size, cpu_set_t *set) {
    int filled = SYSCALL(sched_getaffinity, pid, size, set);
    if (filled < 0)
        return -1;
    memset((char *)set + filled, 0, size - filled);
    return 0;
}

int sched_getcpu(void) {
    unsigned cpu;
    getcpu(&cpu, NULL);
    return cpu;
}

int __cpu_is_set(size_t cpu, size_t size, const cpu_set_t *set) {
    return cpu / 8 < size && (((const char *)set)[cpu / 8] >> cpu % 8 & 1);
}

int __cpu_change(size_t cpu, size_t size, cpu_set_t *set, int is_member) {
    if (cpu / 8 < size && __cpu_is_set(cpu, size, set) != is_member)
        ((char *)set)[cpu / 8] ^= 1 << cpu % 8;
    return is_member;
}

int __cpu_count(size_t size, const cpu_set_t *set) {
    int count = 0;
    for (size_t cpu = 0; cpu < 8 * size; cpu++)
        count += __cpu_is_set(cpu, size, set);
    return count;
}

int __cpu_equal(size_t size, const cpu_set_t *left, const cpu_set_t *right) {
    return memcmp(left, right, size) == 0;
}

void __cpu_zero(size_t size, cpu_set_t *set) {
    memset(set, 0, size);
}

void __cpu_combine(size_t size, cpu_set_t *result, const cpu_set_t *left, char operation, const cpu_set_t *right) {
    for (size_t index = 0; index < size; index++) {
        char a = ((const char *)left)[index], b = ((const char *)right)[index];
        ((char *)result)[index] = operation == '&' ? a & b : operation == '|' ? a | b : a ^ b;
    }
}

TRAIT(givesBlock) cpu_set_t *__cpu_alloc(size_t count) {
    return malloc(CPU_ALLOC_SIZE(count));
}

void __cpu_free(cpu_set_t *set) {
    free(set);
}
