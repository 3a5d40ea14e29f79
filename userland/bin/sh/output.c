#include "shell.h"

struct text output;

void print(const char *format, ...) {
    va_list values;
    va_start(values, format);
    add_formatted(&output, format, values);
    va_end(values);
}

bool write_all(int fd, const char *bytes, size_t count) {
    while (count > 0) {
        ssize_t written = write(fd, bytes, count);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0) {
            bytes += written;
            count -= written;
        }
    }
    return true;
}

void write_string(int fd, const char *string) {
    write_all(fd, string, strlen(string));
}

bool flush_output(int fd) {
    size_t length = output.length;
    output.length = 0;
    return write_all(fd, output.bytes, length);
}
