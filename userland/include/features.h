/* Turns the feature-test macros into the __USE_ macros that the other headers look at. */
#pragma once

#if defined _GNU_SOURCE
#define __USE_GNU 1
#define __USE_LARGEFILE64 1
#endif

#if defined _GNU_SOURCE || defined _DEFAULT_SOURCE || defined _BSD_SOURCE || defined _SVID_SOURCE ||                   \
    !(defined __STRICT_ANSI__ || defined _POSIX_SOURCE || defined _POSIX_C_SOURCE || defined _XOPEN_SOURCE ||          \
      defined _ISOC99_SOURCE || defined _ISOC11_SOURCE)
#undef _DEFAULT_SOURCE
#define _DEFAULT_SOURCE 1
#define __USE_MISC 1
#endif

#if defined _GNU_SOURCE
#undef _XOPEN_SOURCE
#define _XOPEN_SOURCE 700
#endif

#if defined _DEFAULT_SOURCE
#undef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 200809L
#elif !defined _POSIX_C_SOURCE && !defined _POSIX_SOURCE && defined _XOPEN_SOURCE
#if _XOPEN_SOURCE - 0 < 500
#define _POSIX_C_SOURCE 2
#elif _XOPEN_SOURCE - 0 < 600
#define _POSIX_C_SOURCE 199506L
#elif _XOPEN_SOURCE - 0 < 700
#define _POSIX_C_SOURCE 200112L
#else
#define _POSIX_C_SOURCE 200809L
#endif
#elif !defined _POSIX_C_SOURCE && !defined _POSIX_SOURCE && !defined __STRICT_ANSI__
#define _POSIX_C_SOURCE 200809L
#endif

#if defined _REENTRANT && _POSIX_C_SOURCE - 0 < 199506L
#undef _POSIX_C_SOURCE
#define _POSIX_C_SOURCE 199506L
#endif

#if defined _POSIX_SOURCE || _POSIX_C_SOURCE - 0 >= 1 || defined _XOPEN_SOURCE
#define __USE_POSIX 1
#endif
#if _POSIX_C_SOURCE - 0 >= 2 || defined _XOPEN_SOURCE
#define __USE_POSIX2 1
#endif
#if _POSIX_C_SOURCE - 0 >= 199309L
#define __USE_POSIX199309 1
#endif
#if _POSIX_C_SOURCE - 0 >= 199506L
#define __USE_POSIX199506 1
#endif
#if _POSIX_C_SOURCE - 0 >= 200112L || _XOPEN_SOURCE - 0 >= 600
#define __USE_XOPEN2K 1
#endif
#if _POSIX_C_SOURCE - 0 >= 200809L || _XOPEN_SOURCE - 0 >= 700
#define __USE_XOPEN2K8 1
#define __USE_ATFILE 1
#endif

#if defined _XOPEN_SOURCE
#define __USE_XOPEN 1
#endif
#if _XOPEN_SOURCE - 0 >= 500 || (defined _XOPEN_SOURCE && defined _XOPEN_SOURCE_EXTENDED)
#define __USE_XOPEN_EXTENDED 1
#endif
#if _XOPEN_SOURCE - 0 >= 500
#define __USE_UNIX98 1
#endif
#if _XOPEN_SOURCE - 0 >= 600
#define __USE_XOPEN2KXSI 1
#endif
#if _XOPEN_SOURCE - 0 >= 700
#define __USE_XOPEN2K8XSI 1
#endif
#if defined _LARGEFILE64_SOURCE
#define __USE_LARGEFILE64 1
#endif

#if __STDC_VERSION__ - 0 >= 201112L || defined _ISOC11_SOURCE || defined _GNU_SOURCE
#define __USE_ISOC11 1
#endif
#if __STDC_VERSION__ - 0 >= 199901L || defined _ISOC99_SOURCE || defined __USE_ISOC11 || defined __USE_XOPEN2K
#define __USE_ISOC99 1
#endif

#define __GLIBC__ 2
#define __GLIBC_MINOR__ 36
#define __GLIBC_PREREQ(major, minor) ((major) < 2 || ((major) == 2 && (minor) <= 36))
#define __GNUC_PREREQ(major, minor) ((major) < 12 || ((major) == 12 && (minor) <= 2))
#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __P(parameters) parameters
#define __NORETURN __attribute__((__noreturn__))
