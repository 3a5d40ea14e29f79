#pragma once

#include <bits/types.h>

char *dirname(char *path);

/* POSIX's basename may change its argument. The one in <string.h> never does. */
char *__xpg_basename(char *path);
#define basename __xpg_basename

/* The rest is Solaris's. */
struct _IO_FILE;

__attribute__((warning("Linux lacks p2open; use two pipes and fork"))) int p2open(const char *command,
                                                                                  struct _IO_FILE *streams[2]);
__attribute__((warning("Linux lacks p2close; use fclose and waitpid"))) int p2close(struct _IO_FILE *streams[2]);
__attribute__((warning("Linux lacks mkdirp; call mkdir for each component"))) int mkdirp(const char *path,
                                                                                         __mode_t mode);
__attribute__((warning("Linux lacks rmdirp; call rmdir for each component"))) int rmdirp(char *path, char *remaining);
__attribute__((warning("Linux lacks pathfind; call access in each folder"))) char *
pathfind(const char *folders, const char *name, const char *mode);
