import { SignalfdFlags } from '../../../common/constants/sockets';
import { asKind, installNew } from '../../events/event-file';
import { SignalFile } from '../../events/signalfd';
import { readMask } from '../../signal/masks';
import { signalSetIn } from '../../signal/show';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';

/** In place of a descriptor, it asks for a new file. */
const NEW_FILE = -1;

function signalfd4(call: Call, fd: number, address: number, size: number, flags: number): number {
  const mask = readMask(call.memory, address, size);
  if (fd === NEW_FILE) return installNew(call, flags, () => new SignalFile(call.kernel, mask));
  asKind(call.file(fd), SignalFile).mask = mask;
  call.kernel.wake(call.process);
  return fd;
}

const ARGUMENTS = [arg.descriptor, signalSetIn, arg.size, arg.flags(SignalfdFlags)];

export const SIGNALFD_CALLS = [
  syscall('signalfd4', ['desc', 'signal'], ARGUMENTS, signalfd4, { result: arg.descriptor }),
];
