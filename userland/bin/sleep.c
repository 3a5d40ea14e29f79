#include "common/tool.h"
#include <time.h>

int main(int argc, char **argv) {
    read_flags(argc, argv, &(struct syntax){"NUMBER[smhd]..."});
    require_operands(argc, argv, 1, INT_MAX);
    double seconds = 0;
    for (int i = optind; i < argc; i++) {
        if (parse_duration(argv[i]) < 0)
            die_of_usage("invalid time interval %s", cited(argv[i]));
        seconds += parse_duration(argv[i]);
    }
    while (seconds > INT_MAX)
        pause();
    struct timespec duration = {seconds, (seconds - (long)seconds) * 1e9};
    while (nanosleep(&duration, &duration) != 0 && errno == EINTR)
        continue;
    return 0;
}
