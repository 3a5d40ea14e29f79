// cat, wc, sort, uniq, tr, cut, head, tail and their kin.
#include "commands.h"

int main(void) {
    RUN("printf 'pear 3 b\\napple 10 a\\n\\n\\nFig 2 c\\napple 10 a\\n' > f; printf 'a\\tb\\001\\351\\nend' > odd",
        "cat f odd - missing . < odd; cat -n f; cat -bs f; cat -A odd",
        "cat -q; cat f >> f",
        "wc f; wc -l f odd; wc < f; cat f | wc; wc -c < f; wc -L f; echo 'да нет' | wc -mwc; wc missing .",
        "sort f; sort -r f; sort -fu f; sort -k2n f; sort -k2,2nr -k1 f; sort -k1.2,1.3 -s f",
        "printf 'b:2\\na:10\\nc:-1.5\\n' | sort -t: -k2 -n; printf '1K\\n2\\n3M\\n' | sort -h",
        "printf 'v10\\nv9\\n' | sort -V; printf 'Feb\\njan\\nx\\n' | sort -M; printf '1e2\\n5\\n' | sort -g",
        "sort -c f; sort -o g f; sort -c g; sort missing",
        "uniq g; uniq -c g; uniq -d g; uniq -u g; uniq -D g; printf 'a x\\nb X\\n' | uniq -if1",
        "tr a-z A-Z < f; tr -d '\\n ' < f; tr -s '\\n' < f; tr -cs '[:alpha:]' '\\n' < f",
        "echo Hello | tr '[:upper:][:lower:]' '[:lower:][:upper:]'; echo abcd | tr a-d 'x[y*]z'",
        "echo abc | tr -t abc x; echo aabbc | tr -ds c a; tr a; tr z-a b",
        "cut -d' ' -f1,3 f; cut -c2-4,7- f; cut -sd' ' -f2- --output-delimiter=: f; cut -c-2 --complement f",
        "cut f; cut -f0 f; cut -c3-1 f",
        "head -2 f; head -n1 f odd; head -c5 f; head -n -4 f; (head -1; head -1) < f; head missing; head -nx f",
        "tail -2 f; tail -n +5 f; tail -c3 odd; tail -n1 f odd; cat f | tail -n0; seq 30 | tail",
        "echo one | tee t u; echo two | tee -a t none/x; cat t u",
        "rev f; echo привет | rev; tac f odd; nl f; nl -ba -w2 -s: -nrz f",
        "od odd; od -c odd; od -An -tx1z odd; od -Ax -td2 -ta odd; od -tx1 -c -j1 -N3 odd; od -tu4 -tx1 odd",
        "head -c 70 /dev/zero | od -x; printf '\\0\\0\\300\\77' | od -f",
        "cmp f f; cmp f g; head -3 f | cmp f -; echo ones | cmp -l -n4 t -; cmp -s f g",
        "cmp f missing",
        "seq 3; seq -s, 2 3 11; seq -w 8 10; seq 1 -0.5 0; seq -f %05.1f 2; seq -2 -1; seq 2 1; seq x",
        "yes | head -2; yes a b | head -1; more < t");
}
