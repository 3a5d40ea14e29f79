#include "common/trees.h"

static const struct syntax syntax = {
    "[-adfilLnpPrRsTuv] SOURCE... TARGET", "adfilLnpPrRst:Tuv",
    "archive=a force=f interactive=i link=l dereference=L no-clobber=n preserve?p no-dereference=P recursive=r "
    "symbolic-link=s target-directory:t no-target-directory=T update=u verbose=v"};

int main(int argc, char **argv) {
    read_flags(argc, argv, &syntax);
    if (flags['a'])
        flags['p'] = "";
    if (flags['a'] || flags['R'])
        flags['r'] = "";
    if (flags['P'] || (flags['r'] && !flags['L']))
        flags['d'] = "";
    each_transfer(argc, argv, copy_tree);
    return finish();
}
