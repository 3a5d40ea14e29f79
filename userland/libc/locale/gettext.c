/* The machine has no message catalogues, so every message is its own translation. */
#include <libintl.h>
#include <string.h>

char *gettext(const char *message) {
    return (char *)message;
}

char *dgettext(const char *domain, const char *message) {
    return gettext(message);
}

char *dcgettext(const char *domain, const char *message, int category) {
    return gettext(message);
}

char *ngettext(const char *singular, const char *plural, unsigned long count) {
    return gettext(count == 1 ? singular : plural);
}

char *dngettext(const char *domain, const char *singular, const char *plural, unsigned long count) {
    return ngettext(singular, plural, count);
}

char *dcngettext(const char *domain, const char *singular, const char *plural, unsigned long count, int category) {
    return ngettext(singular, plural, count);
}

static char *remember(char **setting, const char *value) {
    if (value)
        *setting = strdup(value);
    return *setting;
}

char *textdomain(const char *domain) {
    static char *current = "messages";
    return remember(&current, domain && !*domain ? "messages" : domain);
}

char *bindtextdomain(const char *domain, const char *directory) {
    static char *current = "/usr/share/locale";
    return domain && *domain ? remember(&current, directory) : NULL;
}

char *bind_textdomain_codeset(const char *domain, const char *codeset) {
    static char *current;
    return domain && *domain ? remember(&current, codeset) : NULL;
}
