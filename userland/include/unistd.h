#pragma once

#include <bits/confname.h>
#include <bits/permission.h>
#include <bits/posix-options.h>
#include <bits/size-and-null.h>
#include <bits/types.h>
#include <bits/whence.h>

#define STDIN_FILENO 0
#define STDOUT_FILENO 1
#define STDERR_FILENO 2

typedef __ssize_t ssize_t;

#if defined __USE_XOPEN || defined __USE_XOPEN2K
typedef __gid_t gid_t;
typedef __uid_t uid_t;
typedef __off_t off_t;
typedef __useconds_t useconds_t;
typedef __pid_t pid_t;
#endif

extern char **__environ;

ssize_t read(int fd, void *buffer, size_t count);
ssize_t write(int fd, const void *buffer, size_t count);
__off_t lseek(int fd, __off_t offset, int whence);
int close(int fd);
int dup(int fd);
int dup2(int old_fd, int new_fd);
int pipe(int fds[2]);
int fsync(int fd);

int access(const char *path, int mode);
int chown(const char *path, __uid_t owner, __gid_t group);
int chdir(const char *path);
char *getcwd(char *buffer, size_t size);
int link(const char *old_path, const char *new_path);
int unlink(const char *path);
int rmdir(const char *path);

__pid_t fork(void);
int execve(const char *path, char *const argv[], char *const envp[]);
int execv(const char *path, char *const argv[]);
int execvp(const char *file, char *const argv[]);
int execl(const char *path, const char *arg, ...);
int execle(const char *path, const char *arg, ...);
int execlp(const char *file, const char *arg, ...);
void _exit(int status) __NORETURN;

unsigned int alarm(unsigned int seconds);
unsigned int sleep(unsigned int seconds);
int pause(void);

long pathconf(const char *path, int name);
long fpathconf(int fd, int name);
long sysconf(int name);

__pid_t getpid(void);
__pid_t getppid(void);
__pid_t getpgrp(void);
int setpgid(__pid_t pid, __pid_t group);
__pid_t setsid(void);
__uid_t getuid(void);
__uid_t geteuid(void);
__gid_t getgid(void);
__gid_t getegid(void);
int getgroups(int size, __gid_t list[]);
int setuid(__uid_t uid);
int setgid(__gid_t gid);
char *getlogin(void);

int isatty(int fd);
char *ttyname(int fd);
int ttyname_r(int fd, char *buffer, size_t size);
__pid_t tcgetpgrp(int fd);
int tcsetpgrp(int fd, __pid_t group);

#ifdef __USE_POSIX2
#include <bits/getopt-core.h>

size_t confstr(int name, char *buffer, size_t size);
#endif

#ifdef __USE_POSIX199309
int fdatasync(int fd);
#endif

#ifdef __USE_POSIX199506
int getlogin_r(char *buffer, size_t size);
#endif

#if defined __USE_POSIX199309 || defined __USE_XOPEN_EXTENDED
int ftruncate(int fd, __off_t length);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K
typedef long intptr_t;

int symlink(const char *target, const char *path);
ssize_t readlink(const char *path, char *buffer, size_t size);
int gethostname(char *name, size_t size);
#endif

#ifdef __USE_XOPEN2K
int seteuid(__uid_t uid);
int setegid(__gid_t gid);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
ssize_t pread(int fd, void *buffer, size_t count, __off_t offset);
ssize_t pwrite(int fd, const void *buffer, size_t count, __off_t offset);
int fchown(int fd, __uid_t owner, __gid_t group);
int lchown(const char *path, __uid_t owner, __gid_t group);
int fchdir(int fd);
int truncate(const char *path, __off_t length);
__pid_t getpgid(__pid_t pid);
__pid_t getsid(__pid_t pid);
#endif

#ifdef __USE_XOPEN2K8
int faccessat(int dirfd, const char *path, int mode, int flags);
int fchownat(int dirfd, const char *path, __uid_t owner, __gid_t group, int flags);
int linkat(int old_dirfd, const char *old_path, int new_dirfd, const char *new_path, int flags);
int symlinkat(const char *target, int dirfd, const char *path);
ssize_t readlinkat(int dirfd, const char *path, char *buffer, size_t size);
int unlinkat(int dirfd, const char *path, int flags);
int fexecve(int fd, char *const argv[], char *const envp[]);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
typedef __socklen_t socklen_t;

int nice(int increment);
#endif

#ifdef __USE_XOPEN
void swab(const void *from, void *to, ssize_t count);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#include <bits/lockf.h>

int setpgrp(void);
int setreuid(__uid_t real, __uid_t effective);
int setregid(__gid_t real, __gid_t effective);
long gethostid(void);
void sync(void);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K8)
__useconds_t ualarm(__useconds_t microseconds, __useconds_t interval);
int usleep(__useconds_t microseconds);
char *getwd(char *buffer);
__pid_t vfork(void);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K)
int getpagesize(void);
int getdtablesize(void);
int chroot(const char *path);
char *getpass(const char *prompt);
int brk(void *address);
void *sbrk(intptr_t increment);
#endif

#ifdef __USE_MISC
#define L_SET SEEK_SET
#define L_INCR SEEK_CUR
#define L_XTND SEEK_END

void closefrom(int lowest_fd);
int sethostname(const char *name, size_t length);
int getdomainname(char *name, size_t size);
int setdomainname(const char *name, size_t length);
int acct(const char *path);
int vhangup(void);
char *getusershell(void);
void setusershell(void);
void endusershell(void);
int daemon(int no_chdir, int no_close);
long syscall(long number, ...);
char *crypt(const char *phrase, const char *setting);
int getentropy(void *buffer, size_t count);
#endif

#ifdef __USE_LARGEFILE64
typedef __off_t off64_t;

#define lseek64 lseek
#define pread64 pread
#define pwrite64 pwrite
#define truncate64 truncate
#define ftruncate64 ftruncate
#define lockf64 lockf
#endif

#ifdef __USE_GNU
#include <bits/close-range-flags.h>
#include <bits/sparse-whence.h>

#define TEMP_FAILURE_RETRY(expression)                                                                                 \
    ({                                                                                                                 \
        long __result;                                                                                                 \
        do                                                                                                             \
            __result = (long)(expression);                                                                             \
        while (__result == -1 && errno == EINTR);                                                                      \
        __result;                                                                                                      \
    })

extern char **environ;

int dup3(int old_fd, int new_fd, int flags);
int pipe2(int fds[2], int flags);
int close_range(unsigned int first, unsigned int last, int flags);
ssize_t copy_file_range(int in_fd, __off_t *in_offset, int out_fd, __off_t *out_offset, size_t count,
                        unsigned int flags);
int syncfs(int fd);
int euidaccess(const char *path, int mode);
int eaccess(const char *path, int mode);
char *get_current_dir_name(void);
__pid_t _Fork(void);
int execvpe(const char *file, char *const argv[], char *const envp[]);
int execveat(int dirfd, const char *path, char *const argv[], char *const envp[], int flags);
__pid_t gettid(void);
int group_member(__gid_t gid);
int getresuid(__uid_t *real, __uid_t *effective, __uid_t *saved);
int getresgid(__gid_t *real, __gid_t *effective, __gid_t *saved);
int setresuid(__uid_t real, __uid_t effective, __uid_t saved);
int setresgid(__gid_t real, __gid_t effective, __gid_t saved);
#endif
