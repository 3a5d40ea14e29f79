/** Why one of gcc's options is refused. */
export const GCC_OPTIONS = {} as const;
