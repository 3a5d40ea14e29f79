#include <stdalign.h>
#include <stddef.h>
#include <stdio.h>
#include <string.h>

struct mixed { char c; long double d; short s; };
struct fields { char c; int a : 4, b : 30; long l : 40; char : 0; char z; };
struct __attribute__((packed)) tight { char c; int i; unsigned bits : 11, more : 27; };
struct roomy { char c; int i __attribute__((aligned(32))); };
#pragma pack(push, 2)
struct pushed { char c; long l; };
#pragma pack(pop)
struct popped { char c; long l; };
union either { int bits : 3; char bytes[5]; };
struct nothing {};
enum small { ONE = 1 };
enum negative { MINUS = -1 };
enum large { BIG = 1L << 40 };
enum __attribute__((packed)) tiny { T = 200 };
struct flags { _Bool on : 1; enum small kind : 2; signed char tiny : 3; };

#define SHOW(type) printf(#type " %zu %zu\n", sizeof(type), alignof(type))

int main(void) {
    SHOW(struct mixed); SHOW(struct fields); SHOW(struct tight); SHOW(struct roomy); SHOW(struct pushed);
    SHOW(struct popped); SHOW(union either); SHOW(struct nothing); SHOW(enum large); SHOW(enum tiny); SHOW(max_align_t);
    struct tight t;
    memset(&t, 0, sizeof t);
    t.i = -1, t.bits = 0x555, t.more = 0x7654321;
    for (size_t i = 0; i < sizeof t; i++)
        printf("%02x", ((unsigned char *)&t)[i]);
    struct fields f = {1, -3, 5, -(1L << 38), 2};
    struct flags g = {5, ONE, 7};
    alignas(64) char aligned[3];
    printf("\n%zu %d %d %ld %d %d %d\n", offsetof(struct fields, z), f.a, f.a = 9, (long)f.l, g.on, g.tiny, (int)((size_t)aligned % 64));
    printf("%d %d %d\n", (enum small)-1 > 0, (enum negative)-1 > 0, t.bits - 2000 < 0);
    return 0;
}
