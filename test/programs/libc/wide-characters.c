#define _GNU_SOURCE
#include <errno.h>
#include <langinfo.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <uchar.h>
#include <wchar.h>
#include <wctype.h>

static void conversions(void) {
    const char *texts[] = {"a",    "", "я", "中", "😀", "\xd1", "\x80", "\xc0\x80", "\xe0\x80\x80", "\xed\xa0\x80",
                           "\xd1z"};
    printf("%s %zu %x:", nl_langinfo(CODESET), MB_CUR_MAX, btowc(0xe9));
    for (int index = 0; index < 11; index++) {
        wchar_t wide = 1;
        size_t length = mbrtowc(&wide, texts[index], strlen(texts[index]) ?: 1, &(mbstate_t){0});
        printf(" %zd/%x", length, wide);
    }
    char bytes[16] = "";
    wchar_t wide[8];
    printf("\n%zd %zd %zd %d\n", mbstowcs(NULL, "мир!", 0), mbstowcs(wide, "мир!", 2), wcstombs(bytes, L"мир", 5),
           wctomb(bytes + 8, 0xd800));
    for (const wchar_t *at = L"aZ5_ \téЯяßΣ中，😀\u00a0\u2003\u0301\u0660€\x9f"; *at; at++)
        printf("%x: %d%d%d%d%d%d%d%d %x %x %d\n", *at, !!iswalpha(*at), !!iswupper(*at), !!iswlower(*at),
               !!iswdigit(*at), !!iswspace(*at), !!iswpunct(*at), !!iswprint(*at), !!iswctype(*at, wctype("cntrl")),
               towupper(*at), towctrans(*at, wctrans("tolower")), wcwidth(*at));
}

static void streams(void) {
    wchar_t line[32], *grown;
    size_t size;
    int number;
    FILE *stream = fopen("text", "w+");
    printf("%d", fwprintf(stream, L"%5ls|%-4s|%lc|%c %d\nещё", L"мир", "да", L'中', 'c', 12));
    printf(" %d %d\n", fwide(stream, 0), fprintf(stream, "narrow %d", 1));
    rewind(stream);
    printf("%ls", fgetws(line, 12, stream));
    ungetwc(L'ю', stream);
    printf("%lc", fgetwc(stream));
    printf(" %d", fwscanf(stream, L"%*ls %d %ls", &number, line));
    printf(" %d %ls %x\n", number, line, fgetwc(stream));
    printf("%d %d", wprintf(L"too late"), swprintf(line, 4, L"%d", 12345));
    printf(" %d %ls\n", swprintf(line, 32, L"%.2ls %.1f", L"абв", 2.25), line);
    stream = open_wmemstream(&grown, &size);
    fputws(L"память", stream);
    fclose(stream);
    printf("%zu %ls\n", size, grown);
}

int main(void) {
    puts(setlocale(LC_ALL, NULL));
    conversions();
    printf("%p %p\n", setlocale(LC_ALL, "Russian"), setlocale(LC_ALL, "zh_CN"));
    puts(setlocale(LC_CTYPE, "C.UTF-8"));
    char *saved = strdup(setlocale(LC_ALL, NULL));
    puts(setlocale(LC_ALL, "POSIX"));
    puts(setlocale(LC_ALL, saved));
    conversions();
    streams();
    locale_t previous = uselocale(newlocale(LC_ALL_MASK, "C", NULL));
    printf("%zu %d\n", MB_CUR_MAX, previous == LC_GLOBAL_LOCALE);
    freelocale(uselocale(previous));
    printf("%s %s %s [%s]\n", nl_langinfo(MON_3), nl_langinfo(D_T_FMT), localeconv()->decimal_point,
           localeconv()->grouping);

    wchar_t text[32] = L"один, два", *rest;
    printf("%zu %d %d %ls %ls %d\n", wcslen(text), wcscmp(L"а", L"я") < 0, wcscasecmp(L"Мир", L"мИР"),
           wcsstr(text, L"два"), wcsrchr(text, L'д'), wcswidth(L"a中", 9));
    for (wchar_t *token = wcstok(wcscat(text, L" три "), L", ", &rest); token; token = wcstok(NULL, L", ", &rest))
        printf("<%ls>", token);
    printf("%zu %ls\n", wcsftime(text, 32, L"год %Y %b", &(struct tm){.tm_year = 100}), text);
    char16_t units[2];
    char bytes[8] = "";
    mbstate_t state = {0};
    printf("%zd", mbrtoc16(units, "😀", 4, &state));
    printf(" %zd", mbrtoc16(units + 1, "", 1, &state));
    printf(" %zd", c16rtomb(bytes, units[0], &state));
    printf(" %zd %x %x %s\n", c16rtomb(bytes, units[1], &state), units[0], units[1], bytes);
}
