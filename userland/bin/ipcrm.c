#include "common/tool.h"
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

static const struct syntax syntax = {
    "[-m|-q|-s ID | -M|-Q|-S KEY]... | -a | shm|msg|sem ID...",
    "am:M:q:Q:s:S:", "all=a shmem-id:m shmem-key:M queue-id:q queue-key:Q semaphore-id:s semaphore-key:S"};

static const char letters[] = "mqs";
static const char *const names[] = {"shm", "msg", "sem"};

static int remove_id(char letter, int id) {
    return letter == 'm'   ? shmctl(id, IPC_RMID, NULL)
           : letter == 'q' ? msgctl(id, IPC_RMID, NULL)
                           : semctl(id, 0, IPC_RMID);
}

/* A capital letter takes a key. */
static void remove_one(char letter, const char *text) {
    char *end;
    int id = strtoul(text, &end, isupper(letter) ? 0 : 10);
    if (*end || end == text)
        die("failed to parse argument: '%s'", text);
    if (isupper(letter) && id == IPC_PRIVATE)
        return complain("illegal key (%s)", text);
    if (isupper(letter))
        id = letter == 'M' ? shmget(id, 0, 0) : letter == 'Q' ? msgget(id, 0) : semget(id, 0, 0);
    if ((isupper(letter) && id < 0) || remove_id(tolower(letter), id) != 0)
        complain("%s %s (%s)", errno == EPERM || errno == EACCES ? "permission denied for" : "invalid",
                 isupper(letter) ? "key" : "id", text);
}

static void remove_all(int kind) {
    FILE *listing = open_input(formatted("/proc/sysvipc/%s", names[kind]), NULL);
    struct text line = {0};
    for (char id[16]; listing && read_line(listing, &line, '\n');)
        if (sscanf(line.bytes, "%*d %15s", id) == 1)
            remove_one(letters[kind], id);
}

int main(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));)
        if (letter != 'a')
            remove_one(letter, optarg);
    for (int kind = 0; kind < COUNT(names); kind++) {
        if (flags['a'])
            remove_all(kind);
        if (optind + 1 < argc && strcmp(argv[optind], names[kind]) == 0) {
            while (++optind < argc)
                remove_one(letters[kind], argv[optind]);
            if (exit_status == 0)
                puts("resource(s) deleted");
        }
    }
    if (optind < argc)
        die_of_usage("unknown argument: %s", argv[optind]);
    return finish();
}
