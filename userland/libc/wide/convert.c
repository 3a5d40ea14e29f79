/* Whole strings between wide and narrow, and the wide forms of functions that work on narrow text. */
#include <inttypes.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <wchar.h>
#include <wctype.h>

#define INVALID ((size_t)-1)
#define INCOMPLETE ((size_t)-2)

size_t mbsnrtowcs(wchar_t *destination, const char **source, size_t limit, size_t count, mbstate_t *state) {
    static mbstate_t own_state;
    state = state ?: &own_state;
    mbstate_t progress = *state;
    const char *next = *source;
    size_t done = 0;
    while (next && limit > 0 && (!destination || done < count)) {
        size_t length = mbrtowc(destination ? destination + done : NULL, next, limit, &progress);
        if (length == INVALID) {
            done = INVALID;
            break;
        }
        done += length != 0 && length != INCOMPLETE;
        length = length == INCOMPLETE ? limit : length;
        next = length == 0 ? NULL : next + length;
        limit -= length;
    }
    if (destination) {
        *source = next;
        *state = progress;
    }
    return done;
}

size_t wcsnrtombs(char *destination, const wchar_t **source, size_t limit, size_t size, mbstate_t *state) {
    const wchar_t *next = *source;
    size_t done = 0;
    for (; next && limit > 0 && (!destination || done < size); limit--) {
        char bytes[MB_LEN_MAX];
        size_t length = wcrtomb(bytes, *next, state);
        if (length == INVALID)
            done = INVALID;
        if (length == INVALID || (destination && length > size - done))
            break;
        if (destination)
            memcpy(destination + done, bytes, length);
        done += *next ? length : 0;
        next = *next ? next + 1 : NULL;
    }
    if (destination)
        *source = next;
    return done;
}

size_t mbsrtowcs(wchar_t *destination, const char **source, size_t count, mbstate_t *state) {
    return mbsnrtowcs(destination, source, SIZE_MAX, count, state);
}

size_t wcsrtombs(char *destination, const wchar_t **source, size_t size, mbstate_t *state) {
    return wcsnrtombs(destination, source, SIZE_MAX, size, state);
}

size_t mbstowcs(wchar_t *destination, const char *source, size_t count) {
    return mbsrtowcs(destination, &source, count, &(mbstate_t){0});
}

size_t wcstombs(char *destination, const wchar_t *source, size_t size) {
    return wcsrtombs(destination, &source, size, NULL);
}

/* Spaces, then as much ASCII as follows without a space. */
static size_t numeral_length(const wchar_t *text) {
    size_t length = 0;
    while (iswspace(text[length]))
        length++;
    while (text[length] > ' ' && text[length] <= CHAR_MAX)
        length++;
    return length;
}

static void narrow(char *numeral, const wchar_t *text, size_t length) {
    for (size_t index = 0; index < length; index++)
        numeral[index] = text[index] > CHAR_MAX ? ' ' : text[index];
    numeral[length] = '\0';
}

#define RETURN_PARSED(parse, ...)                                                                                      \
    char numeral[numeral_length(text) + 1], *numeral_end = numeral;                                                    \
    narrow(numeral, text, sizeof numeral - 1);                                                                         \
    __typeof__(parse(numeral, NULL __VA_OPT__(, ) __VA_ARGS__)) value =                                                \
        parse(numeral, &numeral_end __VA_OPT__(, ) __VA_ARGS__);                                                       \
    if (end)                                                                                                           \
        *end = (wchar_t *)text + (numeral_end - numeral);                                                              \
    return value

long wcstol(const wchar_t *text, wchar_t **end, int base) {
    RETURN_PARSED(strtol, base);
}

unsigned long wcstoul(const wchar_t *text, wchar_t **end, int base) {
    RETURN_PARSED(strtoul, base);
}

double wcstod(const wchar_t *text, wchar_t **end) {
    RETURN_PARSED(strtod);
}

float wcstof(const wchar_t *text, wchar_t **end) {
    RETURN_PARSED(strtof);
}

long double wcstold(const wchar_t *text, wchar_t **end) {
    return wcstod(text, end);
}

long long wcstoll(const wchar_t *text, wchar_t **end, int base) {
    return wcstol(text, end, base);
}

unsigned long long wcstoull(const wchar_t *text, wchar_t **end, int base) {
    return wcstoul(text, end, base);
}

intmax_t wcstoimax(const wchar_t *text, wchar_t **end, int base) {
    return wcstol(text, end, base);
}

uintmax_t wcstoumax(const wchar_t *text, wchar_t **end, int base) {
    return wcstoul(text, end, base);
}

/* Each conversion goes through strftime by itself, so the text around it needs no encoding. */
size_t wcsftime(wchar_t *buffer, size_t size, const wchar_t *format, const struct tm *time) {
    size_t done = 0;
    while (*format && done < size) {
        if (*format != '%' || !format[1]) {
            buffer[done++] = *format++;
            continue;
        }
        size_t length = 1 + wcsspn(format + 1, L"_-^#0123456789EO");
        length += format[length] != '\0';
        char conversion[length + 1], text[NAME_MAX + 1];
        narrow(conversion, format, length);
        format += length;
        length = strftime(text, sizeof text, conversion, time);
        for (size_t index = 0; index < length && done < size; index++)
            buffer[done++] = (unsigned char)text[index];
    }
    if (done == size)
        return 0;
    buffer[done] = '\0';
    return done;
}
