#include "account/database.h"
#include <errno.h>
#include <limits.h>
#include <pwd.h>
#include <string.h>
#include <unistd.h>

static int name_user(uid_t uid, char *buffer, size_t size) {
    struct passwd entry, *user;
    char line[ENTRY_BUFFER_SIZE];
    int error = getpwuid_r(uid, &entry, line, sizeof line, &user);
    if (!user)
        return errno = error ? error : ENOENT;
    if (strlen(user->pw_name) >= size)
        return errno = ERANGE;
    strcpy(buffer, user->pw_name);
    return 0;
}

/* Nobody logs in to this machine, so the real user stands for the one who did. */
int getlogin_r(char *buffer, size_t size) {
    return name_user(getuid(), buffer, size);
}

char *getlogin(void) {
    static char name[LOGIN_NAME_MAX];
    return getlogin_r(name, sizeof name) == 0 ? name : NULL;
}

char *cuserid(char *buffer) {
    static char name[L_cuserid];
    char *target = buffer ? buffer : name;
    *target = '\0';
    return name_user(geteuid(), target, L_cuserid) == 0 ? target : buffer;
}

static int parse_shell(void *entry, char *line, char *end) {
    return *line == '/' ? 0 : EINVAL;
}

static struct database shells = {"/etc/shells", parse_shell};

char *getusershell(void) {
    static char path[ENTRY_BUFFER_SIZE];
    char *result;
    __next_entry(&shells, path, path, sizeof path, &result);
    return result;
}

void setusershell(void) {
    __close_database(&shells);
}

void endusershell(void) {
    __close_database(&shells);
}
