#pragma once

/* Tells the checker what the function that follows does. The names are in common/formats/function-traits.ts. */
#define TRAIT(name) __attribute__((sysglass_trait(#name)))
