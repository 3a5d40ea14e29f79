#include "internal/stream.h"

static FILE standard_input = {.flags = STREAM_NO_WRITES, .fd = 0, .offset = UNKNOWN_OFFSET};
static FILE standard_output = {.flags = STREAM_NO_READS, .fd = 1, .offset = UNKNOWN_OFFSET, .next = &standard_input};
static FILE standard_error = {
    .flags = STREAM_NO_READS | STREAM_UNBUFFERED, .fd = 2, .offset = UNKNOWN_OFFSET, .next = &standard_output};

FILE *stdin = &standard_input;
FILE *stdout = &standard_output;
FILE *stderr = &standard_error;

FILE *_IO_list_all = &standard_error;
struct __recursive_lock __open_streams_lock;

bool __is_standard_stream(FILE *stream) {
    return stream == &standard_input || stream == &standard_output || stream == &standard_error;
}
