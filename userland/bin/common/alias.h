#pragma once

/* Runs the utility `name` with `option` before the arguments. */
int run_with_option(char *name, char *option, int argc, char **argv);
