#pragma once

#warning "Linux lacks <sys/siginfo.h>, which comes from Solaris; use <signal.h>"

#include <signal.h>
