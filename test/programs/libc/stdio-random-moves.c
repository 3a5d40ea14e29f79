/* Random reads, writes and seeks. The descriptor's own offset shows what the buffer did underneath. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

int main(void) {
    static char bytes[12000];
    const char *modes[] = {"w+", "r+", "a+", "r", "a"};
    for (int run = 0; run < 20; run++) {
        FILE *stream = fopen("data", modes[run % 5]);
        int was_writing = 0, can_read = run % 5 != 4, can_write = run % 5 != 3;
        unsigned int results = 0, offsets = 0;
        if (run >= 10)
            setvbuf(stream, NULL, run < 15 ? _IOLBF : _IONBF, 0);
        for (int step = 0; step < 150; step++) {
            int action = rand() % 10, size = rand() % (rand() % 4 ? 50 : sizeof bytes);
            int writes = action < 3, reads = action >= 3 && action < 7;
            long result = 0;
            if ((writes && !can_write) || (reads && !can_read))
                continue;
            if ((writes && !was_writing) || (reads && was_writing))
                fseek(stream, 0, SEEK_CUR);
            was_writing = writes || (was_writing && !reads);
            for (int index = 0; writes && index < size; index++)
                bytes[index] = (index + step) % 61 == 0 ? '\n' : 'a' + (index + step) % 26;
            if (action < 2)
                result = fwrite(bytes, 1, size, stream);
            else if (action == 2)
                result = fprintf(stream, "%d\n", size);
            else if (action == 3)
                result = fread(bytes, 1, size, stream), result += result ? bytes[result - 1] : 0;
            else if (action == 4)
                result = fgets(bytes, 100, stream) ? strlen(bytes) : -1;
            else if (action == 5)
                result = fgetc(stream);
            else if (action == 6)
                result = ungetc(fgetc(stream), stream);
            else if (action == 7)
                result = fflush(stream);
            else
                result = fseek(stream, size % 3 ? size : -size, rand() % 3);
            results = (results * 31 + result) * 31 + ftell(stream) + feof(stream);
            offsets = offsets * 31 + lseek(fileno(stream), 0, SEEK_CUR);
        }
        printf("%s %x %x %d\n", modes[run % 5], results, offsets, fclose(stream));
    }
}
