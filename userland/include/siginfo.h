#include <sys/siginfo.h>
