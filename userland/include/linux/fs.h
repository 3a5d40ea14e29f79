#pragma once

#include <bits/inode-flags.h>
#include <bits/inode-requests.h>
#include <bits/mount-flags.h>
#include <bits/rename-flags.h>
#include <bits/sparse-whence.h>
#include <bits/whence.h>
