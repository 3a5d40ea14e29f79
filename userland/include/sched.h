#pragma once

#include <bits/scheduling-policy.h>
#include <bits/size-and-null.h>
#include <bits/timespec.h>

#ifndef __USE_XOPEN2K
#include <time.h>
#endif

typedef __pid_t pid_t;

struct sched_param {
    int sched_priority;
};

typedef struct {
    unsigned long __bits[16];
} cpu_set_t;

int sched_yield(void);
int sched_getparam(pid_t pid, struct sched_param *param);
int sched_setparam(pid_t pid, const struct sched_param *param);
int sched_getscheduler(pid_t pid);
int sched_setscheduler(pid_t pid, int policy, const struct sched_param *param);
int sched_get_priority_min(int policy);
int sched_get_priority_max(int policy);
int sched_rr_get_interval(pid_t pid, struct timespec *interval);

#ifdef __USE_GNU
#include <bits/clone-flags.h>
#define CLONE_NEWTIME 0x80

#define CSIGNAL 0xff
#define SCHED_DEADLINE 6
#define SCHED_RESET_ON_FORK 0x40000000
#define CPU_SETSIZE 1024

int __cpu_change(size_t cpu, size_t size, cpu_set_t *set, int is_member);
int __cpu_is_set(size_t cpu, size_t size, const cpu_set_t *set);
int __cpu_count(size_t size, const cpu_set_t *set);
int __cpu_equal(size_t size, const cpu_set_t *left, const cpu_set_t *right);
void __cpu_zero(size_t size, cpu_set_t *set);
void __cpu_combine(size_t size, cpu_set_t *result, const cpu_set_t *left, char operation, const cpu_set_t *right);
cpu_set_t *__cpu_alloc(size_t count);
void __cpu_free(cpu_set_t *set);

#define CPU_SET_S(cpu, size, set) __cpu_change(cpu, size, set, 1)
#define CPU_CLR_S(cpu, size, set) __cpu_change(cpu, size, set, 0)
#define CPU_ISSET_S(cpu, size, set) __cpu_is_set(cpu, size, set)
#define CPU_ZERO_S(size, set) __cpu_zero(size, set)
#define CPU_COUNT_S(size, set) __cpu_count(size, set)
#define CPU_EQUAL_S(size, left, right) __cpu_equal(size, left, right)
#define CPU_AND_S(size, result, left, right) __cpu_combine(size, result, left, '&', right)
#define CPU_OR_S(size, result, left, right) __cpu_combine(size, result, left, '|', right)
#define CPU_XOR_S(size, result, left, right) __cpu_combine(size, result, left, '^', right)
#define CPU_SET(cpu, set) CPU_SET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_CLR(cpu, set) CPU_CLR_S(cpu, sizeof(cpu_set_t), set)
#define CPU_ISSET(cpu, set) CPU_ISSET_S(cpu, sizeof(cpu_set_t), set)
#define CPU_ZERO(set) CPU_ZERO_S(sizeof(cpu_set_t), set)
#define CPU_COUNT(set) CPU_COUNT_S(sizeof(cpu_set_t), set)
#define CPU_EQUAL(left, right) CPU_EQUAL_S(sizeof(cpu_set_t), left, right)
#define CPU_AND(result, left, right) CPU_AND_S(sizeof(cpu_set_t), result, left, right)
#define CPU_OR(result, left, right) CPU_OR_S(sizeof(cpu_set_t), result, left, right)
#define CPU_XOR(result, left, right) CPU_XOR_S(sizeof(cpu_set_t), result, left, right)
#define CPU_ALLOC_SIZE(count) (((count) + 63) / 64 * sizeof(long))
#define CPU_ALLOC(count) __cpu_alloc(count)
#define CPU_FREE(set) __cpu_free(set)

int sched_getaffinity(pid_t pid, size_t size, cpu_set_t *set);
int sched_setaffinity(pid_t pid, size_t size, const cpu_set_t *set);
int sched_getcpu(void);
int getcpu(unsigned *cpu, unsigned *node);
int clone(int (*function)(void *), void *stack, int flags, void *argument, ...);
int unshare(int flags);
int setns(int fd, int type);
#endif
