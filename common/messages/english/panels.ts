/** The panels' labels. */
export const PANELS = {} as const;
