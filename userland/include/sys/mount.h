#pragma once

#include <bits/mount-flags.h>
#include <bits/unmount-flags.h>
#include <fcntl.h>

int mount(const char *source, const char *target, const char *type, unsigned long flags, const void *options);
int umount(const char *target);
int umount2(const char *target, int flags);
