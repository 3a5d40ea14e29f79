/* The builtins, with their messages and statuses. */
#include "scripts.h"

static const char *const scripts[] = {
    "echo -n a; echo 'b\\tc\\0101\\\\' -n; echo -e x; echo 'stop\\chere'; echo",
    "printf '%s-%5s|%-3s|%.2s|%c|%%\\n' a b c def ghi; printf '%d %03d %x %o %+d %u\\n' 1 2"
    " 255 8 \"'A\" -1; printf '%s,' a b c; printf '\\101\\n'",
    "printf '%*d|%.*f|%e|%b|%5b|\\n' 4 7 2 3.14159 10 'a\\nb' c; printf '%d %d %s|\\n' 12x y"
    "; echo $?; printf '%z'; printf",
    "t() { test \"$@\"; printf $?; }; t; t ''; t a; t -n; t ! a; t -z ''; t a = a; t a != a"
    "; t 1 -lt 2; t 2 -le 2; t 3 -ne 3; t 3 -ge 4; t 4 -gt 3; t ' 1' -eq 1",
    "t() { test \"$@\"; printf $?; }; t a -a ''; t a -o ''; t ! a = b; t \\( a \\); t \\( a = "
    "b -o 1 -eq 1 \\) -a x; t = = =; t ! = !; t a \\< b; t ! ! a; t ! '' -o a",
    "t() { test \"$@\"; printf $?; }; : >e; echo >f; ln -s f l; t -e e; t -s e; t -s f; t -"
    "f l; t -h l; t -d .; t -x f; t -w f; t -p f; t -c /dev/null; t f -ef l; t -t 0; t -O"
    " f",
    "[ a; echo $?; [ a -eq 1 ]; echo $?; [ a b ]; [ a == a ]; [ 1 -eq ]; [ $u = a ]; [ a "
    "b c d ]; [ \\( a = a ]",
    "echo ' a  b  c  d ' | { read x y z; echo \"[$x][$y][$z]\"; }; echo a | { read x y; ech"
    "o \"[$x][$y]\"; }; printf 'part' | { read x; echo $? $x; }",
    "printf '%s\\n' 'a\\ b c\\' d 'e\\f' | { read x y; read -r z; printf '[%s]' \"$x\" \"$y\" \"$z"
    "\"; }; read",
    "for l in a:b:c a::c a:b: :a 'a : b'; do echo \"$l\" | { IFS=': ' read x y; echo \"[$x]["
    "$y]\"; }; done; echo ' a ' | { IFS= read x; echo \"[$x]\"; }",
    "set -- -a -bval -cb v2 -z -- -a; while getopts ab:c o; do echo \"$o [$OPTARG] $OPTIND"
    "\"; done; shift $((OPTIND-1)); echo \"$@\"",
    "while getopts :a: o -x -a; do echo \"$o $OPTARG\"; done; OPTIND=1; getopts a: o -a; ec"
    "ho $o",
    "set -- a b c; shift; echo $*; shift 2; echo $#; shift; echo dead",
    "readonly r=1; readonly -p; (r=2); (unset r); export r; e=\"it's\"; export e; export -p"
    " | grep ' [er]='; set | grep '^e='; export 1a",
    "local x",
    "alias hi='echo hello' e='echo ' w=world ls='ls -d'\nhi there; e w; ls /; alias hi; ty"
    "pe hi; unalias hi\nhi; alias hi; unalias hi",
    "f() { :; }; type f cd exit if nosuch; echo $?; command -v f cd; command -v nosuch; e"
    "cho $?; command -V cd; command f; echo() { :; }; command echo real",
    "cd /; cd tmp/../dev/.; pwd; cd -; echo $OLDPWD; cd nosuch; echo $?; HOME=/tmp; cd; e"
    "cho $PWD; CDPATH=/nowhere:/usr; cd include",
    "mkdir -p a/b; ln -s a/b k; top=$PWD; cd k; echo ${PWD#$top}; p=$(pwd -P); echo ${p##"
    "*/}; cd ..; echo \"[${PWD#$top}]\"",
    "umask 027; umask; umask -S; umask u=rw,go+r; umask; umask 8",
    "ulimit -n 50; ulimit -n; ulimit -S -n 20; ulimit -Hn; ulimit -Sn; ulimit -n 60; ulim"
    "it -f 1; ulimit; ulimit -n x",
    "kill -l 9; kill -l 143; kill -l | head -n 4; kill -0 $$; echo $?; kill 4000000; kill"
    " -s NOPE 1; kill %3; kill x",
    "set -o nounset; set -f; echo $-; set +o | grep -e nounset -e xtrace; set -o nosuch",
};

int main(void) {
    return run_scripts(scripts, sizeof scripts / sizeof *scripts);
}
