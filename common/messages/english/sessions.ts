/** What is said of a debug session as a whole, and on its terminals. */
export const SESSIONS = {
  'restart.failed': 'Not restarted, because the program does not compile. Fix it, and press F5.',

  'terminal.atTheEnd': '[The program has ended. You can step back, or press F5 to finish.]',
  'terminal.exited': '[{program} has exited with status {status}.]',
  'terminal.killed': '[{program} was killed by {signal}.]',
  'terminal.notSuspended':
    '[{program} goes on, since no shell is here to resume it. To try Ctrl-Z, run it from Sysglass: New Terminal.]',
  'terminal.stopped': '[{program} is stopped by {signal}. To continue it, use Sysglass: Send Signal with SIGCONT.]',
  'terminal.noBreakpoints':
    '[This machine was started with Run, so it ignores breakpoints. Start it with Debug to use them.]',
  'terminal.awaitsKeys': '{program} is waiting for input',

  'machine.choose': 'Where should {name} run?',
  'machine.running': 'On the running machine, beside {name}',
  'machine.new': 'On a new machine',
  'machine.newIsApart': 'It shares no processes, sockets or written files with another.',
  'machine.isPaused': 'That machine is paused, so the program runs when you continue.',
  'machine.ignoresBreakpoints': 'That machine was started with Run, so it ignores breakpoints.',
  'machine.honoursBreakpoints': 'That machine is being debugged, so it stops at breakpoints.',
  'machine.cannotCheck': 'A program with -fsanitize needs a machine that checks. Start it on a new machine.',
} as const;
