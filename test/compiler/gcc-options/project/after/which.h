printf(" after");
