/** Calls that move data from one open file to another without passing through the process. */
import { PAGE_SIZE } from '../../../common/abi';
import { FileType, OpenFlags, PollEvents, SpliceFlags } from '../../../common/constants/files';
import { message } from '../../../common/messages/message';
import { fail, NotModelled } from '../../errors';
import type { OpenFile } from '../../files/open-file';
import { PipeEnd } from '../../files/pipe';
import { KernelTransfer, MAX_TRANSFER, readSpans } from '../../files/transfer';
import * as arg from '../entry/arguments';
import type { Call, Outcome, Wait } from '../entry/call';
import { syscall } from '../entry/row';
import { atOffset, checkDirection, move } from './io';
import { checkFlags } from './paths';
import { vectorIn } from './show';

const CHUNK = 16 * PAGE_SIZE;
/** A device such as /dev/zero never runs dry, and one call must not hold the host for long. */
const MOST_FROM_DEVICE = 16 * CHUNK;
const ALL_SPLICE_FLAGS = 0xf;

/** Data that has been looked at, and how to settle for the part of it that was really written. */
interface Offer {
  readonly bytes: Uint8Array;
  consume(count: number): void;
}

function isPipe({ inode }: OpenFile): boolean {
  return inode.type === FileType.S_IFIFO;
}

function offerFromPipe(call: Call, { inode: pipe }: PipeEnd, count: number): Offer {
  call.acquire(pipe);
  const consume = (written: number): void => {
    pipe.buffer.drop(written);
    if (written > 0) pipe.announce(call, 'read', written);
  };
  return { bytes: pipe.buffer.peek(count), consume };
}

/** A terminal or a socket cannot take data back, so no more is read from one than the target is sure to take. */
function offerFrom(call: Call, from: OpenFile, to: OpenFile, count: number): Offer | Wait {
  if (from instanceof PipeEnd) return from.waitToRead ?? offerFromPipe(call, from, count);
  if (!from.isSeekable && !(to.poll(call) & (PollEvents.POLLOUT | PollEvents.POLLERR)))
    return { why: message('blocked.noRoomToWrite'), on: to.pollChannels, restart: 'withFlag' };
  const start = from.offset;
  const transfer = new KernelTransfer(
    call.memory,
    new Uint8Array(from.isSeekable ? count : Math.min(count, PAGE_SIZE)),
  );
  const wait = from.read(call, transfer);
  if (wait && transfer.done === 0) return wait;
  from.offset = start;
  return { bytes: transfer.bytes.subarray(0, transfer.done), consume: (written) => (from.offset += written) };
}

/** Adds what it writes to the call's progress. */
function deliver(call: Call, offer: Offer, to: OpenFile): Wait | undefined {
  const transfer = new KernelTransfer(call.memory, offer.bytes);
  try {
    return to.write(call, transfer);
  } finally {
    offer.consume(transfer.done);
    call.progress += transfer.done;
  }
}

/** With a pipe at either end, the call waits only until it has moved something. */
function pump(call: Call, from: OpenFile, to: OpenFile, count: number, mayWait = true): Outcome {
  const most = from.inode.type === FileType.S_IFCHR ? MOST_FROM_DEVICE : MAX_TRANSFER;
  for (const goal = Math.min(count, most); call.progress < goal;) {
    const offer = offerFrom(call, from, to, Math.min(goal - call.progress, CHUNK));
    const isDrained = 'why' in offer;
    if (!isDrained && offer.bytes.length === 0) break;
    const wait = isDrained ? offer : deliver(call, offer, to);
    if (!wait) continue;
    if (call.progress > 0 && (isDrained || isPipe(to))) break;
    const obstacle = isDrained ? from : to;
    return mayWait && !obstacle.isNonBlocking ? wait : fail('EAGAIN');
  }
  return call.progress;
}

/** If `pointer` is not null, the offset there is used and advanced in place of the file's own. */
function withOffsetAt({ memory }: Call, file: OpenFile, pointer: number, use: () => Outcome): Outcome {
  if (pointer === 0) return use();
  return atOffset(file, memory.readLong(pointer), () => {
    try {
      return use();
    } finally {
      memory.writeLong(pointer, file.offset);
    }
  });
}

function endsOf(call: Call, input: number, output: number): [OpenFile, OpenFile] {
  return [checkDirection(call.file(input), 'read'), checkDirection(call.file(output), 'write')];
}

function checkSpliceable(from: OpenFile, to: OpenFile, count: number): void {
  const appends = to.flags & OpenFlags.O_APPEND && !isPipe(to);
  if (arg.isNegativeSize(count) || appends || from.inode.isDirectory) fail('EINVAL');
}

function sendfile(call: Call, output: number, input: number, pointer: number, count: number): Outcome {
  const [from, to] = endsOf(call, input, output);
  return withOffsetAt(call, from, pointer, () => {
    checkSpliceable(from, to, count);
    if (isPipe(from) || !(from.isSeekable || isPipe(to))) fail('EINVAL');
    if (count > 0 && from.inode.isRegular && from.offset >= from.inode.volume.maxFileSize) fail('EOVERFLOW');
    return pump(call, from, to, count);
  });
}

function splice(call: Call, ...[input, inPointer, output, outPointer, count, flags]: number[]): Outcome {
  if (count === 0) return 0;
  checkFlags(flags, ALL_SPLICE_FLAGS);
  const [from, to] = endsOf(call, input, output);
  if ((inPointer && isPipe(from)) || (outPointer && isPipe(to))) fail('ESPIPE');
  if (!(isPipe(from) || isPipe(to)) || from.inode === to.inode) fail('EINVAL');
  checkSpliceable(from, to, count);
  const run = (): Outcome => pump(call, from, to, count, !(flags & SpliceFlags.SPLICE_F_NONBLOCK));
  return withOffsetAt(call, from, inPointer, () => withOffsetAt(call, to, outPointer, run));
}

function tee(call: Call, input: number, output: number, count: number, flags: number): Outcome {
  checkFlags(flags, ALL_SPLICE_FLAGS);
  if (count === 0) return 0;
  const [from, to] = endsOf(call, input, output);
  if (!isPipe(from) || !isPipe(to) || from.inode === to.inode) fail('EINVAL');
  if (!(from instanceof PipeEnd)) throw new NotModelled(message('feature.teeFromInput'));
  const wait = from.waitToRead ?? deliver(call, { ...offerFromPipe(call, from, count), consume: () => undefined }, to);
  if (!wait || call.progress > 0) return call.progress;
  return flags & SpliceFlags.SPLICE_F_NONBLOCK || from.isNonBlocking || to.isNonBlocking ? fail('EAGAIN') : wait;
}

function vmsplice(call: Call, fd: number, vector: number, count: number, flags: number): Outcome {
  checkFlags(flags, ALL_SPLICE_FLAGS);
  const file = call.file(fd);
  const spans = readSpans(call.memory, vector, count);
  const outcome = isPipe(file) ? move(call, file, file.isWritable ? 'write' : 'read', spans) : fail('EBADF');
  if (typeof outcome === 'number' || call.progress > 0) return call.progress;
  return flags & SpliceFlags.SPLICE_F_NONBLOCK ? fail('EAGAIN') : outcome;
}

function copyFileRange(call: Call, ...[input, inPointer, output, outPointer, wanted, flags]: number[]): Outcome {
  const [from, to] = [call.file(input), call.file(output)];
  checkFlags(flags, 0);
  if (from.inode.isDirectory || to.inode.isDirectory) fail('EISDIR');
  if (!from.inode.isRegular || !to.inode.isRegular) fail('EINVAL');
  endsOf(call, input, output);
  if (to.flags & OpenFlags.O_APPEND) fail('EBADF');
  if (from.inode.volume !== to.inode.volume) fail('EXDEV');
  const ends = [
    [from, inPointer],
    [to, outPointer],
  ] as const;
  const [source, target] = ends.map(([file, pointer]) => (pointer ? call.memory.readLong(pointer) : file.offset));
  const count = Math.max(0, Math.min(wanted, from.inode.size - source, MAX_TRANSFER));
  if ([source, target].some((offset) => offset < 0 && offset + wanted >= 0)) fail('EOVERFLOW');
  if (source < 0 || target < 0) fail('EINVAL');
  if (from.inode === to.inode && Math.abs(source - target) < count) fail('EINVAL');
  // Both ends may be one open file, so neither offset can stay in it.
  try {
    while (call.progress < count) {
      const offer = atOffset(from, source + call.progress, () =>
        offerFrom(call, from, to, Math.min(count - call.progress, CHUNK)),
      ) as Offer;
      atOffset(to, target + call.progress, () => deliver(call, { ...offer, consume: () => undefined }, to));
    }
  } finally {
    ends.forEach(([file, pointer], index) => {
      const reached = (index === 0 ? source : target) + call.progress;
      if (pointer) call.memory.writeLong(pointer, reached);
      else file.offset = reached;
    });
  }
  return call.progress;
}

const offsetIn = arg.input((address, { memory }) => `[${memory.readLong(address)}]`);
const advancedOffset = arg.output((address, { memory, result }) => {
  const offset = memory.readLong(address);
  return result > 0 ? `[${offset - result}] => [${offset}]` : `[${offset}]`;
});
const spliceFlags = arg.flags(SpliceFlags);
const TWO_ENDS = [arg.source, offsetIn, arg.destination, offsetIn, arg.byteCount];
const MAY_WAIT = { waitsFor: 'transfer' } as const;

/** `tee` takes nothing out of its first pipe, and `vmsplice` goes either way, so neither has a source. */
export const COPYING_CALLS = [
  syscall(
    'sendfile',
    ['desc', 'network'],
    [arg.destination, arg.source, advancedOffset, arg.byteCount],
    sendfile,
    MAY_WAIT,
  ),
  syscall('splice', ['desc'], [...TWO_ENDS, spliceFlags], splice, MAY_WAIT),
  syscall('tee', ['desc'], [arg.descriptor, arg.destination, arg.byteCount, spliceFlags], tee, MAY_WAIT),
  syscall('vmsplice', ['desc'], [arg.descriptor, vectorIn, arg.int, spliceFlags], vmsplice, MAY_WAIT),
  syscall('copy_file_range', ['desc'], [...TWO_ENDS, arg.uint], copyFileRange),
];
