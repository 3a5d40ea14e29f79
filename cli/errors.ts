export const ExitCode = { findings: 1, stuck: 124, usage: 125 } as const;

/** Ends the command with a message for the user. */
export class UsageError extends Error {}
