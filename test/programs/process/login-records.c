#include "show.h"
#include <utmp.h>

int main(void) {
    SHOW(sizeof(struct utmp));
    write_file("logins", "", 0644);
    utmpname("logins");
    const struct utmp records[] = {{USER_PROCESS, 10, "pts/1", "1", "alice"},
                                   {USER_PROCESS, 11, "pts/2", "2", "bob"},
                                   {DEAD_PROCESS, 10, "pts/1", "1"}};
    for (int index = 0; index < 3; index++) {
        setutent();
        SHOW(pututline(&records[index]) != NULL);
    }
    setutent();
    for (struct utmp *record; (record = getutent());)
        printf("%d %s %s\n", record->ut_type, record->ut_line, record->ut_user);
    setutent();
    SHOW(getutline(&records[1])->ut_pid);
    setutent();
    SHOW(getutline(&records[0]) == NULL);
    endutent();
}
