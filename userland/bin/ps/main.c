#include "common/owners.h"
#include "ps/process.h"

static const struct syntax syntax = {
    "[-aAefHjlLTw] [-C NAMES] [-g|-s SESSIONS] [-p PIDS] [-t TERMINALS] [-u|-U USERS] [-o COLUMNS] | [afjluwx]",
    "aAC:efFg:HjlLo:p:s:t:Tu::U:wx", "format:o pid:p ppid:P sid:s tty:t user:U forest=R no-headers=h no-heading=h"};

/* The options that were given without a dash, as BSD has them. */
static char bsd_letters[64];
static struct criterion {
    char letter;
    const char *value;
} *criteria;
static size_t criterion_count, process_count;
static struct process *processes;
static long own_terminal;
static bool has_bare_pids;

static bool has_bsd(char letter) {
    return strchr(bsd_letters, letter);
}

static void add_bsd(char letter) {
    if (!strchr("afhjluwx", letter))
        die_of_usage("unsupported option (BSD syntax)");
    if (!has_bsd(letter))
        bsd_letters[strlen(bsd_letters)] = letter;
    if (letter == 'w' || letter == 'h')
        flags[letter] = "";
}

static void add_criteria(char letter, const char *list) {
    for (char *rest = strdup(list); rest;) {
        const char *value = strsep(&rest, ", ");
        APPEND(criteria, criterion_count, (struct criterion){letter, value});
    }
}

static void read_options(int argc, char **argv) {
    for (int letter; (letter = next_option(argc, argv, &syntax));) {
        const char *list = optarg;
        if (letter == 'u' && !list && optind < argc && *argv[optind] != '-')
            list = argv[optind++];
        /* "-aux" and a bare "-u" are taken as BSD's. */
        if (letter == 'x' || (letter == 'u' && (!list || !list[strspn(list, "afwx")]))) {
            for (add_bsd(letter); list && *list; list++)
                add_bsd(*list);
        } else if (letter == 'o') {
            add_columns(list);
        } else if (list) {
            add_criteria(letter, list);
        }
    }
    for (int i = optind; i < argc; i++) {
        const char *word = argv[i];
        for (; isalpha(*word) && *word != 'o'; word++)
            add_bsd(*word);
        has_bare_pids |= isdigit(*word) != 0;
        if (*word == 'o' && i + 1 < argc)
            add_columns(flags['o'] = argv[++i]);
        else if (*word)
            add_criteria('p', word);
    }
}

static const char *usual_columns(void) {
    if (has_bsd('u'))
        return "user,pid,pcpu,pmem,vsz,rss,tname,stat,start_time,bsdtime,args";
    if (has_bsd('j'))
        return "ppid,pid,pgid,sid,tname,tpgid,stat,uid,bsdtime,args";
    if (has_bsd('l'))
        return "f,uid,pid,ppid,priority,ni,vsz,rss,wchan,stat,tname,bsdtime,args";
    if (*bsd_letters || has_bare_pids)
        return "pid,tname,stat,bsdtime,args";
    bool is_full = flags['f'] || flags['F'], is_long = flags['l'];
    return formatted("%s%spid,%s%s%s%s%s%s%s%stname,time,%s", is_long ? "f,s," : "",
                     is_full   ? "user=UID,"
                     : is_long ? "uid,"
                               : "",
                     flags['T'] ? "spid," : "", is_full || is_long ? "ppid," : "", flags['j'] ? "pgid,sid," : "",
                     flags['L'] ? "lwp," : "", is_full || is_long ? "c," : "", is_full && flags['L'] ? "nlwp," : "",
                     is_long ? "opri,ni,addr,sz,wchan," : "", is_full ? "stime," : "", is_full ? "cmd" : "ucmd");
}

static bool meets(const struct process *process, struct criterion criterion) {
    const char *value = criterion.value;
    switch (criterion.letter) {
    case 'C':
        return strncmp(process->name, value, 15) == 0;
    case 't':
        return strcmp(terminal_of(process), value + (strncmp(value, "/dev/", 5) == 0 ? 5 : 0)) == 0;
    case 'u':
    case 'U':
        return find_user(value, value) == (criterion.letter == 'u' ? process->user : process->real_user);
    default:
        if (!isdigit(*value))
            die_of_usage("process ID list syntax error");
        return atol(value) == process->fields[criterion.letter == 'p'   ? PID
                                              : criterion.letter == 'P' ? PARENT
                                                                        : SESSION];
    }
}

static bool is_selected(const struct process *process) {
    const long *fields = process->fields;
    bool is_own = process->user == geteuid(), takes_others = has_bsd('a') || flags['a'];
    for (size_t i = 0; i < criterion_count; i++)
        if (meets(process, criteria[i]))
            return true;
    if (flags['e'] || flags['A'] || (criterion_count && !takes_others && !has_bsd('x')))
        return flags['e'] || flags['A'];
    if (*bsd_letters)
        return (is_own || takes_others) && (fields[TERMINAL] || has_bsd('x'));
    return takes_others ? fields[TERMINAL] && fields[SESSION] != fields[PID]
                        : is_own && fields[TERMINAL] == own_terminal;
}

/* The first process from `index` on that is a child of `parent`. */
static size_t next_child(long parent, size_t index) {
    while (index < process_count && processes[index].fields[PARENT] != parent)
        index++;
    return index;
}

static void print_family(struct process *process, const char *stem) {
    long pid = process->fields[PID];
    print_row(process);
    if (process->thread != pid || (pid == 1 && !flags['H']))
        return;
    for (size_t i = next_child(pid, 0), next; i < process_count; i = next) {
        next = next_child(pid, i + 1);
        processes[i].indent = formatted("%s%s", stem, flags['H'] ? "  " : " \\_ ");
        print_family(&processes[i], formatted("%s%s", stem,
                                              flags['H']             ? "  "
                                              : next < process_count ? " |  "
                                                                     : "    "));
    }
}

static bool has_listed_parent(const struct process *process) {
    for (size_t i = 0; i < process_count; i++)
        if (processes[i].fields[PID] == process->fields[PARENT])
            return flags['H'] || process->fields[PARENT] != 1;
    return false;
}

int main(int argc, char **argv) {
    size_t total;
    read_options(argc, argv);
    if (!flags['o'])
        add_columns(usual_columns());
    processes = read_processes(flags['L'] || flags['T'], &total);
    for (size_t i = 0; i < total; i++)
        if (processes[i].fields[PID] == getpid())
            own_terminal = processes[i].fields[TERMINAL];
    for (size_t i = 0; i < total; i++)
        if (is_selected(&processes[i]))
            processes[process_count++] = processes[i];
    if (!flags['h'])
        print_row(NULL);
    bool is_tree = flags['H'] || flags['R'] || has_bsd('f');
    for (size_t i = 0; i < process_count; i++) {
        if (!is_tree)
            print_row(&processes[i]);
        else if (!has_listed_parent(&processes[i]))
            print_family(&processes[i], "");
    }
    return finish() || process_count == 0;
}
