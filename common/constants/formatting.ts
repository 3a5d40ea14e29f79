/** How the C library asks the `format` routine to work. */
export const FormatOptions = {
  /** The format and the result are made of `wchar_t`. */
  FORMAT_WIDE: 1,
  /** A zero follows the result, beyond the capacity. */
  FORMAT_TERMINATED: 2,
  FORMAT_UTF8: 4,
  /** The locale has a thousands separator. */
  FORMAT_GROUPING: 8,
  /** gcc turns `printf("%s\n", text)` and `printf("text\n")` into `puts`, even without optimisation. */
  FORMAT_MAY_BE_PUTS: 16,
} as const;

export const FormatLimits = { FORMAT_MAX_PIECES: 62 } as const;
