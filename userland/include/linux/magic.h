#pragma once

#include <bits/volume-magic.h>
