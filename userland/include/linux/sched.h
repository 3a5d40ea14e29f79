#include <bits/clone-flags.h>
