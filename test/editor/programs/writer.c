#include <stdio.h>

static void put(const char *name, const char *text) {
    FILE *file = fopen(name, "w");
    fputs(text, file);
    fclose(file);
}

int main(void) {
    put("fresh.txt", "new file");
    put("notes.txt", "overwritten");
    puts("written");
}
