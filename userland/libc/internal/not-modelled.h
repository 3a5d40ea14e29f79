#pragma once

/* Tells the user, once, that `feature` is missing. Sets errno to ENOSYS and returns -1. */
int __not_modelled(const char *feature);
