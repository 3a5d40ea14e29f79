import { PollBands, PollEvents } from '../../common/constants/files';
import type { Call, Outcome } from '../syscalls/entry/call';
import type { OpenFile } from './open-file';

function stopKeeping(call: Call): void {
  const file = call.keptFile;
  call.keptFile = undefined;
  file?.release();
}

/** Runs a call that may wait on an open file, and keeps the file for it meanwhile. Its row needs `KEEPS_FILE`. */
export function withFile(call: Call, fd: number, use: (file: OpenFile) => Outcome): Outcome {
  const file = call.keptFile ?? call.file(fd);
  let outcome: Outcome = 0;
  try {
    outcome = use(file);
    return outcome;
  } finally {
    const isWaiting = typeof outcome !== 'number';
    if (isWaiting) call.keptFile ??= file.retain();
    else stopKeeping(call);
  }
}

export const KEEPS_FILE = { abandon: stopKeeping };

/** What `poll` tells of a file. The events for normal data come with the plain ones. */
export function readiness(call: Call, file: OpenFile): number {
  const events = file.poll(call);
  return (
    events |
    (events & PollEvents.POLLIN ? PollBands.POLLRDNORM : 0) |
    (events & PollEvents.POLLOUT ? PollBands.POLLWRNORM : 0)
  );
}
