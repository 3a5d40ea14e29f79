/** Where the machine has the user's folder. */
export const WORKING_FOLDER = '/home/user/work';

/**
 * The most that is kept of the files that one machine has written there. It is also the most for one file, which a
 * debugger's client may be sent as one string.
 */
export const COPY_LIMITS = { bytes: 128 << 20, files: 5000 } as const;
