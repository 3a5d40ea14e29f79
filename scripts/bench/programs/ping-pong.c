#include <unistd.h>

int main(void) {
    int there[2], back[2];
    char ball = 0;
    pipe(there);
    pipe(back);
    int is_child = fork() == 0;
    for (int i = 0; i < 200000; i++) {
        if (is_child)
            read(there[0], &ball, 1);
        write(is_child ? back[1] : there[1], &ball, 1);
        if (!is_child)
            read(back[0], &ball, 1);
    }
    return 0;
}
