#include "common/files.h"

int main(int argc, char **argv) {
    struct stat named, actual;
    read_flags(argc, argv, &(struct syntax){"[-LP]", "LP", "logical=L physical=P"});
    const char *path = flags['L'] ? getenv("PWD") : NULL;
    if (!path || *path != '/' || stat(path, &named) != 0 || stat(".", &actual) != 0 || !is_same_file(&named, &actual))
        path = getcwd(NULL, 0);
    if (!path)
        die("cannot find the working directory: %m");
    puts(path);
    return finish();
}
