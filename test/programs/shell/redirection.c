/* Redirections, here-documents, scripts and the search for commands. */
#include "scripts.h"

static const char *const scripts[] = {
    "echo a >f; echo b >>f; cat <f; cat 3<f <&3; echo c 1<>f; cat f; >f; cat f",
    "{ echo out; echo err >&2; } 2>&1 >/dev/null | tr a-z A-Z; echo 2 >f; echo a2>f; cat "
    "f",
    "exec 3>g; echo one >&3; exec 3>&-; echo two >&3; echo $?; cat g",
    "echo a >&-; echo $?",
    "cat <missing; echo $?; echo >no/dir; echo $?; { echo x; } <missing; echo $?; : <miss"
    "ing; echo dead",
    "set -C; echo 1 >n; echo 2 >n; echo 3 >|n; echo 4 >/dev/null; cat n",
    "echo a >&x",
    "x=v; cat <<E; cat <<'E'; cat <<-\"E F\"\n$x $(echo c) $((1+1)) \\$x \\\" \"q\" 'r' a\\\nb\nE\n$x"
    " \\$\nE\n\t\ttab\n\tE F\necho end",
    "f() { cat <<E\n$1\nE\n}; f 1; f 2; echo \"$(cat <<E\nin\nE\n)\"; cat <<E | tr a-z A-Z\nup\nE",
    "x=0123456789; for i in 1 2 3 4 5 6 7 8 9 10 11 12 13; do x=$x$x; done; wc -c <<E\n$x\n"
    "E",
    "printf '1\\n2\\n' >f; while read l; do echo \"<$l>\"; done <f >g; cat g; f() { echo in; "
    "} >h; f; cat h",
    "echo 'echo $0 $# $1; nosuch' >s; sh s a b; ./s; echo $?; chmod +x s; ./s c; PATH=.:$"
    "PATH s d",
    "printf '#!/bin/sh -e\\necho $1\\nfalse\\necho dead' >s; chmod +x s; ./s arg; echo $?",
    "echo 'v=1; return 3; v=2' >lib; . ./lib; echo $? $v; . ./missing; echo dead",
    "echo 'echo from stdin $1' | sh -s one; sh -c 'echo $0 $1' name first; sh missing; ec"
    "ho $?; sh -z",
    "./missing; echo $?; /; echo $?; PATH=/nowhere ls; echo $?; ''; echo $?",
    "exec echo replaced; echo dead",
    "printf '\\177ELF\\0\\0' >b; chmod +x b; ./b",
    "exec nosuch; echo dead",
    "A=1 sh -c 'echo $A'; export B=2; unset B; sh -c 'echo [$B]'; set -a; C=3; sh -c 'ech"
    "o $C'",
    "yes | head -n 2; echo $?; exit 3 | exit 4; echo $?",
};

int main(void) {
    return run_scripts(scripts, sizeof scripts / sizeof *scripts);
}
