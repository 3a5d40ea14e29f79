/* ext4 gives a file at most 65,000 names. */
#include "check.h"

int main(void) {
    make("f", "f");
    for (int i = 0; i < 1 << 16; i++)
        link("f", (char[]){'a' + i % 16, 'a' + (i >> 4) % 16, 'a' + (i >> 8) % 16, 'a' + (i >> 12), 0});
    T(status_of("f").st_nlink), T(link("f", "more")), T(linkat(AT_FDCWD, "f", AT_FDCWD, "more", 0));
    T(rename("aaaa", "moved")), T(unlink("moved")), T(link("f", "more"));
}
