/** Why a call waits, and what the kernel tells the user. */
export const KERNEL = {
  'notice.notModelled': '{feature} is not modelled, so it fails with ENOSYS',
  'notice.editedButChanged':
    'your change of {path} has not reached the machine, because a program there has changed it too. To use yours, move or remove it in the machine, and save yours again',
  'notice.removedButChanged':
    'you have removed {path}, but it stays in the machine, because a program there has changed it',
  'notice.noCoreFiles': 'core files are not modelled: the wait status tells of one, but none is written',
  'notice.foreignProgram': '{path} was built for another machine; it can run here only from {source}',

  // What is not modelled. Each stands for {feature} in `notice.notModelled`.
  'feature.disk': 'opening a disk',
  'feature.mountOverRoot': 'mounting over the root directory',
  'feature.procChange': 'changing {name} in /proc',
  'feature.socketOption': 'the socket option {name}',
  'feature.packetPipe': 'a pipe in packet mode',
  'feature.teeFromInput': 'tee from the standard input of a launched program',
  'feature.unshareDescriptors': 'CLOSE_RANGE_UNSHARE on a shared descriptor table',
  'feature.accessControlList': 'an access control list',
  'feature.callWithFlags': '{call} with {flags}',
  'feature.fileSystemType': 'mounting a file system of type {type}',
  'feature.pageZero': 'mapping the page at address zero',
  'feature.clone3Stack': 'clone3 with a stack of its own',
  'feature.directSigreturn': 'calling rt_sigreturn directly',
  'feature.netlinkSocket': 'a netlink socket',
  'feature.rawSocket': 'a raw socket',
  'feature.lineDiscipline': 'a line discipline other than N_TTY',
  'feature.packetTerminal': 'the packet mode of a pseudo-terminal',
  'feature.threadWithOwnFiles': 'a thread with files of its own',

  // Why a file of the working folder cannot be saved on the host.
  'unsavable.name': 'its name is not portable',
  'unsavable.longPath': 'its path is too long',
  'unsavable.kind': 'it is not a regular file',

  // Why a call waits: files and pipes.
  'blocked.pipeEmpty': 'pipe empty',
  'blocked.pipeFull': 'pipe full',
  'blocked.fifoNoWriter': 'FIFO has no writer',
  'blocked.fifoNoReader': 'FIFO has no reader',
  'blocked.noInput': 'no input yet',
  'blocked.noRoomToWrite': 'no room to write',
  'blocked.fileLock': 'lock held by pid {pid}',
  'blocked.noDescriptorReady': 'no descriptor ready',
  'blocked.nothingReady': 'nothing is ready',
  'blocked.counterZero': 'the counter is zero',
  'blocked.counterFull': 'the counter is full',
  'blocked.timerRunning': 'the timer has not expired',

  // Why a call waits: terminals.
  'blocked.noLine': 'no line typed yet',
  'blocked.noKey': 'no key typed yet',
  'blocked.noOutput': 'no output yet',
  'blocked.terminalFull': 'terminal full',
  'blocked.outputStopped': 'output stopped',
  'blocked.inBackground': 'not in the foreground',

  // Why a call waits: sockets.
  'blocked.noConnection': 'no connection has come',
  'blocked.backlogFull': 'the backlog is full',
  'blocked.connecting': 'it is still connecting',
  'blocked.nothingArrived': 'nothing has arrived',
  'blocked.peerFull': 'the other end has no room',

  // Why a call waits: queues and semaphore sets.
  'blocked.queueEmpty': 'queue {queue} is empty',
  'blocked.queueFull': 'queue {queue} is full',
  'blocked.noMessageOfType': 'queue {queue} has no message for type {type}',
  'blocked.memberNotZero': 'semaphore {number} of set {set} is not zero',
  'blocked.memberTooLow': 'semaphore {number} of set {set} is too low',

  // Why a call waits: processes, signals and time.
  'blocked.child': 'child {pid} has not ended',
  'blocked.anyChild': 'no child has ended',
  'blocked.lentMemory': 'child {pid} borrows its memory',
  'blocked.anySignal': 'no signal has come',
  'blocked.signalOfSet': 'no signal of {signals} has come',
  'blocked.sleeping': 'sleeping',

  // Why a call waits: threads.
  'blocked.futex': 'nobody has woken the futex',
  'blocked.mutex': 'the mutex is locked',
  'blocked.rwlockWritten': 'the rwlock is locked for writing',
  'blocked.rwlockRead': 'the rwlock is locked for reading',
  'blocked.spinLock': 'the spin lock is locked',
  'blocked.semaphore': 'the semaphore is zero',
  'blocked.condition': 'the condition has not been signalled',
  'blocked.conditionInUse': 'other threads still wait at it',
  'blocked.barrier': 'not every thread has reached the barrier',
  'blocked.once': 'another thread is running its function',
  'blocked.join': 'the thread has not ended',
  'blocked.libraryLock': 'another call holds a lock of the C library',
} as const;
