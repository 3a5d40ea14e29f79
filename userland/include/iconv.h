#pragma once

typedef unsigned long size_t;
typedef void *iconv_t;

iconv_t iconv_open(const char *to_encoding, const char *from_encoding);
size_t iconv(iconv_t converter, char **input, size_t *input_left, char **output, size_t *output_left);
int iconv_close(iconv_t converter);
