// grep and sed.
#include "commands.h"

int main(void) {
    RUN("printf 'one fish\\ntwo Fish\\nred.fish\\nblue\\n\\nlast 42\\n' > f; mkdir d; echo fish > d/g; seq 9 > n",
        "grep fish f; grep -in fish f; grep -vc fish f; grep -l fish f n; grep -L fish f n; grep -x blue f",
        "grep -w 'fis' f; grep -F . f; grep -e one -e two f; grep -oE '[0-9]+|f.s' f; grep -m1 -b ish f",
        "grep -A1 -B1 '[28]' n; grep -nC1 5 n f; grep -r fish d; grep -h fish f d/g; grep -c fish f d/g",
        "egrep 'one|two' f; fgrep d.f f; grep -E 'a{' f; echo 'aa' | grep '\\(a\\)\\1'; grep --color=always two f",
        "grep -q fish f && grep -q nothing f",
        "grep fish missing d",
        "grep '\\(' f",
        "printf 'a\\0b\\n' | grep a; echo Привет | grep -i 'пр.в'; echo blue | grep -f - f",
        "sed 's/fish/cat/' f; sed -n '2p;$p' f; sed '2,4d' f; sed -n '/two/,/blue/{=;p}' f; sed 2q f",
        "sed -E 's/(\\w+) (\\w+)/\\2 \\u\\1/;s/f/[&]/2' f; echo baaac | sed 's/a*/x/g'; echo aaa | sed 's/a/b/2g'",
        "echo a/b | sed 's|/|\\||;s/[/|]/\\n/'; echo 'Ab' | sed 's/.*/\\U&\\E!/;y/AB/да/'; echo a | sed 's/A/\\&/Ip'",
        "sed -n '1~4p;7,+1p' n; sed '0,/1/d;3,$d' n; sed '2!d' n; sed -n '$=' n f; sed -sn '$p' n f",
        "sed '1!G;h;$!d' n; sed ':a;N;$!ba;s/\\n/,/g' n; sed '$!N;s/\\n/-/' n; sed -n 'n;p' n; sed 'N;P;D' d/g",
        "sed -e '1i top' -e '2a after' -e '3,8c middle' n; sed -e '1a\\' -e '  kept' -e 1q n",
        "echo 1234567 | sed -E ':a;s/([0-9])([0-9]{3})($|,)/\\1,\\2\\3/;ta'; printf 'a\\tb' | sed -n 'l;p'; echo",
        "sed -n '/red/w out' f; sed '1r out' d/g; sed '/^$/d;/fish/s//x/' f; sed -n '2{x;p;x;p}' n",
        "sed -i.old 's/1/one/;3,$d' n; cat n; wc -l n.old; echo 's/2/two/' > s; sed -f s n",
        "sed 's/a/b' f; sed k f; sed 's/a/b/x' f; sed '{p' f; sed 's/a/\\1/' f; sed bx f; sed p missing",
        "sed 1q5 f");
}
