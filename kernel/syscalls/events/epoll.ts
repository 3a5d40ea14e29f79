import { EpollEvents, EpollFlags, EpollOperations } from '../../../common/constants/sockets';
import { message } from '../../../common/messages/message';
import { MILLISECOND } from '../../clock';
import { fail } from '../../errors';
import { Epoll, type EpollEvent } from '../../events/epoll';
import { asKind, installNew } from '../../events/event-file';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import type { UserMemory } from '../../memory/user-memory';
import { readOptionalMask, waitUnderMask } from '../../signal/masks';
import { signalSetIn } from '../../signal/show';
import { noteIdleCall } from '../../time/polling';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import { POLLS } from '../files/polling';

const { EPOLL_CTL_ADD, EPOLL_CTL_DEL, EPOLL_CTL_MOD } = EpollOperations;
/** `struct epoll_event` is packed: the events, then eight bytes of the user's. */
const EVENT_BYTES = 12;
const DATA_OFFSET = 4;
const MAX_SHOWN_EVENTS = 32;

function readEvent(memory: UserMemory, address: number): EpollEvent {
  const bytes = memory.read(address, EVENT_BYTES);
  return { events: new DataView(bytes.buffer).getUint32(0, true), data: bytes.slice(DATA_OFFSET) };
}

function writeEvent(memory: UserMemory, address: number, { events, data }: EpollEvent): void {
  memory.writeInt(address, events);
  memory.write(address + DATA_OFFSET, data);
}

function epollCreate1(call: Call, flags: number): number {
  if (flags & ~EpollFlags.EPOLL_CLOEXEC) fail('EINVAL');
  return installNew(call, flags, () => new Epoll(call.kernel));
}

/** The size must be positive, and is otherwise ignored. */
function epollCreate(call: Call, size: number): number {
  return size > 0 ? epollCreate1(call, 0) : fail('EINVAL');
}

function epollControl(call: Call, epollFd: number, operation: number, fd: number, address: number): number {
  const event = operation === EPOLL_CTL_DEL ? undefined : readEvent(call.memory, address);
  const owner = call.file(epollFd);
  const file = call.file(fd);
  const isAlwaysReady = file.isSeekable || file.inode.isDirectory;
  if (isAlwaysReady) fail('EPERM');
  if (owner === file) fail('EINVAL');
  const epoll = asKind(owner, Epoll);
  if (!event) epoll.delete(file, fd);
  else if (operation === EPOLL_CTL_ADD) epoll.add(file, fd, event);
  else if (operation === EPOLL_CTL_MOD) epoll.modify(file, fd, event);
  else fail('EINVAL');
  call.kernel.wake(epoll);
  return 0;
}

/** A negative time-out is no limit. */
function epollWait(call: Call, fd: number, address: number, most: number, milliseconds: number): Outcome {
  if (most <= 0) fail('EINVAL');
  return withFile(call, fd, (file) => {
    const epoll = asKind(file, Epoll);
    const ready = epoll.harvest(call, most);
    ready.forEach((event, index) => writeEvent(call.memory, address + EVENT_BYTES * index, event));
    if (ready.length > 0) return ready.length;
    if (milliseconds === 0) noteIdleCall(call.thread);
    const until = milliseconds < 0 ? undefined : call.deadline(milliseconds * MILLISECOND);
    if (until !== undefined && until <= call.kernel.clock.now) return 0;
    const why = message('blocked.nothingReady');
    return { why, on: epoll.pollChannels, until, restart: 'never', forUser: epoll.waitsForUser };
  });
}

function epollPwait(call: Call, ...[fd, address, most, milliseconds, maskAddress, maskSize]: number[]): Outcome {
  const mask = readOptionalMask(call.memory, maskAddress, maskSize);
  return waitUnderMask(call, mask, () => epollWait(call, fd, address, most, milliseconds));
}

function showEvent(address: number, { memory }: arg.ShowContext): string {
  const events = arg.showFlags(EpollEvents, memory.readInt(address));
  const data = address + DATA_OFFSET;
  return `{events=${events}, data={u32=${memory.readInt(data) >>> 0}, u64=${memory.readBits(data)}}}`;
}

const eventsOut = arg.output((address, context) => {
  const length = Math.min(context.result, MAX_SHOWN_EVENTS);
  return `[${Array.from({ length }, (_, index) => showEvent(address + EVENT_BYTES * index, context)).join(', ')}]`;
});
const WAIT_ARGUMENTS = [arg.descriptor, eventsOut, arg.int, arg.int];
const WAITS = { ...KEEPS_FILE, ...POLLS };

export const EPOLL_CALLS = [
  syscall('epoll_create', ['desc'], [arg.int], epollCreate, { result: arg.descriptor }),
  syscall('epoll_create1', ['desc'], [arg.flags(EpollFlags)], epollCreate1, { result: arg.descriptor }),
  syscall(
    'epoll_ctl',
    ['desc'],
    [arg.descriptor, arg.choice(EpollOperations), arg.descriptor, arg.input(showEvent)],
    epollControl,
  ),
  syscall('epoll_wait', ['desc'], WAIT_ARGUMENTS, epollWait, WAITS),
  syscall('epoll_pwait', ['desc'], [...WAIT_ARGUMENTS, signalSetIn, arg.size], epollPwait, WAITS),
];
