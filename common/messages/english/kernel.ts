/** Why a call waits, and what the kernel tells the user. */
export const KERNEL = {
  'notice.notModelled': '{feature} is not modelled, so it fails with ENOSYS',
  'notice.noCoreFiles': 'core files are not modelled: the wait status tells of one, but none is written',
  'notice.foreignProgram': '{path} was built for another machine; it can run here only from {source}',
} as const;
