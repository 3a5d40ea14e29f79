/* Old ways of turning numbers into text. */
#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define MOST_DIGITS DBL_DECIMAL_DIG
#define TEXT_SIZE (DBL_MAX_10_EXP + MOST_DIGITS + 8)
#define BASE64_BITS 6
#define BASE64_LENGTH 6

static const char base64_digits[] = "./0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";

static int at_most_all(int digits) {
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

/* Takes the sign and the point out of a number that was printed with a sign. Returns its digits. */
static char *bare_digits(char *text, int *point, int *negative) {
    char *digits = text + 1;
    *point = strspn(digits, "0123456789");
    *negative = *point > 0 && *text == '-';
    if (digits[*point] == '.')
        memmove(digits + *point, digits + *point + 1, strlen(digits + *point));
    return *point == 0 && *text == '-' ? text : digits;
}

static int copy_out(char *buffer, size_t size, const char *digits) {
    return snprintf(buffer, size, "%s", digits) < size ? 0 : -1;
}

int ecvt_r(double value, int count, int *point, int *negative, char *buffer, size_t size) {
    char text[TEXT_SIZE];
    sprintf(text, "%+.*e", count > 0 ? at_most_all(count) - 1 : MOST_DIGITS, value);
    bool has_grown = fabs(atof(text)) > fabs(value);
    char *digits = bare_digits(text, point, negative), *exponent = strchr(digits, 'e');
    if (exponent) {
        *point += atoi(exponent + 1);
        // glibc gives one digit more when rounding has carried into a new place, as from 9.9 to 10.
        bool has_carried = count < MOST_DIGITS && has_grown && *digits == '1' && strspn(digits + 1, "0") == count - 1;
        strcpy(exponent, has_carried ? "0" : "");
    }
    return copy_out(buffer, size, count > 0 ? digits : "");
}

int fcvt_r(double value, int decimals, int *point, int *negative, char *buffer, size_t size) {
    char text[TEXT_SIZE];
    int dropped = 0;
    for (; dropped < -decimals && (value >= 10 || value <= -10); dropped++)
        value /= 10;
    char *end = text + sprintf(text, "%+.*f", decimals > 0 ? at_most_all(decimals) : 0, value);
    char *digits = bare_digits(text, point, negative);
    if (*point > 0) {
        memset(end, '0', dropped);
        end[dropped] = '\0';
        int zeros = value != 0 && decimals > 0 ? strspn(digits, "0") : 0;
        digits += zeros;
        *point += dropped - zeros;
    }
    return copy_out(buffer, size, digits);
}

char *ecvt(double value, int count, int *point, int *negative) {
    static char buffer[MOST_DIGITS + 1];
    ecvt_r(value, count, point, negative, buffer, sizeof buffer);
    return buffer;
}

char *fcvt(double value, int decimals, int *point, int *negative) {
    static char buffer[TEXT_SIZE];
    fcvt_r(value, decimals, point, negative, buffer, sizeof buffer);
    return buffer;
}

char *gcvt(double value, int count, char *buffer) {
    sprintf(buffer, "%.*g", at_most_all(count), value);
    return buffer;
}

int strfromd(char *buffer, size_t size, const char *format, double value) {
    return snprintf(buffer, size, format, value);
}

int strfromf(char *buffer, size_t size, const char *format, float value) {
    return snprintf(buffer, size, format, value);
}

char *l64a(long value) {
    static char text[BASE64_LENGTH + 1];
    char *end = text;
    for (unsigned int rest = value; rest != 0; rest >>= BASE64_BITS)
        *end++ = base64_digits[rest % (1 << BASE64_BITS)];
    *end = '\0';
    return text;
}

long a64l(const char *text) {
    unsigned int value = 0;
    const char *digit;
    for (int index = 0; index < BASE64_LENGTH && text[index] && (digit = strchr(base64_digits, text[index])); index++)
        value |= (unsigned int)(digit - base64_digits) << BASE64_BITS * index;
    return value;
}
