/** What is said of a run, and of its end. */
export const RUNS = {
  'notice.syslog': 'syslog: {stamp} {line}',
  'notice.doesNotBuild': '{path} does not build:\n{errors}',
} as const;
