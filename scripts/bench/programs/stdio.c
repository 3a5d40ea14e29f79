#include <stdio.h>

int main(void) {
    FILE *file = tmpfile();
    char line[100];
    long total = 0;
    for (int i = 0; i < 1500000; i++)
        fprintf(file, "%d %s %.2f\n", i, "word", i / 7.0);
    rewind(file);
    while (fgets(line, sizeof line, file)) {
        int number;
        sscanf(line, "%d", &number);
        total += number;
    }
    rewind(file);
    for (int c; (c = getc(file)) != EOF;)
        total += c;
    printf("%ld\n", total);
    return 0;
}
