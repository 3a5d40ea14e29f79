#define GREETING "from the header"

int twice(int number);
