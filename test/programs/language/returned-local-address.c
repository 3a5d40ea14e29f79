// gcc returns a null pointer in place of the address of a local, so such a program crashes at once on Linux.
#include <stdio.h>

struct pair {
    int first, second;
    int *elsewhere;
};

static int calls;

static int *scalar(void) { int n = 1; return &n; }
static int *parameter(int n) { return &n; }
static char *array(void) { char text[8] = "abc"; return text; }
static void *element(void) { char text[8] = "abc"; return &text[++calls]; }
static char *sum(void) { char text[8] = "abc"; return text + 2; }
static int *member(void) { struct pair both; return &both.second; }
static int *literal(void) { return (int[]){1, 2}; }
static char *variable_length(int n) { char text[n]; return text; }
static char *copied(void) { char text[8], *copy = text; return copy; }
static char *kept(void) { static char text[8]; return text; }
static int *given(int values[]) { return &values[1]; }
static int *pointed_to(struct pair *both) { return &both->second; }
static int *through(void) { struct pair both = {.elsewhere = &calls}; return &both.elsewhere[0]; }

int main(void) {
    struct pair both;
    int values[2];
    printf("%d %d %d %d", !scalar(), !parameter(1), !array(), !element());
    printf(" %d %d %d %d, %d call\n", !sum(), !member(), !literal(), !variable_length(3), calls);
    printf("%d %d %d %d %d\n", !copied(), !kept(), !given(values), !pointed_to(&both), !through());
}
