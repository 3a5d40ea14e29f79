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

  'files.left': {
    one: 'The program wrote {names}, which is not saved yet.',
    other: 'The program wrote {names}, which are not saved yet.',
  },
  'files.leftByWindow': {
    one: 'Before the window was closed, the program wrote {names}, which is not saved yet.',
    other: 'Before the window was closed, the program wrote {names}, which are not saved yet.',
  },
  'files.fromFurthest': 'This is what it had written at the furthest point of the run, before you went back.',
  'files.editedToo': {
    one: 'You have changed {names} too, so yours stays.',
    other: 'You have changed {names} too, so yours stay.',
  },
  'files.cutShort':
    'The machine was too busy to hand over its files, so what it wrote in its last moments may be missing.',
  'files.notKept': { one: '{names} cannot be kept: {reason}.', other: '{names} cannot be kept: {reason}.' },
  'files.notSaved': { one: '{names} was not saved: {reason}.', other: '{names} were not saved: {reason}.' },
  'files.likewise': { one: 'Nor was {names}.', other: 'Nor were {names}.' },
  'files.madeRoom': 'newer files need the room, which is {megabytes} MB and {files} files',
  'files.beyondBackup': 'only {megabytes} MB of unsaved files outlive the window',
  'files.removed': 'the machine no longer has it',
  'files.draftStays': "{cause}. The program's file is beside it, as {draft}",
  'files.noBackup':
    'Save the files of your programs before you close this window, since no backup can be written: {cause}',
  'files.none': 'The program has written no files.',
  'files.noneLeft': 'No unsaved files are left from earlier runs.',
  'files.savedAlways': { one: 'Saved {names}', other: 'Saved {names}' },
  'files.statusName': 'Files Written by the Program',
  'files.status': { one: '{count} file to save', other: '{count} files to save' },

  'files.open': 'Open',
  'files.save': 'Save',
  'files.saveHere': 'Save Here',
  'files.mayOverwrite': 'Overwrite your files with what the program wrote?',
  'files.overwrite': 'Overwrite',
  'files.keepMine': 'Keep Mine',
  'files.hasUnsavedText': '{name}, which has unsaved changes in an editor',
  'files.hasEdit': '{name}, which has changed since the program ran',
  'files.more': 'and {count} more',

  'files.chooseToSave': 'Choose the files to save',
  'files.chooseToDiscard': 'Choose the files to discard',
  'files.chooseToOpen': 'Choose a file to open',
  'files.chooseInMachine': 'Choose a file in {path}, or type a path from /',
  'files.writtenHere': 'written by the program',
  'files.ofEarlierRuns': 'unsaved, from earlier runs',
  'files.size': { one: '{count} byte', other: '{count} bytes' },
  'files.sizeNew': { one: '{count} byte, new', other: '{count} bytes, new' },
  'files.sizeReplacing': { one: '{count} byte, replaces your file', other: '{count} bytes, replaces your file' },
  'files.absent': 'The machine has no such file at this moment',
  'files.goneWithMachine': 'The machine has ended, and the file is gone with it.',
} as const;
