#include <stdio.h>
#include <wchar.h>

struct point { int x, y; };
struct shape { char name[6]; struct point corners[2]; union { int i; char c[4]; }; unsigned low : 3, : 2, high : 9; };
struct flexible { int count; short items[]; };

int sparse[] = {[4] = 5, 6, [1] = 2};
int ranges[8] = {[0 ... 7] = 1, [2 ... 3] = 9};
struct shape flat = {"flat", 1, 2, 3, 4, 5, 6, 7};
struct shape named = {.corners[1].y = 8, .c = "ab", .high = 300};
struct shape again = {.corners = {{1, 2}, {3, 4}}, .corners[0] = {.y = 7}};
struct flexible tail = {2, {10, 20}};
int *inside = &sparse[4] + 1;
const char *middle = "hello" + 2;
struct point *literal = &(struct point){11, 12};
char grid[][3] = {"ab", {'c'}, "def"};
wchar_t wide[] = L"дом";
long distance = (char *)&flat.corners[1] - (char *)&flat;
const int limit = 4;
int twice = limit * 2;
double ratio = 1 / 4.0 + (float)1 / 3;
void *self = &self;

static void show(const struct shape *s) {
    printf("%s %d %d %d %d %d %u %u\n", s->name, s->corners[0].x, s->corners[0].y, s->corners[1].x, s->corners[1].y, s->i, s->low, s->high);
}

int main(void) {
    int n = 3;
    struct point p = {n, n + 1};
    struct shape local = {"local", {p, [1].x = n * 2}, {.i = 9}, 9};
    int empty[4] = {};
    char exact[3] = "abc", padded[100] = {"x"};
    int scalar = {7};
    show(&flat), show(&named), show(&again), show(&local);
    printf("%zu %d %d %d %d\n", sizeof sparse, sparse[1], *inside, ranges[3], ranges[4]);
    printf("%d %s %d %zu %.3s %zu %d\n", tail.items[1], middle, literal->y, sizeof grid, grid[2], sizeof wide, wide[1]);
    printf("%ld %d %.9f %d %d %c %d %d\n", distance, twice, ratio, self == &self, empty[3], exact[2], padded[99], scalar);
    for (int i = 0; i < 2; i++) {
        int *fresh = (int[3]){i};
        printf("%d %d\n", fresh[0], fresh[2]++);
    }
    return 0;
}
