#pragma once

struct crypt_data {
    char output[384], setting[384], input[512], reserved[767], initialized, internal[30720];
};

char *crypt(const char *phrase, const char *salt);
char *crypt_r(const char *phrase, const char *salt, struct crypt_data *data);
