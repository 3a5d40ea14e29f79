#pragma once

#include <bits/file.h>
#include <bits/mbstate.h>
#include <bits/size-and-null.h>
#include <bits/types.h>

typedef __builtin_va_list __gnuc_va_list;
typedef struct {
    __off_t __pos;
    __mbstate_t __state;
} fpos_t;

#define _STDIO_H 1
#define EOF (-1)
#define BUFSIZ 8192
#define _IOFBF 0
#define _IOLBF 1
#define _IONBF 2
#define SEEK_SET 0
#define SEEK_CUR 1
#define SEEK_END 2
#define L_tmpnam 20
#define TMP_MAX 238328
#define FILENAME_MAX 4096
#define FOPEN_MAX 16

extern FILE *stdin, *stdout, *stderr;
#define stdin stdin
#define stdout stdout
#define stderr stderr

int remove(const char *path);
int rename(const char *old_path, const char *new_path);
FILE *tmpfile(void);
char *tmpnam(char *buffer);

FILE *fopen(const char *path, const char *mode);
FILE *freopen(const char *path, const char *mode, FILE *stream);
int fclose(FILE *stream);
int fflush(FILE *stream);
void setbuf(FILE *stream, char *buffer);
int setvbuf(FILE *stream, char *buffer, int mode, size_t size);

int printf(const char *format, ...);
int fprintf(FILE *stream, const char *format, ...);
int sprintf(char *buffer, const char *format, ...);
int vprintf(const char *format, __gnuc_va_list arguments);
int vfprintf(FILE *stream, const char *format, __gnuc_va_list arguments);
int vsprintf(char *buffer, const char *format, __gnuc_va_list arguments);
int scanf(const char *format, ...);
int fscanf(FILE *stream, const char *format, ...);
int sscanf(const char *text, const char *format, ...);

int fgetc(FILE *stream);
int getc(FILE *stream);
int getchar(void);
int ungetc(int c, FILE *stream);
char *fgets(char *buffer, int size, FILE *stream);
size_t fread(void *buffer, size_t size, size_t count, FILE *stream);
int fputc(int c, FILE *stream);
int putc(int c, FILE *stream);
int putchar(int c);
int fputs(const char *text, FILE *stream);
int puts(const char *text);
size_t fwrite(const void *buffer, size_t size, size_t count, FILE *stream);

int fseek(FILE *stream, long offset, int whence);
long ftell(FILE *stream);
void rewind(FILE *stream);
int fgetpos(FILE *stream, fpos_t *position);
int fsetpos(FILE *stream, const fpos_t *position);
void clearerr(FILE *stream);
int feof(FILE *stream);
int ferror(FILE *stream);
void perror(const char *prefix);

#ifndef __USE_ISOC11
char *gets(char *buffer);
#endif

#if defined __USE_ISOC99 || defined __USE_UNIX98
int snprintf(char *buffer, size_t size, const char *format, ...);
int vsnprintf(char *buffer, size_t size, const char *format, __gnuc_va_list arguments);
#endif

#ifdef __USE_ISOC99
int vscanf(const char *format, __gnuc_va_list arguments);
int vfscanf(FILE *stream, const char *format, __gnuc_va_list arguments);
int vsscanf(const char *text, const char *format, __gnuc_va_list arguments);
#endif

#ifdef __USE_POSIX
#define L_ctermid 9
FILE *fdopen(int fd, const char *mode);
int fileno(FILE *stream);
char *ctermid(char *buffer);
#endif

#ifdef __USE_POSIX2
FILE *popen(const char *command, const char *mode);
int pclose(FILE *stream);
#endif

#ifdef __USE_POSIX199506
void flockfile(FILE *stream);
int ftrylockfile(FILE *stream);
void funlockfile(FILE *stream);
int getc_unlocked(FILE *stream);
int getchar_unlocked(void);
int putc_unlocked(int c, FILE *stream);
int putchar_unlocked(int c);
#endif

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
typedef __gnuc_va_list va_list;
#endif

#if defined __USE_UNIX98 || defined __USE_XOPEN2K || defined _LARGEFILE_SOURCE
typedef __off_t off_t;
int fseeko(FILE *stream, off_t offset, int whence);
off_t ftello(FILE *stream);
#endif

#ifdef __USE_XOPEN2K8
typedef __ssize_t ssize_t;
int renameat(int old_directory, const char *old_path, int new_directory, const char *new_path);
FILE *fmemopen(void *buffer, size_t size, const char *mode);
FILE *open_memstream(char **buffer, size_t *size);
int dprintf(int fd, const char *format, ...);
int vdprintf(int fd, const char *format, __gnuc_va_list arguments);
ssize_t getline(char **line, size_t *capacity, FILE *stream);
ssize_t getdelim(char **line, size_t *capacity, int delimiter, FILE *stream);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
#define P_tmpdir "/tmp"
char *tempnam(const char *directory, const char *prefix);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN && !defined __USE_XOPEN2K)
int getw(FILE *stream);
int putw(int word, FILE *stream);
#endif

#if (defined __USE_XOPEN && !defined __USE_XOPEN2K) || defined __USE_GNU
#define L_cuserid 9
char *cuserid(char *buffer);
#endif

#if defined __USE_XOPEN && !defined __USE_XOPEN2K
#include <bits/getopt-core.h>
#endif

#ifdef __USE_MISC
char *tmpnam_r(char *buffer);
void setbuffer(FILE *stream, char *buffer, size_t size);
void setlinebuf(FILE *stream);
int fflush_unlocked(FILE *stream);
int fgetc_unlocked(FILE *stream);
int fputc_unlocked(int c, FILE *stream);
size_t fread_unlocked(void *buffer, size_t size, size_t count, FILE *stream);
size_t fwrite_unlocked(const void *buffer, size_t size, size_t count, FILE *stream);
void clearerr_unlocked(FILE *stream);
int feof_unlocked(FILE *stream);
int ferror_unlocked(FILE *stream);
int fileno_unlocked(FILE *stream);
#endif

#ifdef __USE_LARGEFILE64
typedef __off_t off64_t;
typedef fpos_t fpos64_t;
FILE *fopen64(const char *path, const char *mode);
FILE *freopen64(const char *path, const char *mode, FILE *stream);
FILE *tmpfile64(void);
int fseeko64(FILE *stream, off64_t offset, int whence);
off64_t ftello64(FILE *stream);
int fgetpos64(FILE *stream, fpos64_t *position);
int fsetpos64(FILE *stream, const fpos64_t *position);
#endif

#ifdef __USE_GNU
#include <bits/rename-flags.h>

#define SEEK_DATA 3
#define SEEK_HOLE 4

typedef ssize_t cookie_read_function_t(void *cookie, char *buffer, size_t size);
typedef ssize_t cookie_write_function_t(void *cookie, const char *buffer, size_t size);
typedef int cookie_seek_function_t(void *cookie, off64_t *offset, int whence);
typedef int cookie_close_function_t(void *cookie);
typedef struct _IO_cookie_io_functions_t {
    cookie_read_function_t *read;
    cookie_write_function_t *write;
    cookie_seek_function_t *seek;
    cookie_close_function_t *close;
} cookie_io_functions_t;

FILE *fopencookie(void *cookie, const char *mode, cookie_io_functions_t functions);
int renameat2(int old_directory, const char *old_path, int new_directory, const char *new_path, unsigned int flags);
int fcloseall(void);
int asprintf(char **result, const char *format, ...);
int vasprintf(char **result, const char *format, __gnuc_va_list arguments);
char *fgets_unlocked(char *buffer, int size, FILE *stream);
int fputs_unlocked(const char *text, FILE *stream);
#endif
