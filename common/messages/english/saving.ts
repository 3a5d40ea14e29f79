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
  'save.answer': 'Answer y or n. Another Ctrl-D or Ctrl-C discards the files.',
  'save.elsewhere': 'Type the path of another folder to save to, or n to discard what was not saved:',
  'save.overSource': "'{path}' is a source file, and would be overwritten",
  'save.wouldReplace': 'Saving replaces your {names}.',
  'save.saved': 'saved {names}',
} as const;
