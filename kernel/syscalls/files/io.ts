import { fail } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { Transfer, type Span } from '../../files/transfer';
import * as arg from '../../syscall/arguments';
import type { Call, Outcome } from '../../syscall/call';
import { syscall } from '../../syscall/syscall';

function move(call: Call, file: OpenFile, direction: 'read' | 'write', spans: readonly Span[]): Outcome {
  if (!(direction === 'read' ? file.isReadable : file.isWritable)) fail('EBADF');
  const transfer = new Transfer(call.memory, spans, call.progress);
  const wait = file[direction](call, transfer);
  call.progress = transfer.done;
  if (!wait) return transfer.done;
  return file.isNonBlocking ? fail('EAGAIN') : wait;
}

export const IO_CALLS = [
  syscall('read', ['desc'], [arg.descriptor, arg.bytesOut, arg.size], (call, fd, address, length) =>
    move(call, call.file(fd), 'read', [{ address, length }]),
  ),
  syscall('write', ['desc'], [arg.descriptor, arg.bytesIn(2), arg.size], (call, fd, address, length) =>
    move(call, call.file(fd), 'write', [{ address, length }]),
  ),
];
