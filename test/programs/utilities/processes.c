// ps, and the headings of its usual formats.
#include "commands.h"

int main(void) {
    RUN("sleep 9 & p=$!; sleep 0.2; ps -o s,comm,ni,nlwp,args -p $p; ps -o comm= --ppid $$; kill $p",
        "for o in '' -f -l -j -Lf -lf u j l; do ps $o -p $$ | head -1 | tr -s ' '; done; ps $$ | head -1 | tr -s ' '",
        "ps aux | head -1 | tr -s ' '; ps -ef | grep -c \"^[^ ]* *$$ \"; ps -o comm=NAME -p 999999",
        "sh -c 'true & exec sleep 0.4' & sleep 0.2; ps -o s,args --ppid $!; wait");
}
