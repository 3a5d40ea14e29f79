/** What is said of a debug session as a whole, and on its terminals. */
export const SESSIONS = {
  'restart.failed': 'Not restarted, because the program does not compile. Mend it, and press F5 or Restart.',
} as const;
