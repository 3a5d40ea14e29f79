#pragma once

#warning "Linux lacks <sys/mkdev.h>, which comes from Solaris; use <sys/sysmacros.h>"

#include <sys/sysmacros.h>
