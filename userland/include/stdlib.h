#pragma once

#include <bits/size-and-null.h>
#include <bits/types.h>

typedef __WCHAR_TYPE__ wchar_t;

typedef struct {
    int quot, rem;
} div_t;

typedef struct {
    long quot, rem;
} ldiv_t;

typedef int (*__compar_fn_t)(const void *, const void *);

#define _STDLIB_H 1
#define EXIT_SUCCESS 0
#define EXIT_FAILURE 1
#define RAND_MAX 2147483647
#define MB_CUR_MAX (__ctype_get_mb_cur_max())
size_t __ctype_get_mb_cur_max(void);

double atof(const char *text);
int atoi(const char *text);
long atol(const char *text);
double strtod(const char *text, char **end);
long strtol(const char *text, char **end, int base);
unsigned long strtoul(const char *text, char **end, int base);

int rand(void);
void srand(unsigned int seed);

void *malloc(size_t size);
void *calloc(size_t count, size_t size);
void *realloc(void *block, size_t size);
void free(void *block);

void abort(void) __NORETURN;
int atexit(void (*handler)(void));
void exit(int status) __NORETURN;
char *getenv(const char *name);
int system(const char *command);

void *bsearch(const void *key, const void *base, size_t count, size_t size, int (*compare)(const void *, const void *));
void qsort(void *base, size_t count, size_t size, int (*compare)(const void *, const void *));

int abs(int value);
long labs(long value);
div_t div(int numerator, int denominator);
ldiv_t ldiv(long numerator, long denominator);

int mblen(const char *bytes, size_t size);
int mbtowc(wchar_t *wide, const char *bytes, size_t size);
int wctomb(char *bytes, wchar_t wide);
size_t mbstowcs(wchar_t *destination, const char *source, size_t count);
size_t wcstombs(char *destination, const wchar_t *source, size_t size);

#ifdef __USE_ISOC99
typedef struct {
    long long quot, rem;
} lldiv_t;

long long atoll(const char *text);
float strtof(const char *text, char **end);
long double strtold(const char *text, char **end);
long long strtoll(const char *text, char **end, int base);
unsigned long long strtoull(const char *text, char **end, int base);
void _Exit(int status) __NORETURN;
long long llabs(long long value);
lldiv_t lldiv(long long numerator, long long denominator);
#endif

#ifdef __USE_ISOC11
void *aligned_alloc(size_t alignment, size_t size);
int at_quick_exit(void (*handler)(void));
void quick_exit(int status) __NORETURN;
#endif

#ifdef __USE_POSIX199506
int rand_r(unsigned int *seed);
#endif

#ifdef __USE_XOPEN2K
int posix_memalign(void **block, size_t alignment, size_t size);
int setenv(const char *name, const char *value, int overwrite);
int unsetenv(const char *name);
#endif

#if defined __USE_XOPEN || defined __USE_XOPEN2K8
#include <bits/wait-status.h>
#endif

#ifdef __USE_XOPEN2K8
char *mkdtemp(char *template_path);
#endif

#if defined __USE_XOPEN_EXTENDED || defined __USE_XOPEN2K8
int mkstemp(char *template_path);
int getsubopt(char **options, char *const *tokens, char **value);
#endif

#if defined __USE_MISC || defined __USE_XOPEN
double drand48(void);
double erand48(unsigned short state[3]);
long lrand48(void);
long nrand48(unsigned short state[3]);
long mrand48(void);
long jrand48(unsigned short state[3]);
void srand48(long seed);
unsigned short *seed48(unsigned short seed[3]);
void lcong48(unsigned short parameters[7]);
int putenv(char *assignment);
#endif

#if defined __USE_MISC || defined __USE_XOPEN_EXTENDED
#include <sys/types.h>

long random(void);
void srandom(unsigned int seed);
char *initstate(unsigned int seed, char *state, size_t size);
char *setstate(char *state);
char *l64a(long value);
long a64l(const char *text);
char *realpath(const char *path, char *resolved);
#endif

#if defined __USE_MISC || (defined __USE_XOPEN_EXTENDED && !defined __USE_XOPEN2K8)
void *valloc(size_t size);
char *mktemp(char *template_path);
char *ecvt(double value, int digits, int *point, int *negative);
char *fcvt(double value, int decimals, int *point, int *negative);
char *gcvt(double value, int digits, char *buffer);
#endif

#ifdef __USE_XOPEN_EXTENDED
int grantpt(int fd);
int unlockpt(int fd);
char *ptsname(int fd);
#endif

#ifdef __USE_XOPEN2KXSI
int posix_openpt(int flags);
#endif

#ifdef __USE_MISC
#include <alloca.h>

struct random_data {
    int *fptr, *rptr, *state;
    int rand_type, rand_deg, rand_sep;
    int *end_ptr;
};

struct drand48_data {
    unsigned short __x[3], __old_x[3], __c, __init;
    unsigned long long __a;
};

int random_r(struct random_data *generator, int *result);
int srandom_r(unsigned int seed, struct random_data *generator);
int initstate_r(unsigned int seed, char *state, size_t size, struct random_data *generator);
int setstate_r(char *state, struct random_data *generator);
int drand48_r(struct drand48_data *generator, double *result);
int erand48_r(unsigned short state[3], struct drand48_data *generator, double *result);
int lrand48_r(struct drand48_data *generator, long *result);
int nrand48_r(unsigned short state[3], struct drand48_data *generator, long *result);
int mrand48_r(struct drand48_data *generator, long *result);
int jrand48_r(unsigned short state[3], struct drand48_data *generator, long *result);
int srand48_r(long seed, struct drand48_data *generator);
int seed48_r(unsigned short seed[3], struct drand48_data *generator);
int lcong48_r(unsigned short parameters[7], struct drand48_data *generator);
unsigned int arc4random(void);
void arc4random_buf(void *buffer, size_t size);
unsigned int arc4random_uniform(unsigned int bound);

long long strtoq(const char *text, char **end, int base);
unsigned long long strtouq(const char *text, char **end, int base);
int ecvt_r(double value, int digits, int *point, int *negative, char *buffer, size_t size);
int fcvt_r(double value, int decimals, int *point, int *negative, char *buffer, size_t size);
void *reallocarray(void *block, size_t count, size_t size);
int on_exit(void (*handler)(int status, void *argument), void *argument);
int clearenv(void);
int mkstemps(char *template_path, int suffix_length);
int rpmatch(const char *response);
int getloadavg(double averages[], int count);
#endif

#ifdef __USE_LARGEFILE64
int mkstemp64(char *template_path);
#endif

#ifdef __USE_GNU
#include <bits/locale-type.h>

typedef __compar_fn_t comparison_fn_t;

void qsort_r(void *base, size_t count, size_t size, int (*compare)(const void *, const void *, void *), void *argument);
char *secure_getenv(const char *name);
char *canonicalize_file_name(const char *path);
int mkostemp(char *template_path, int flags);
int mkostemps(char *template_path, int suffix_length, int flags);
int ptsname_r(int fd, char *buffer, size_t size);
int getpt(void);
int strfromd(char *buffer, size_t size, const char *format, double value);
int strfromf(char *buffer, size_t size, const char *format, float value);
double strtod_l(const char *text, char **end, locale_t locale);
float strtof_l(const char *text, char **end, locale_t locale);
long strtol_l(const char *text, char **end, int base, locale_t locale);
unsigned long strtoul_l(const char *text, char **end, int base, locale_t locale);
#endif
