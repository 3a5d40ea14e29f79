/* No headers at all: gcc knows the types of these functions anyway. */
extern int errno_like;
int errno_like;
int errno_like;
table[];
extern char etext, edata, end;

void main(argc, argv) char **argv;
{
    char *text = malloc(20);
    unsigned char *other = text;
    long bits = text;
    strcpy(text, "loose");
    printf("%s %d %g %d\n", other, (int)strlen(text), sqrt(16), bits == (long)text);
    later(2);
    printf("%d %d\n", &etext < &edata, &edata <= &end && (char *)table < &end);
    exit(argc + (argv[1] != 0));
}

void later(int n) {
    printf("%d\n", n);
    return n;
}
