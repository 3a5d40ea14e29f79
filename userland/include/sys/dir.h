#pragma once

#include <dirent.h>

#define direct dirent
