#pragma once

int backtrace(void **addresses, int count);
char **backtrace_symbols(void *const *addresses, int count);
void backtrace_symbols_fd(void *const *addresses, int count, int fd);
