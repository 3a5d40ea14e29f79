#include "../include/greeting.h"
#include <stdio.h>

int main(int argc, char **argv) {
    int number = 0;
    fscanf(fopen("number.txt", "r"), "%d", &number);
    printf("%s %d %s\n", GREETING, twice(number), argv[argc - 1]);
}
