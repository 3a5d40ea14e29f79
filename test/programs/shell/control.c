/* Lists, compound commands, functions, traps, set -e and syntax errors. */
#include "scripts.h"

static const char *const scripts[] = {
    "true && echo a || echo b; false && echo c || echo d; ! true; echo $?; ! false | fals"
    "e; echo $?",
    "if false; then echo 1; elif true; then echo 2; else echo 3; fi; if false; then :; fi"
    "; echo $?",
    "i=0; while [ $i -lt 3 ]; do echo $i; i=$((i+1)); done; until true; do :; done; echo "
    "$?",
    "for a in 1 2 3; do for b in x y z; do [ $b = y ] && continue 2; [ $a = 3 ] && break "
    "2; echo $a$b; done; done",
    "set -- p q; for a; do echo $a; done; for a do echo $a; done; for a in; do echo no; d"
    "one; for do in do done\ndo echo $do; done",
    "for w in abc a.c 'x y' '*' ''; do case $w in a?c|zz) echo one;; (\"x y\") echo two;; \\"
    "*) echo star;; '') ;; *) echo other; esac; done",
    "case a in esac; case x in\nx)\necho x\n;;\nesac",
    "f() { echo $# $1; set -- z; return 3; }; set -- k; f a b; echo $? $1",
    "f() { local x=in; g; }; g() { echo $x; x=changed; }; x=out; f; echo $x",
    "fact() { if [ $1 -le 1 ]; then echo 1; else echo $(($1 * $(fact $(($1 - 1))))); fi; "
    "}; fact 6",
    "f() { f() { echo new; }; echo old; }; f; f; unset -f f; f",
    "f() { for i in 1 2; do while :; do return 4; done; done; }; f; echo $?; g() (exit 2)"
    "; g; echo $?",
    "f() { f; }; f",
    "x=1; (x=2; exit 3); echo $? $x; { x=4; }; echo $x; x=5 | :; echo $x",
    "f() { echo $x; }; x=tmp f; echo \"[$x]\"; y=kept :; echo $y; z=gone true; echo \"[$z]\"",
    "set -e; false || true; ! true; false && true; if false; then :; fi; f() { false; ech"
    "o in; }; f || :; echo alive; false; echo dead",
    "set -e; (false; echo dead); echo dead",
    "set -e; x=$(false); echo dead",
    "set -x; a=1 echo \"b c\" 2>/dev/null; x=$((1+1)); set +x; echo $-",
    "trap 'echo bye $?' EXIT; (echo sub); exit 3",
    "trap 'echo got' USR1 TERM; kill -USR1 $$; echo $?; trap; trap - USR1; trap '' 15; ki"
    "ll $$; trap; trap x NOPE",
    "trap 'exit' 0; false",
    "trap 'echo int; exit 9' INT; kill -s INT $$; echo unreached",
    "(trap 'echo leaving' EXIT; /bin/true); echo after",
    "trap 'echo woke' USR1; sleep 5 & p=$!; (sleep 0.1; kill -USR1 $$) & wait $p; echo $?"
    "; kill $p",
    "(exit 3) & wait $!; echo $?; wait 99999; echo $?; (exit 4) & wait; echo $?; (exit 5)"
    " & wait %1; echo $?",
    "sh -c 'kill -9 $$'; echo $?; sh -c 'kill -PIPE $$'; echo $?",
    "echo lost | { cat & wait; }; sleep 1 & jobs; kill $!; fg",
    "eval 'x=1;' 'echo $x'; eval; eval 'exit 4'; echo no",
    "eval 'if'; echo no",
    "eval nosuch; command eval 'fi'; echo $?",
    "echo a\n\nnosuch\nif true; then\necho b",
    "fi",
    "echo a; ;",
    "echo (",
    "( echo",
    "{ echo }",
    "echo \"a",
    "echo `a",
    "echo $(a",
    "echo ${a",
    "for 1 in a; do :; done",
    "while :; done",
    "case a in a) echo",
    "echo a | | b",
    "echo >",
    "a-b() { :; }",
    "(echo a) b",
    "true &&",
    "exit 300",
    "exit abc",
    "return 5; echo no",
    "break; continue; echo on; for i in 1 2; do (break; echo no); echo $i; done",
};

int main(void) {
    return run_scripts(scripts, sizeof scripts / sizeof *scripts);
}
