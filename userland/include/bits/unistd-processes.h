/* The part of <unistd.h> that is about processes. */
#pragma once

#include <bits/confname.h>
#include <bits/size-and-null.h>
#include <bits/types.h>

__pid_t fork(void);
__NORETURN void _exit(int status);
int execve(const char *path, char *const argv[], char *const envp[]);
int execv(const char *path, char *const argv[]);
int execvp(const char *file, char *const argv[]);
int execl(const char *path, const char *arg, ...);
int execle(const char *path, const char *arg, ...);
int execlp(const char *file, const char *arg, ...);

__pid_t getpid(void);
__pid_t getppid(void);
__pid_t getpgrp(void);
int setpgid(__pid_t pid, __pid_t group);
__pid_t setsid(void);

__uid_t getuid(void);
__uid_t geteuid(void);
__gid_t getgid(void);
__gid_t getegid(void);
int getgroups(int count, __gid_t groups[]);
int setuid(__uid_t uid);
int setgid(__gid_t gid);

unsigned alarm(unsigned seconds);
unsigned sleep(unsigned seconds);
int pause(void);
long sysconf(int name);

#ifdef __USE_POSIX2
size_t confstr(int name, char *buffer, size_t size);
#endif

#ifdef __USE_XOPEN2K
int seteuid(__uid_t effective);
int setegid(__gid_t effective);
#endif

#ifdef __USE_XOPEN2K8
int fexecve(int fd, char *const argv[], char *const envp[]);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K
int gethostname(char *name, size_t size);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
__pid_t getpgid(__pid_t pid);
__pid_t getsid(__pid_t pid);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
int nice(int increment);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
int setpgrp(void);
int setreuid(__uid_t real, __uid_t effective);
int setregid(__gid_t real, __gid_t effective);
long gethostid(void);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K8)
__pid_t vfork(void);
int usleep(__useconds_t microseconds);
__useconds_t ualarm(__useconds_t microseconds, __useconds_t interval);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K)
int getpagesize(void);
int getdtablesize(void);
#endif

#ifdef __USE_MISC
int daemon(int keep_directory, int keep_descriptors);
int sethostname(const char *name, size_t length);
int getdomainname(char *name, size_t size);
int setdomainname(const char *name, size_t length);
long syscall(long number, ...);
#endif

#ifdef __USE_GNU
__pid_t _Fork(void);
int execvpe(const char *file, char *const argv[], char *const envp[]);
int execveat(int dirfd, const char *path, char *const argv[], char *const envp[], int flags);
int getresuid(__uid_t *real, __uid_t *effective, __uid_t *saved);
int getresgid(__gid_t *real, __gid_t *effective, __gid_t *saved);
int setresuid(__uid_t real, __uid_t effective, __uid_t saved);
int setresgid(__gid_t real, __gid_t effective, __gid_t saved);
int group_member(__gid_t gid);
#endif
