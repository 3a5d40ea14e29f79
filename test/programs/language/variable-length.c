#include <alloca.h>
#include <stdio.h>
#include <string.h>

static int sum(int rows, int columns, int cells[rows][columns]) {
    int total = 0;
    for (int r = 0; r < rows; r++)
        for (int c = 0; c < columns; c++)
            total += cells[r][c];
    return total + sizeof *cells;
}
int declared(int n, int cells[*][*]);

int main(void) {
    int n = 3;
    int cells[n][n + 1];
    typedef char row[n++];
    int(*cursor)[n] = (int(*)[n])cells;
    for (int i = 0; i < 12; i++)
        cells[i / 4][i % 4] = i;
    printf("%zu %zu %d %d %td %zu\n", sizeof cells, sizeof(row), sum(3, 4, cells), (*++cursor)[1], &cells[2] - cursor, sizeof(int[n]));
    /* Without freeing at the end of each round, these would overflow the stack. */
    for (int i = 0; i < 100000; i++) {
        char big[n * 1000];
        big[0] = 1;
        if (i % 2)
            continue;
    }
    int rounds = 0;
again: {
    char big[n * 1000];
    big[1] = 0;
    if (++rounds < 100000)
        goto again;
}
    char *kept[3];
    for (int i = 0; i < 3; i++)
        sprintf(kept[i] = alloca(8), "n%d", i);
    printf("%s %s %s\n", kept[0], kept[1], kept[2]);
    return 0;
}
