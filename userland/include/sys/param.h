#pragma once

#include <bits/kernel-limits.h>
#include <bits/size-and-null.h>
#include <endian.h>
#include <limits.h>
#include <signal.h>
#include <sys/types.h>

#define NBBY CHAR_BIT
#define NGROUPS NGROUPS_MAX
#define CANBSIZ MAX_CANON
#define MAXPATHLEN PATH_MAX
#define MAXHOSTNAMELEN 64
#define MAXSYMLINKS 20
#define NOFILE 256
#define NCARGS 131072
#define HZ 100
#define EXEC_PAGESIZE 4096
#define NOGROUP (-1)
#define NODEV ((dev_t) - 1)
#define DEV_BSIZE 512

#define setbit(bytes, bit) ((bytes)[(bit) / NBBY] |= 1 << (bit) % NBBY)
#define clrbit(bytes, bit) ((bytes)[(bit) / NBBY] &= ~(1 << (bit) % NBBY))
#define isset(bytes, bit) ((bytes)[(bit) / NBBY] & 1 << (bit) % NBBY)
#define isclr(bytes, bit) (!isset(bytes, bit))

#define howmany(value, unit) (((value) + (unit) - 1) / (unit))
#define roundup(value, unit) (howmany(value, unit) * (unit))
#define powerof2(value) (((value) & ((value) - 1)) == 0)

#define MIN(a, b) (((a) < (b)) ? (a) : (b))
#define MAX(a, b) (((a) > (b)) ? (a) : (b))
