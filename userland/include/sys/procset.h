#pragma once

#warning "Linux lacks <sys/procset.h>, which comes from Solaris"

#include <bits/procset.h>
