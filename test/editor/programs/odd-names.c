#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

int main(void) {
    int fd = open("<img src=x onerror=alert(1)>", O_RDWR | O_CREAT, 0644);
    pwrite(fd, "<b>far</b>", 10, 1000000);
    mkdir("文件夹", 0755);
    open("文件夹/nowhere/deeper", O_RDONLY);
    return 0;
}
