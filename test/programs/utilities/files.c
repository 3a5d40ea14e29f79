// The utilities that list, make, copy and remove files.
#include "commands.h"

int main(void) {
    RUN("mkdir a; mkdir -pv a/b/c; mkdir a; mkdir x/y; mkdir -m 700 p; stat -c '%n %a %F' a p",
        "echo hello > f; touch .h empty; ln f hard; ln -s f soft; ln -s none broken; mkfifo pipe; mknod node p",
        "ls; ls -A; ls -F; ls -r; ls -d a f; ls -m; ls -C -w 30; ls -x -w 30; ls -R a; ls -a a; ls f a p",
        "ls missing f",
        "touch -d '2020-03-04 05:06:07' f; touch -t 201901020304 empty; touch -h -r f soft; ls -t f empty",
        "ls -log f soft empty; ls -log --time-style=long-iso f; ls -S empty f",
        "seq 1000 > big; ls -hog big | cut -c-17",
        "stat -c '%A %h %s %Y %y %N' f soft; stat -L --printf '%s\\t%-4a|\\n' soft; stat missing",
        "chmod u+x,go= f; chmod -v 640 empty; chmod -R a+X,o-r a; chmod +t,g+s p; chmod -w big",
        "stat -c %A f a/b p big",
        "chmod z f; chmod 600 missing; chown 0 f; chgrp nosuchgroup f; chown \"$(id -u)\" f",
        "cp f copy; cp -v f empty a; cp -rp a tree; cp a z; cp f f; cp missing z; cp f empty z; cp f; cp -r a a/b",
        "cp -p f kept; cp -P soft link; stat -c '%a %Y' kept; readlink link; echo new > n; cp -n n copy; cat copy",
        "mv copy moved; mv -v moved tree; mv missing z; mv tree tree/b; mv f hard; echo n | mv -i n kept; cat kept",
        "ln f hard; ln a z; ln missing z; ln -s f soft; ln -sfv empty soft; ln -s ../f a/b; cat a/b/f",
        "find tree | sort; find . -name 'e*' -type f | sort; find . -maxdepth 1 -type l -o -type p | sort",
        "find tree -empty ! -type d; find . -size +2 -type f; find tree -name b -prune -o -type f -print | sort",
        "find tree -name f -exec echo got {} \\; ; find tree -name 'm*' -exec wc -c {} +; find tree -depth -type d",
        "find f -perm -700 -mtime +9 -printf '%f %s %m %y\\n'; find f empty -newer empty; find missing; find -bad",
        "readlink -f soft a/none | sed 's|.*/work||'; realpath -m a/x/../y | sed 's|.*/work||'; realpath x/y",
        "du -b f; du -cb big f hard; readlink f",
        "rm a; rm missing; rm -f missing; rm -r .; rmdir a; rmdir f; rm -v n; rm -r tree; echo y | rm -i kept",
        "mkdir -p q/r; rmdir -p q/r; find a -type f -delete; rm -rf a p big; ls; rm",
        "mkdir -m 0 shut; ls shut; touch shut/x; cp f shut; mkdir shut/y; rmdir shut");
}
