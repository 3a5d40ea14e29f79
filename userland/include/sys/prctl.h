#pragma once

#include <bits/process-control.h>

int prctl(int option, ...);
