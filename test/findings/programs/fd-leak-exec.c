#include <fcntl.h>
#include <unistd.h>

int main(void) {
#ifdef FIXED
    open("secret", O_RDWR | O_CREAT | O_CLOEXEC, 0600);
#else
    open("secret", O_RDWR | O_CREAT, 0600); // expect: fd-leak
#endif
    execlp("true", "true", NULL);
    return 0;
}
