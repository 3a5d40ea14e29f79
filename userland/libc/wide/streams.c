/* A wide stream keeps bytes in its buffer like any other, and converts each character as it passes. */
#include "internal/format.h"
#include "internal/syscall.h"
#include "stdio/scan.h"
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#define SCRATCH_LENGTH 512

int fwide(FILE *stream, int mode) {
    LOCK_STREAM(stream);
    if (stream->orientation == NOT_ORIENTED && mode != 0)
        stream->orientation = mode > 0 ? WIDE_ORIENTED : BYTE_ORIENTED;
    UNLOCK_STREAM(stream);
    return stream->orientation;
}

/* A character that the locale lacks becomes a question mark, but glibc spells Russian out in Latin letters. */
static const char *stand_in(wchar_t wide) {
    static const char russian[][4] = {"A",  "B",  "V",  "G",  "D",  "E",   "ZH", "Z",  "I", "J",  "K",  "L",  "M",
                                      "N",  "O",  "P",  "R",  "S",  "T",   "U",  "F",  "X", "CZ", "CH", "SH", "SHH",
                                      "A`", "Y`", "`",  "E`", "YU", "YA",  "a",  "b",  "v", "g",  "d",  "e",  "zh",
                                      "z",  "i",  "j",  "k",  "l",  "m",   "n",  "o",  "p", "r",  "s",  "t",  "u",
                                      "f",  "x",  "cz", "ch", "sh", "shh", "``", "y`", "`", "e`", "yu", "ya"};
    if (wide >= L'А' && wide <= L'я')
        return russian[wide - L'А'];
    return wide == L'Ё' ? "YO" : wide == L'ё' ? "yo" : "?";
}

static size_t encode(char *bytes, wchar_t wide) {
    int saved_errno = errno;
    size_t length = wcrtomb(bytes, wide, NULL);
    errno = saved_errno;
    return length != (size_t)-1 ? length : stpcpy(bytes, stand_in(wide)) - bytes;
}

static bool write_wide(FILE *stream, const wchar_t *text, size_t count) {
    char bytes[SCRATCH_LENGTH + MB_LEN_MAX];
    if (!ORIENT(stream, WIDE_ORIENTED))
        return false;
    if (stream->flags & STREAM_HOLDS_WIDE)
        return __stream_write(stream, (const char *)text, count * sizeof *text) == count * sizeof *text;
    while (count > 0) {
        size_t length = 0;
        for (; count > 0 && length < SCRATCH_LENGTH; count--)
            length += encode(bytes + length, *text++);
        if (__stream_write(stream, bytes, length) < length)
            return false;
    }
    return true;
}

wint_t fputwc(wchar_t wide, FILE *stream) {
    return LOCKED(stream, write_wide(stream, &wide, 1)) ? wide : WEOF;
}

wint_t putwchar(wchar_t wide) {
    return fputwc(wide, stdout);
}

int fputws(const wchar_t *text, FILE *stream) {
    return LOCKED(stream, write_wide(stream, text, wcslen(text))) ? 1 : -1;
}

static wint_t read_wide(FILE *stream) {
    mbstate_t state = {0};
    wchar_t wide;
    if (!ORIENT(stream, WIDE_ORIENTED))
        return WEOF;
    while (__stream_fill(stream)) {
        size_t length = mbrtowc(&wide, stream->read_next, 1, &state);
        if (length == (size_t)-1)
            return __stream_fail(stream, EILSEQ);
        stream->read_next++;
        if (length != (size_t)-2)
            return wide;
    }
    return WEOF;
}

wint_t fgetwc(FILE *stream) {
    return LOCKED(stream, read_wide(stream));
}

wint_t getwchar(void) {
    return fgetwc(stdin);
}

static wint_t unread_wide(FILE *stream, wint_t wide) {
    char bytes[MB_LEN_MAX];
    if (wide == WEOF || !ORIENT(stream, WIDE_ORIENTED))
        return WEOF;
    for (size_t left = encode(bytes, wide); left > 0;)
        if (__stream_unget(stream, bytes[--left]) == EOF)
            return WEOF;
    return wide;
}

wint_t ungetwc(wint_t wide, FILE *stream) {
    return LOCKED(stream, unread_wide(stream, wide));
}

wchar_t *fgetws(wchar_t *buffer, int count, FILE *stream) {
    int length = 0;
    wint_t wide = 0;
    LOCK_STREAM(stream);
    while (length < count - 1 && wide != '\n' && (wide = read_wide(stream)) != WEOF)
        buffer[length++] = wide;
    UNLOCK_STREAM(stream);
    if (count <= 0 || (length == 0 && wide == WEOF))
        return NULL;
    buffer[length] = '\0';
    return buffer;
}

static int format_wide(wchar_t *buffer, size_t capacity, const wchar_t *format, va_list arguments, int options) {
    int result =
        __host_format(buffer, capacity, format, arguments, errno, LOCALE_OPTIONS | FORMAT_WIDE | options, NULL);
    return result < 0 ? __fail(-result) : result;
}

int vswprintf(wchar_t *buffer, size_t count, const wchar_t *format, va_list arguments) {
    int length = count > 0 ? format_wide(buffer, count - 1, format, arguments, FORMAT_TERMINATED) : -1;
    return length < count ? length : -1;
}

int vfwprintf(FILE *stream, const wchar_t *format, va_list arguments) {
    wchar_t scratch[SCRATCH_LENGTH], *text = scratch;
    int length = format_wide(text, SCRATCH_LENGTH, format, arguments, 0);
    if (length > SCRATCH_LENGTH) {
        text = malloc(length * sizeof *text);
        if (text)
            format_wide(text, length, format, arguments, 0);
    }
    bool is_written = text && length >= 0 && LOCKED(stream, write_wide(stream, text, length));
    if (text != scratch)
        free(text);
    return is_written ? length : -1;
}

int vwprintf(const wchar_t *format, va_list arguments) {
    return vfwprintf(stdout, format, arguments);
}

int swprintf(wchar_t *buffer, size_t count, const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vswprintf(buffer, count, format, arguments));
}

int fwprintf(FILE *stream, const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfwprintf(stream, format, arguments));
}

int wprintf(const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfwprintf(stdout, format, arguments));
}

static int next_from_stream(struct scanner *scanner) {
    return read_wide(scanner->stream);
}

static int next_from_text(struct scanner *scanner) {
    return *scanner->wide_text ? *scanner->wide_text++ : EOF;
}

int vfwscanf(FILE *stream, const wchar_t *format, va_list arguments) {
    struct scanner scanner = {.stream = stream, .next_wide = next_from_stream, .format = (const char *)format};
    LOCK_STREAM(stream);
    int result = __scan(&scanner, arguments);
    if (scanner.has_lookahead)
        unread_wide(stream, scanner.lookahead);
    UNLOCK_STREAM(stream);
    return result;
}

int vswscanf(const wchar_t *text, const wchar_t *format, va_list arguments) {
    struct scanner scanner = {.wide_text = text, .next_wide = next_from_text, .format = (const char *)format};
    return __scan(&scanner, arguments);
}

int vwscanf(const wchar_t *format, va_list arguments) {
    return vfwscanf(stdin, format, arguments);
}

int swscanf(const wchar_t *text, const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vswscanf(text, format, arguments));
}

int fwscanf(FILE *stream, const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfwscanf(stream, format, arguments));
}

int wscanf(const wchar_t *format, ...) {
    RETURN_WITH_ARGUMENTS(format, vfwscanf(stdin, format, arguments));
}

ALIAS(getwc, fgetwc);
ALIAS(putwc, fputwc);
