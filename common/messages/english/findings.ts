/**
 * Findings, crashes, and what a thread waits for. A finding has one `finding.` sentence of cause, one `advice.` of what to
 * try, and a `place.` label for each of its lines. The other subjects are the phrases that go into those.
 */
export const FINDINGS = {
  // How a finding is laid out as text.
  'report.heading': '{place}: {kind}: {cause}',
  'report.headingWithoutPlace': '{kind}: {cause}',
  'report.place': '  {file}:{line}: {note}',
  'report.advice': '  try: {advice}',

  // Who acts.
  'actor.process': 'pid {pid}',
  'actor.thread': 'thread {id}',
  'actor.mainThread': 'the main thread',
  'actor.mainThreadOf': 'the main thread of pid {pid}',
  'actor.threadOf': 'thread {id} of pid {pid}',
  'actor.endedThread': 'thread {id}, which has ended',
  'actor.namedProcess': 'pid {pid} {program}',
  'actor.namedThread': 'pid {pid} {program} thread {id}',
  'actor.others': '{count} more',
  'actor.thisLine': 'this line',
  'actor.thisCall': 'this call',

  // What is acted on.
  'object.bytes': { one: '{count} byte', other: '{count} bytes' },
  'object.sized': { one: '{object} of {count} byte', other: '{object} of {count} bytes' },
  'object.variable': "'{name}'",
  'object.local': "the local '{name}'",
  'object.unnamedLocal': 'an unnamed local',
  'object.stackArray': 'an array on the stack',
  'object.literal': 'a literal',
  'object.heapBlock': 'a heap block',
  'object.memory': 'memory',
  'object.sharedMemory': 'shared memory',
  'object.address': 'an address',
  'object.innerPointer': {
    one: 'a pointer {count} byte into {object}',
    other: 'a pointer {count} bytes into {object}',
  },
  'place.declared': 'declared here',
  'place.allocated': 'allocated here',
  'place.made': 'made here',
  'place.opened': 'opened here',

  // out-of-bounds
  'finding.readOutside': '{actor} reads {where}.',
  'finding.writeOutside': '{actor} writes {where}.',
  'finding.indexOutside': 'this line indexes {where}.',
  'where.justPastEnd': 'just past the end of {object}',
  'where.pastEnd': { one: '{count} byte past the end of {object}', other: '{count} bytes past the end of {object}' },
  'where.beforeStart': {
    one: '{count} byte before the start of {object}',
    other: '{count} bytes before the start of {object}',
  },
  'where.nowhere': 'outside every object',
  'advice.outOfBounds':
    'Compare the index or length with the size of the object; a string needs one more byte for its terminator.',
  'place.accessed': 'accessed here',

  // use-after-free
  'finding.readAfterFree': '{actor} reads {object} after it was freed.',
  'finding.writeAfterFree': '{actor} writes {object} after it was freed.',
  'advice.useAfterFree':
    'Free the block only after its last use, and keep no pointer into it; realloc frees the old block too.',
  'place.used': 'used here',
  'place.freed': 'freed here',

  // bad-free
  'finding.freedTwice': '{function} is given {object} that was already freed.',
  'advice.freedTwice': 'Free each block once, and set the pointer to NULL afterwards.',
  'place.firstFreed': 'first freed here',
  'finding.notABlock': '{function} is given {object}, which is not what malloc returned.',
  'advice.notABlock': 'Free only the very pointer that malloc, calloc or realloc gave.',

  // memory-leak
  'finding.lostBlocks': {
    one: '{count} block with {bytes} can no longer be reached, and was never freed.',
    other: '{count} blocks with {bytes} can no longer be reached, and were never freed.',
  },
  'advice.lostBlocks': 'Free each block before the last pointer to it is overwritten or goes out of scope.',

  // data-race
  'finding.readRacesWrite': '{later} reads {object} that {earlier} writes, and nothing orders the two.',
  'finding.writeRacesRead': '{later} writes {object} that {earlier} reads, and nothing orders the two.',
  'finding.writeRacesWrite': '{later} writes {object} that {earlier} writes, and nothing orders the two.',
  'advice.raceOfThreads': 'Guard both with the same mutex, or make the object atomic; sleeping orders nothing.',
  'advice.raceOfProcesses': 'Guard both with the same semaphore, or make the object atomic; sleeping orders nothing.',
  'place.reads': '{actor} reads here',
  'place.writes': '{actor} writes here',

  // fd-leak
  'finding.crossesExec': 'fd {fd} ({path}) stays open across exec, and {program} never uses it.',
  'advice.crossesExec': 'Close it before the exec, or open it with O_CLOEXEC.',
  'place.exec': 'the exec is here',
  'finding.descriptorsPileUp': {
    one: '{count} descriptor from {source} has piled up in pid {pid}, which has lost track of it.',
    other: '{count} descriptors from {source} have piled up in pid {pid}, which has lost track of them.',
  },
  'advice.descriptorsPileUp': 'Close each one when it has served, before its variable is used again.',

  // ipc-leak
  'finding.leftBehind': '{object} is left behind, and stays in the system until it is removed or the machine restarts.',
  'object.sharedMemoryObject': 'a shared memory object',
  'object.namedSemaphore': 'a named semaphore',
  'object.namedQueue': 'a message queue',
  'object.segment': 'shared memory segment {id}',
  'object.semaphoreSet': 'semaphore set {id}',
  'object.queue': 'message queue {id}',
  'advice.unlink': 'Call {function} when the last user is done with it.',
  'advice.removeId': 'Call {function} with IPC_RMID when the last user is done with it.',

  // zombie
  'finding.zombies': {
    one: 'pid {pid} never waited for {count} child that had ended, and so left a zombie.',
    other: 'pid {pid} never waited for {count} children that had ended, and so left zombies.',
  },
  'advice.zombies': 'Call wait or waitpid once for each child, in a loop if it is in a SIGCHLD handler.',
  'place.forked': 'forked here',

  // lost-lock
  'finding.lostLock':
    'closing fd {closed} drops the record locks that were taken through fd {locked}, since both lead to one file.',
  'advice.lostLock': 'Keep every descriptor of a locked file open until you unlock it, or use F_OFD_SETLK.',
  'place.closed': 'closed here',
  'place.locked': 'locked here',

  // duplicated-output and lost-output
  'object.unflushed': {
    one: '{count} byte of unflushed output ({text})',
    other: '{count} bytes of unflushed output ({text})',
  },
  'finding.duplicatedOutput': 'fork copied {output}, and both pid {first} and pid {second} wrote it.',
  'advice.duplicatedOutput': 'Call fflush before fork, or end the child with _exit.',
  'place.copied': 'copied here',
  'finding.lostOutput': '{actor} drops {output} for descriptor {fd}.',
  'advice.lostOutput': 'Call fflush first; only exit and a return from main flush streams.',
  'place.dropped': 'dropped here',

  // unsafe-in-handler
  'finding.unsafeInHandler':
    'the handler of {signal} calls {function} while the code that it interrupted is inside {library}.',
  'object.allocator': 'the allocator',
  'object.stdio': 'stdio',
  'advice.unsafeInHandler':
    'In the handler, only set a volatile sig_atomic_t flag or call write; do the rest in the main code.',
  'place.handlerCalls': 'the handler calls it here',
  'place.interrupted': 'interrupted in {function} here',

  // crash. A signal's {meaning} is what strsignal gives on Linux.
  'finding.crash': 'pid {pid} is killed by {signal}: {cause}.',
  'advice.crash': 'Debug the program, and step back from the crash to where the bad value was made.',
  'place.crashed': 'crashed here',
  'crash.killed': 'pid {pid} ({program}) killed by {signal} ({meaning})',
  'crash.killedAt': 'pid {pid} ({program}) killed by {signal} ({meaning}) at {file}:{line}',
  'crash.withCause': '{crash}: {cause}',
  'crash.badDivision': 'integer division by zero, or a quotient that does not fit',
  'crash.outOfMemory': 'the machine is out of memory',
  'crash.nullPointer': 'use of a null pointer (address {address})',
  'crash.stackOverflow': 'stack overflow',
  'crash.readBeyondFile': 'read of {address}, which is mapped beyond the end of its file',
  'crash.writeBeyondFile': 'write to {address}, which is mapped beyond the end of its file',
  'crash.readUnmapped': 'read of {address}, which is not mapped',
  'crash.writeUnmapped': 'write to {address}, which is not mapped',
  'crash.readProtected': 'read of {address}, which is protected',
  'crash.writeProtected': 'write to {address}, which is protected',
  'crash.frame': '  in {function} at {file}:{line}',
  'crash.libraryFrame': '  in {function} (C library)',
  'crash.moreFrames': { one: '  ... and {count} more frame', other: '  ... and {count} more frames' },

  // deadlock. {waits} is a list of the `stuck.` clauses, one for each thread.
  'finding.deadlock': '{waits}.',
  'finding.deadlockOfMany': {
    one: '{waits}; and {count} more waits too.',
    other: '{waits}; and {count} more wait too.',
  },
  'finding.nothingCanRun': 'nothing can run.',
  'advice.deadlock': 'Find who should end each wait, and why it never gets there.',
  'place.waits': '{thread} waits here',
  'stuck.frozen': '{thread} is frozen',
  'stuck.stopped': '{thread} is stopped by a signal',
  'stuck.inCall': '{thread} is blocked in {function} ({reason})',
  'stuck.onEnd': '{thread} waits for {other} to end',
  'stuck.onEndOfAny': '{thread} waits for one of {others} to end',
  'stuck.onSignal': '{thread} waits for a signal that nobody will send',
  'advice.lostSignal':
    'If the signal can come before the wait, block it, test the flag, and then wait with sigsuspend.',
  'stuck.onFileLock': '{thread} waits for a file lock that is held by {holders}',
  'advice.fileLockOrder':
    'Take locks in one order everywhere, and release a lock before waiting for a process that needs it.',
  'place.tookLock': 'pid {pid} took the lock here',
  'stuck.onObject': '{thread} waits for {object}',
  'advice.lockOrder': 'Take locks in one order everywhere, and release each on every path.',
  'advice.condition': 'Wait in a loop that tests the condition under the mutex, and signal after each change to it.',
  'advice.semaphore': "Check the semaphore's first value, and that every path which waits is matched by a post.",
  'advice.barrier': "The barrier's count must be the number of threads that reach it.",
  'stuck.onOwnWriteEnd':
    '{thread} waits for end of file on a pipe whose write end it still holds itself, as {descriptor}',
  'stuck.onOwnReadEnd': '{thread} waits for room in a pipe whose read end it still holds itself, as {descriptor}',
  'stuck.onHeldWriteEnd': '{thread} waits for end of file on a pipe whose write end {holders}',
  'stuck.onHeldReadEnd': '{thread} waits for room in a pipe whose read end {holders}',
  'stuck.onSentWriteEnd':
    '{thread} waits for end of file on a pipe whose write end is in a message that nobody has received',
  'stuck.onSentReadEnd': '{thread} waits for room in a pipe whose read end is in a message that nobody has received',
  'pipeEnd.holder': 'pid {pid} still holds, as {descriptor}',
  'pipeEnd.descriptor': 'fd {fd}',
  'pipeEnd.opened': 'fd {fd}, opened at line {line}',
  'pipeEnd.inherited': 'fd {fd}, inherited at line {line}',
  'advice.closeUnusedEnds': 'Close every end of a pipe that a process does not use, before it reads or waits.',
  'advice.drainPipe': 'Read the pipe to its end before you wait for the writer.',
  'place.endOpened': 'fd {fd} of pid {pid} is opened here',
  'place.endInherited': 'fd {fd} of pid {pid} is inherited here',

  // What a list of threads says of one that cannot run.
  'waiting.stopped': 'stopped by a signal',
  'waiting.inCall': 'blocked in {call}, {reason}',
  'waiting.byWriters': {
    one: 'blocked in {call}, {reason}, writer: {processes}',
    other: 'blocked in {call}, {reason}, writers: {processes}',
  },
  'waiting.byReaders': {
    one: 'blocked in {call}, {reason}, reader: {processes}',
    other: 'blocked in {call}, {reason}, readers: {processes}',
  },
  'waiting.onEnd': 'waiting for {other} to end',
  'waiting.onObject': 'waiting for {object}',

  // Mutexes, semaphores and their kin.
  'sync.mutex': 'mutex {name}',
  'sync.rwlock': 'rwlock {name}',
  'sync.spinLock': 'spin lock {name}',
  'sync.condition': 'condition {name}',
  'sync.semaphore': 'semaphore {name}',
  'sync.barrier': 'barrier {name}',
  'sync.once': 'once {name}',
  'sync.futex': 'futex {name}',
  'sync.libraryLock': 'a lock inside the C library',
  'sync.inState': '{object}, {state}',
  'sync.heldByWaiter': '{object}, which it holds itself',
  'sync.notShared': '{object} (it is in shared memory, but was not made process-shared)',
  'sync.held': 'held by {holders}',
  'sync.heldForReading': 'held for reading by {holders}',
  'sync.heldForWriting': 'held for writing by {holders}',
  'sync.beingRun': 'being run by {holders}',
  'sync.value': 'value {value}',
  'sync.arrived': '{arrived} of {total} arrived',
  'sync.unlocked': 'unlocked',
  'sync.someCondition': 'condition',
  'sync.someSemaphore': 'semaphore',
  'sync.someBarrier': 'barrier',
} as const;
