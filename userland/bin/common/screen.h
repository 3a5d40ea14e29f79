#pragma once

struct screen_size {
    int rows, columns;
};

/* Of the terminal on stdout; else as LINES and COLUMNS say; else 24 by 80. */
struct screen_size screen_size(void);
/* The columns that a text takes. Colour sequences take none. */
int display_width(const char *text);
