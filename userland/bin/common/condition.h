#pragma once

/* Evaluates the arguments of `test`, and returns its exit status. */
int test_condition(int count, char **words);
