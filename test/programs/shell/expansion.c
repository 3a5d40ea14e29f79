/* Quoting, parameters, substitution, arithmetic, field splitting and file name patterns. */
#include "scripts.h"

static const char *const scripts[] = {
    "echo a\\ b 'c  $d' \"e  \\$f \\\" \\g\" h#i \\# # comment",
    "printf '[%s]' \"\" '' a\"\"b \"$none\" $none $none\"\" \"$@\" x\"$@\"y; echo",
    "set -- 'a b' '' c; printf '[%s]' \"$@\" - \"$*\" - $@ - $* - x\"$@\"y; echo $# ${#} ${#1} "
    "${3} ${10-none}",
    "set -- a b c; IFS=:; x=$*; echo \"$*\" \"$x\"; IFS=; echo \"$*\"; printf '[%s]' $*; unset "
    "IFS; echo \"$*\"",
    "e=; s=set; echo ${u-1} ${e-2} ${e:-3} ${s:-4} ${u+5} ${e+6} ${e:+7} ${s:+8} ${u=9} $"
    "u ${e:=10} $e",
    "printf '[%s]' ${u:-a  b} \"${u:-a  b}\" ${u:-\"a  b\"} \"${u:-'q'}\" ${u:-'q r'} \"${u:-\"x "
    "y\"}\" ${u:-${v:-deep}} \"${u:+z}\"",
    "p=/usr/lib/x.tar.gz; echo ${p#*/} ${p##*/} ${p%.*} ${p%%.*} ${#p} ${p#nothing} \"${p%"
    "\"*z\"}\" \"${p%'.gz'}\" ${p##*[/.]}",
    "p='a*b'; q='a*'; echo \"${p#$q}\" \"${p#\"$q\"}\" \"${p#a\\*}\"",
    "echo ${u?}",
    "e=; echo ${e:?}",
    "echo ${u:?no $0 here}; echo unreached",
    "echo ${a b}",
    "echo ${x/a/b}",
    "echo ${1=x}",
    "set -u; echo \"$@\" ${u-ok}; echo $u",
    "echo $(echo a; echo b) \"$(echo a; echo; echo)\" `echo \\`echo in\\`` \"$(echo \")\")\" $(ca"
    "se x in x) echo y;; esac) \"$()\"",
    "x=$(exit 3); echo $?; x=$(exit 4) true; echo $?; $(exit 5); echo $?; echo \"`echo \\\"q"
    "\\\" '\\$x'`\"",
    "echo $((1+2*3)) $(((1+2)*3)) $((7/2)) $((-7%3)) $((1<<4|1)) $((0x1f+010)) $((3>2&&2>"
    "=3)) $((!0)) $((~5^1)) $((1?2:3))",
    "x=5; echo $((x+=2)) $((x<<=1)) $x $((y=z=3)) $((x==14)) $((0&&(x=1))) $x $((1||1/0))"
    " $(($x-1)) $((u+1)) $((- -x))",
    "echo $((9223372036854775807+1)) $((x!=1)) $((2<=2)) $((8>>1)) $((5&3)) $((10-2-3))",
    "echo $((1/0))",
    "echo $((1+))",
    "echo $((1 2))",
    "x=abc; echo $((x))",
    "IFS=:; x=a::b:; printf '[%s]' $x; IFS=': '; x=' a : b  c:: d '; printf '[%s]' $x p${"
    "x}q",
    "HOME=/h; echo ~ ~/x \"~\" \\~ a~ ~root ~nobody-here; p=~/a:~/b; echo $p ${u:-~}",
    "mkdir d; : >d/a.c >d/b.c >d/.h >'d/s p'; echo d/* d/?.c d/[!a].c d/[a-b]* '*' d/*.x "
    "*/a.* \"d\"/a* d/.h* [ ]; x='d/*.c'; echo $x \"$x\"; set -f; echo d/*",
    "echo a\\\nb \"c\\\nd\" 'e\\\nf' $ \"$\" a$",
    "f() { local a=$1 b; export c=$1; echo \"$a|$c\"; }; f 'x  y'",
    "set -- 'a b' c; printf '[%s]' \"${@#a}\" \"${@:-x}\" \"${1+\"$@\"}\"",
    "x=привет; echo ${#x} ${x%т}",
};

int main(void) {
    return run_scripts(scripts, sizeof scripts / sizeof *scripts);
}
