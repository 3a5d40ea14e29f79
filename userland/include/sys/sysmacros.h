#pragma once

#include <bits/types.h>

unsigned int gnu_dev_major(__dev_t device);
unsigned int gnu_dev_minor(__dev_t device);
__dev_t gnu_dev_makedev(unsigned int major, unsigned int minor);

#define major(device) gnu_dev_major(device)
#define minor(device) gnu_dev_minor(device)
#define makedev(major, minor) gnu_dev_makedev(major, minor)
