#include "common/dates.h"
#include "common/files.h"
#include <sys/msg.h>
#include <sys/sem.h>
#include <sys/shm.h>

static const struct syntax syntax = {"[-amqs] [-c | -p | -t | -i ID]",
                                     "acmpqsti:", "all=a shmems=m queues=q semaphores=s creator=c pid=p time=t id:i"};

/* In a row, "%12o" is a width and a column of /proc/sysvipc by its letter (see `columns`). A modifier before the
 * letter shows it otherwise: '@' as a user, '&' as a group, '<' as a short time, '>' as a long one, '=' to the right.
 */
struct view {
    const char *title, *heading, *row;
};

static const struct kind {
    char letter;
    const char *file;
    const char *columns; /* key, id, permissions, ..., uid, gid, cuid, cgid, three or two times */
    struct view views[4];
    const char *details;
} kinds[] = {
    {'q',
     "msg",
     "kipbnsrugUGxyz",
     {{"Message Queues", "key        msqid      owner      perms      used-bytes   messages    ",
       "%k %10i %10@u %10p %12b %12n"},
      {"Message Queues Creators/Owners", "msqid      perms      cuid       cgid       uid        gid       ",
       "%10i %10p %10@U %10&G %10@u %10&g"},
      {"Message Queues PIDs", "msqid      owner      lspid      lrpid     ", "%8i %10@u%10=s%10=r"},
      {"Message Queues Send/Recv/Change Times",
       "msqid    owner      send                 recv                 change              ",
       "%8i %10@u %20<x %20<y %20<z"}},
     "Message Queue msqid=%i\nuid=%u\tgid=%g\tcuid=%U\tcgid=%G\tmode=0%p\ncbytes=%b\tqbytes=%q\tqnum=%n\tlspid=%s\t"
     "lrpid=%r\nsend_time=%26>x\nrcv_time=%26>y\nchange_time=%26>z"},
    {'m',
     "shm",
     "kipbclnugUGxyz",
     {{"Shared Memory Segments", "key        shmid      owner      perms      bytes      nattch     status      ",
       "%k %10i %10@u %10p %10b %10n %6d %6L"},
      {"Shared Memory Segment Creators/Owners", "shmid      perms      cuid       cgid       uid        gid       ",
       "%10i %10p %10@U %10&G %10@u %10&g"},
      {"Shared Memory Creator/Last-op PIDs", "shmid      owner      cpid       lpid      ", "%10i %10@u %10c %10l"},
      {"Shared Memory Attach/Detach/Change Times",
       "shmid      owner      attached             detached             changed             ",
       "%10i %10@u %20<x %20<y %20<z"}},
     "Shared memory Segment shmid=%i\nuid=%u\tgid=%g\tcuid=%U\tcgid=%G\nmode=0%p\taccess_perms=0%p\nbytes=%b\tlpid=%l\t"
     "cpid=%c\tnattch=%n\natt_time=%26>x\ndet_time=%26>y\nchange_time=%26>z"},
    {'s',
     "sem",
     "kipnugUGxz",
     {{"Semaphore Arrays", "key        semid      owner      perms      nsems     ", "%k %10i %10@u %10p %10n"},
      {"Semaphore Arrays Creators/Owners", "semid      perms      cuid       cgid       uid        gid       ",
       "%10i %10p %10@U %10&G %10@u %10&g"},
      {NULL},
      {"Semaphore Operation/Change Times", "semid    owner      last-op                    last-changed              ",
       "%8i %10@u %26>x %26>z"}},
     "Semaphore Array semid=%i\nuid=%u\t gid=%g\t cuid=%U\t cgid=%G\nmode=0%p, access_perms=0%p\nnsems = %n\n"
     "otime = %26>x\nctime = %26>z\nsemnum     value      ncount     zcount     pid       "},
};

/* The fields of the object at hand, by letter. */
static long fields[128];

static bool read_object(FILE *listing, const struct kind *kind) {
    static struct text line;
    if (!read_line(listing, &line, '\n'))
        return false;
    char *rest = line.bytes;
    for (const char *letter = kind->columns; *letter; letter++)
        fields[*letter] = strtol(rest, &rest, *letter == 'p' ? 8 : 10);
    return true;
}

static const char *text_of(char modifier, char letter) {
    struct msqid_ds queue;
    long value = fields[letter];
    if (modifier == '@' || modifier == '&')
        return modifier == '@' ? user_name(value) : group_name(value);
    if (modifier == '<' || modifier == '>')
        return value ? format_date(modifier == '<' ? "%b %e %T" : "%c", (struct timespec){value}) : "Not set";
    switch (letter) {
    case 'k':
        return formatted("0x%08x", (unsigned)value);
    case 'p':
        return formatted("%lo", value & ACCESSPERMS);
    case 'd':
        return fields['p'] & SHM_DEST ? "dest" : "";
    case 'L':
        return fields['p'] & SHM_LOCKED ? "locked" : "";
    case 'q':
        return msgctl(fields['i'], IPC_STAT, &queue) == 0 ? formatted("%lu", queue.msg_qbytes) : "?";
    default:
        return formatted("%ld", value);
    }
}

static void print_row(const char *format) {
    while (*format) {
        if (*format++ != '%') {
            putchar(format[-1]);
            continue;
        }
        int width = strtol(format, (char **)&format, 10);
        char modifier = ispunct(*format) ? *format++ : '\0';
        printf(modifier == '=' ? "%*s" : "%-*s", width, text_of(modifier, *format++));
    }
    putchar('\n');
}

static void print_details(FILE *listing, const struct kind *kind) {
    int id = parse_count(flags['i'], "failed to parse id argument");
    do {
        if (!read_object(listing, kind))
            die("id %d not found", id);
    } while (fields['i'] != id);
    print_row(kind->details);
    for (int i = 0; kind->letter == 's' && i < fields['n']; i++)
        printf("%-10d %-10d %-10d %-10d %-10d\n", i, semctl(id, i, GETVAL), semctl(id, i, GETNCNT),
               semctl(id, i, GETZCNT), semctl(id, i, GETPID));
}

static void print_kind(const struct kind *kind) {
    const struct view *view = &kind->views[flags['c'] ? 1 : flags['p'] ? 2 : flags['t'] ? 3 : 0];
    FILE *listing = open_input(formatted("/proc/sysvipc/%s", kind->file), NULL);
    if (!listing || !read_object(listing, kind)) /* the first line is a heading */
        return;
    if (flags['i']) {
        print_details(listing, kind);
    } else if (view->title) {
        printf("------ %s --------\n%s\n", view->title, view->heading);
        while (read_object(listing, kind))
            print_row(view->row);
    }
    putchar('\n');
}

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    bool shows_all = flags['a'] || !(flags['q'] || flags['m'] || flags['s']);
    if (flags['i'] && shows_all)
        die("when using an ID, a single resource must be specified");
    putchar('\n');
    for (int i = 0; i < COUNT(kinds); i++)
        if (shows_all || flags[kinds[i].letter])
            print_kind(&kinds[i]);
    return finish();
}
