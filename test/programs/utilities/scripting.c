// The utilities that scripts lean on.
#include "commands.h"

int main(void) {
    RUN("env echo a  b; env echo -n c; env echo -e 'd\\te\\0101\\x41\\cf'; env echo -x '\\n'",
        "env printf '%s-%5d|%-4x|%.2f|%c|%b|%%\\n' a 1 255 2.345 xyz 'p\\tq'; env printf '%s %s\\n' a b c",
        "env printf '%*d %o %d \\101\\u00e9\\n' 4 7 8 \"'A\"; env printf '%d\\n' 1x y; env printf %z",
        "touch f; t() { env test \"$@\"; printf $?; }; t; t a; t -f f; t -d f; t -s f; t ! -e g; t a = a; t 2 -lt 10",
        "t() { env [ \"$@\" ]; printf $?; }; t -z '' -a \\( 1 -ge 2 -o -w f \\); t ! ''; t -n; t a != a; t f -nt g",
        "env test a -eq 1; env [ a; env test a b c; env true; env false",
        "env -i A=1 B=2 env; A=1 env -u A printenv A; B=2 printenv B; env nothing; env ./f",
        "basename /a/b.c .c; basename /; basename -s .c a.c b/; dirname /a/b a / a/b//; basename; env pwd | wc -l",
        "expr 1 + 2 \\* 3; expr \\( 7 - 1 \\) / 4; expr 10 \\> 9",
        "expr abc : 'a\\(.\\)'; expr abc : '.*'; expr 0 \\| x",
        "expr length hello; expr substr hello 2 3; expr index hello l; expr 1 = 2; expr a + 1; expr 1 / 0",
        "date -ud @1700000000; date -d '2024-02-29 13:05' +%s; TZ=Asia/Tokyo date -Rd @0; date -Isec -d 2020-01-01",
        "date -d '2024-01-31 +1 month 2 days ago' '+%F %3N %:z'; date -d 'Mon Jan 1 10:00:00 UTC 2001' +%j.%-H",
        "TZ=PST8PDT date -d 2024-07-01T12:00:00Z; date -d nonsense; date -d 2023-02-30; date -z",
        "printf 'a \"b c\"\\nd\\n' | xargs -n2 echo; seq 2 | xargs -I% echo [%]",
        "printf 'x y\\0' | xargs -0t; : | xargs -r ls",
        "echo 1 | xargs false; echo $?; echo 1 | xargs nothing",
        "timeout 0.1 sleep 5; echo $?; timeout 5 sh -c 'exit 3'; echo $?; sleep 0.01 0.01s; sleep x",
        "nohup sh -c 'kill -HUP $$; echo alive'; nice -n 3 nice; tty; uname; uname -sm; which nothing",
        "[ \"$(id -u)\" = \"$(stat -c %u f)\" ] && [ \"$(id -G | cut -d' ' -f1)\" = \"$(id -g)\" ]",
        "env kill -l; env kill -l 9; env kill -l TERM; sleep 9 & env kill -s USR1 $!; wait $! 2>/dev/null");
}
