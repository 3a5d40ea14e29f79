#pragma once

char *gettext(const char *message);
char *dgettext(const char *domain, const char *message);
char *dcgettext(const char *domain, const char *message, int category);
char *ngettext(const char *singular, const char *plural, unsigned long count);
char *dngettext(const char *domain, const char *singular, const char *plural, unsigned long count);
char *dcngettext(const char *domain, const char *singular, const char *plural, unsigned long count, int category);
char *textdomain(const char *domain);
char *bindtextdomain(const char *domain, const char *directory);
char *bind_textdomain_codeset(const char *domain, const char *codeset);
