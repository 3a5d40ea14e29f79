/** What the extension says in its own name. */
export const EDITOR = {
  'worker.ended': 'The machine has stopped.',
  'worker.crashed': 'The machine has stopped, because of an internal error in Sysglass: {cause}',
  'worker.exited': 'The machine has stopped, because its thread ended with status {status}.',
  'worker.outOfMemory': 'The machine has stopped, because Sysglass ran out of memory.',
  'worker.notLoaded': 'The machine cannot start, because {url} cannot be loaded: {cause}',

  'exploring.share': { one: '{runs} of {count} run, seed {seed}', other: '{runs} of {count} runs, seed {seed}' },
  'exploring.seenIn': {
    one: 'Seen in {runs} of {count} run, seed {seed}.',
    other: 'Seen in {runs} of {count} runs, seed {seed}.',
  },
  'exploring.findings': { one: '{count} finding', other: '{count} findings' },
  'exploring.outcomes': { one: '{count} outcome', other: '{count} outcomes' },
  'exploring.sampled': {
    one: 'Sampled {count} schedule, which proves nothing about the others',
    other: 'Sampled {count} schedules, which proves nothing about the others',
  },

  'saving.saved': { one: 'Saved {count} file.', other: 'Saved {count} files.' },
} as const;
