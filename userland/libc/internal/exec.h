#pragma once

#define SHELL_PATH "/bin/sh"
#define DEFAULT_SEARCH_PATH "/bin:/usr/bin"

typedef int exec_function(const char *path, char *const argv[], char *const envp[]);

/* Tries `execute` on the file in each directory of PATH, or on the file itself if its name has a slash. */
int __search_and_execute(exec_function *execute, const char *file, char *const argv[], char *const envp[]);
