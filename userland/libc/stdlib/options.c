#include <stdlib.h>
#include <string.h>

int getsubopt(char **options, char *const *tokens, char **value) {
    char *option = *options;
    if (!*option)
        return -1;
    size_t name_length = strcspn(option, ",=");
    char *end = strchrnul(option, ',');
    *options = *end ? end + 1 : end;
    *end = '\0';
    for (int index = 0; tokens[index]; index++) {
        if (strncmp(tokens[index], option, name_length) == 0 && tokens[index][name_length] == '\0') {
            *value = option[name_length] ? option + name_length + 1 : NULL;
            return index;
        }
    }
    *value = option;
    return -1;
}

int rpmatch(const char *response) {
    return *response == 'y' || *response == 'Y' ? 1 : *response == 'n' || *response == 'N' ? 0 : -1;
}
