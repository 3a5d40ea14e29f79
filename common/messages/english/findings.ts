/** Findings, crashes, and what a thread waits for. */
export const FINDINGS = {} as const;
