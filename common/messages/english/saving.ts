/** Keeping the files that programs have written. */
export const SAVING = {
  'save.notSaved': '{path} was not saved: {reason}',
  'save.throughLink': '{path} is a link',
  'save.notFolder': '{path} is not a folder',
  'save.overLink': 'it is a link there',
  'save.overOther': 'it is not a regular file there',
  'save.windowsName': 'Windows has no such name',
  'save.beside': "you have changed {path} too, so yours stays, and the program's is saved as {savedAs}",
  'save.more': '{names} and {count} more',
  'save.hint': {
    one: '{names} was written in the machine, and is gone with it. To keep it, run again with --save .',
    other: '{names} were written in the machine, and are gone with it. To keep them, run again with --save .',
  },
  'save.question': {
    one: '{names} was written in the machine. Save it to the current folder?',
    other: '{names} were written in the machine. Save them to the current folder?',
  },
  'save.wouldReplace': 'Saving replaces your {names}.',
  'save.saved': 'saved {names}',
} as const;
