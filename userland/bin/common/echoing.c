#include "common/echoing.h"

bool add_unescaped(struct text *result, const char *text) {
    add_bytes(result, "", 0);
    while (*text) {
        char byte = *text++;
        if (byte == '\\' && *text == 'c')
            return false;
        if (byte == '\\' && text[0] == '0' && text[1] >= '0' && text[1] <= '7')
            text++;
        add_byte(result, byte == '\\' ? read_escape(&text) : byte);
    }
    return true;
}
