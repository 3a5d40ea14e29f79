#include <bits/process-control.h>
