#include "account/database.h"
#include <errno.h>
#include <stdlib.h>
#include <string.h>

char *__next_field(char **rest) {
    char *field = *rest;
    *rest += strcspn(field, ":");
    if (**rest)
        *(*rest)++ = '\0';
    return field;
}

static int has_key(const char *line, const struct entry_key *key) {
    if (key->name)
        return strcspn(line, ":") == strlen(key->name) && strncmp(line, key->name, strlen(key->name)) == 0;
    const char *first_colon = strchr(line, ':'), *second_colon = first_colon ? strchr(first_colon + 1, ':') : NULL;
    return second_colon && strtoul(second_colon + 1, NULL, 10) == key->id;
}

/* After ERANGE the stream is back at the line that did not fit, for a second try with a larger buffer. */
static int scan(struct database *database, FILE *stream, const struct entry_key *key, void *entry, char *buffer,
                size_t size) {
    char *line = NULL;
    size_t room = 0;
    ssize_t length;
    int error = EINVAL;
    while (error == EINVAL && (length = getline(&line, &room, stream)) > 0) {
        line[strcspn(line, "\n")] = '\0';
        if (*line && *line != '#' && (!key || has_key(line, key)))
            error = strlen(line) < size ? database->parse(entry, strcpy(buffer, line), buffer + size) : ERANGE;
    }
    if (error == ERANGE)
        fseek(stream, -length, SEEK_CUR);
    free(line);
    return error == EINVAL ? ENOENT : error;
}

static int conclude(int error, void *entry, void *result) {
    *(void **)result = error ? NULL : entry;
    return error;
}

int __read_entry(struct database *database, FILE *stream, void *entry, char *buffer, size_t size, void *result) {
    return conclude(scan(database, stream, NULL, entry, buffer, size), entry, result);
}

int __next_entry(struct database *database, void *entry, char *buffer, size_t size, void *result) {
    if (!database->stream)
        database->stream = fopen(database->path, "re");
    if (!database->stream)
        return conclude(errno, entry, result);
    return __read_entry(database, database->stream, entry, buffer, size, result);
}

/* That there is no such entry is no error. */
int __find_entry(struct database *database, struct entry_key key, void *entry, char *buffer, size_t size,
                 void *result) {
    FILE *stream = fopen(database->path, "re");
    if (!stream)
        return conclude(errno, entry, result);
    int error = conclude(scan(database, stream, &key, entry, buffer, size), entry, result);
    fclose(stream);
    return error == ENOENT ? 0 : error;
}

void __note_lookup_error(int error) {
    if (error && error != ENOENT)
        errno = error;
}

void __close_database(struct database *database) {
    if (database->stream)
        fclose(database->stream);
    database->stream = NULL;
}
