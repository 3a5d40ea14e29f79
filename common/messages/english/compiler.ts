/** The compiler's and the linker's errors, warnings and fixes. */
export const COMPILER = {} as const;
