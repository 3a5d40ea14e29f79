/** The machine's files, in the debug adapter and the editor. */
export const FILES = {
  'files.cannotSave': '{name} cannot be saved: {reason}',
  'files.tooLarge': 'it is larger than {megabytes} MB',
  'files.beyondLimits': 'at most {megabytes} MB and {files} files are kept of one run',
  'files.tooLargeToOpen': 'The file is larger than {megabytes} MB.',
  'files.onlyInMachine': {
    one: '{names} was written in the machine, and not to your folder.',
    other: '{names} were written in the machine, and not to your folder.',
  },
} as const;
