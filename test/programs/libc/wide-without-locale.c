#include <stdio.h>
#include <wchar.h>

int main(void) {
    for (wchar_t letter = L'А'; letter <= L'я'; letter++)
        wprintf(L"%lc ", letter);
    wprintf(L"\nЁё é 中\n");
    return printf("narrow output is refused %d\n", 1) < 0;
}
