#pragma once

char *dirname(char *path);

/* POSIX's basename may change its argument. The one in <string.h> never does. */
char *__xpg_basename(char *path);
#define basename __xpg_basename
