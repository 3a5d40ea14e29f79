/** Which program a file is part of, and where a run has come to. */
export const PLACES = {
  'program.noMain': '{file} has no main function, and no program uses it. Open the file that has your main function.',
  'program.unusedHeader': '{file} is a header that no program includes. Open the file that has your main function.',
  'program.several': '{file} is part of several programs: {programs}. Give one of them as "program".',
  'program.chosen': '{file} is part of {program}, so that is what runs.',
  'program.choose': '{file} is part of several programs. Which one should run?',
  'program.remembered': 'The choice is remembered. "Choose the Program of This File" changes it.',
  'program.only': '{file} is part of one program, {program}.',
  'program.itself': '{file} has a main function, so it is a program of its own.',

  'frame.returned': '{name} (returned)',
  'frame.isOver': 'this call has returned; step back before changing its variables',

  'check.clean':
    'The check found nothing in this run. It looked for crashes, memory errors, data races, deadlocks, leaked memory, ' +
    'descriptors and IPC objects, zombies, lost locks, lost or duplicated output, and unsafe calls in signal handlers. ' +
    'Other input or another schedule may still show a bug.',
  'check.cleanUntilSignal':
    'The check found nothing before a signal ended the program. It looked for crashes, memory errors, data races, ' +
    'deadlocks, lost locks, duplicated output, and unsafe calls in signal handlers. Leaks show only when a program exits.',
} as const;
