import { Clocks } from '../../../common/constants/processes';
import {
  EpollEvents,
  EpollFlags,
  EpollOperations,
  EventfdFlags,
  SignalfdFlags,
  TimerfdFlags,
  TimerfdSetFlags,
} from '../../../common/constants/sockets';
import { message } from '../../../common/messages/message';
import { fail } from '../../errors';
import { Epoll } from '../../events/epoll';
import { installNew } from '../../events/event-file';
import { EventCounter } from '../../events/eventfd';
import { SignalFile } from '../../events/signalfd';
import { TimerFile } from '../../events/timerfd';
import type { OpenFile } from '../../files/open-file';
import { KEEPS_FILE, withFile } from '../../files/waiting';
import { UNBLOCKABLE } from '../../signal/actions';
import { waitUnderMask } from '../../signal/masks';
import { signalSetIn } from '../../signal/show';
import { clockNamed } from '../../time/clocks';
import { noteIdleCall } from '../../time/polling';
import { TIMESPEC } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';
import { POLLS } from '../files/polling';

/** `struct epoll_event` is packed: the events, then eight bytes of the user's. */
const EVENT_BYTES = 12;
const SIGNAL_SET_BYTES = 8;
const TIMER_CLOCKS: readonly number[] = [Clocks.CLOCK_REALTIME, Clocks.CLOCK_MONOTONIC, Clocks.CLOCK_BOOTTIME];
const MAX_SHOWN_EVENTS = 32;

function ofKind<Kind extends OpenFile>(file: OpenFile, kind: new (...args: never[]) => Kind): Kind {
  return file instanceof kind ? file : fail('EINVAL');
}

function epollCreate1(call: Call, flags: number): number {
  return flags & ~EpollFlags.EPOLL_CLOEXEC ? fail('EINVAL') : installNew(call, flags, () => new Epoll(call.kernel));
}

function epollControl(call: Call, epollFd: number, operation: number, fd: number, address: number): number {
  const { EPOLL_CTL_ADD, EPOLL_CTL_DEL, EPOLL_CTL_MOD } = EpollOperations;
  const event = operation === EPOLL_CTL_DEL ? new Uint8Array(EVENT_BYTES) : call.memory.read(address, EVENT_BYTES);
  const [events, data] = [new DataView(event.buffer).getUint32(0, true), event.slice(4)];
  const [owner, file] = [call.file(epollFd), call.file(fd)];
  // What is always ready, as a regular file is, cannot be watched.
  if (file.isSeekable || file.inode.isDirectory) fail('EPERM');
  const epoll = owner === file ? fail('EINVAL') : ofKind(owner, Epoll);
  const interest = epoll.find(file, fd);
  if (operation === EPOLL_CTL_ADD) epoll.add(interest ? fail('EEXIST') : file, fd, events, data);
  else if (operation === EPOLL_CTL_DEL) epoll.remove(interest ?? fail('ENOENT'));
  else if (operation === EPOLL_CTL_MOD)
    Object.assign(interest ?? fail('ENOENT'), { events, data, isTriggered: true, isDisabled: false });
  else fail('EINVAL');
  call.kernel.wake(epoll);
  return 0;
}

function epollWait(call: Call, fd: number, address: number, most: number, milliseconds: number): Outcome {
  if (most <= 0) fail('EINVAL');
  return withFile(call, fd, (file) => {
    const epoll = ofKind(file, Epoll);
    const ready = epoll.harvest(call, most);
    ready.forEach(({ events, data }, index) => {
      call.memory.writeInt(address + EVENT_BYTES * index, events);
      call.memory.write(address + EVENT_BYTES * index + 4, data);
    });
    if (ready.length === 0 && milliseconds === 0) noteIdleCall(call.thread);
    const until = milliseconds < 0 ? undefined : call.deadline(milliseconds * 1e6);
    if (ready.length > 0 || call.kernel.clock.now >= (until ?? Infinity)) return ready.length;
    return {
      why: message('blocked.nothingReady'),
      on: epoll.pollChannels,
      until,
      restart: 'never',
      forUser: epoll.waitsForUser,
    };
  });
}

function readMask({ memory }: Call, address: number, size: number): bigint {
  return size === SIGNAL_SET_BYTES ? memory.readBits(address) & ~UNBLOCKABLE : fail('EINVAL');
}

function epollWaitUnderMask(
  call: Call,
  fd: number,
  address: number,
  most: number,
  milliseconds: number,
  mask: number,
  size: number,
): Outcome {
  return waitUnderMask(call, mask ? readMask(call, mask, size) : undefined, () =>
    epollWait(call, fd, address, most, milliseconds),
  );
}

function eventfd2(call: Call, count: number, flags: number): number {
  const { EFD_SEMAPHORE } = EventfdFlags;
  return installNew(
    call,
    flags & ~EFD_SEMAPHORE,
    () => new EventCounter(call.kernel, BigInt(count), (flags & EFD_SEMAPHORE) !== 0),
  );
}

function signalfd4(call: Call, fd: number, address: number, size: number, flags: number): number {
  const mask = readMask(call, address, size);
  if (fd === -1) return installNew(call, flags, () => new SignalFile(call.kernel, mask));
  ofKind(call.file(fd), SignalFile).mask = mask;
  call.kernel.wake(call.process);
  return fd;
}

function timerfdCreate(call: Call, clock: number, flags: number): number {
  return TIMER_CLOCKS.includes(clock)
    ? installNew(call, flags, () => new TimerFile(call.kernel, clockNamed(call.thread, clock)))
    : fail('EINVAL');
}

function timerfdGet(call: Call, fd: number, address: number): number {
  const { interval, remaining } = ofKind(call.file(fd), TimerFile);
  TIMESPEC.write(call.memory, address, interval);
  TIMESPEC.write(call.memory, address + 16, remaining);
  return 0;
}

function timerfdSet(call: Call, fd: number, flags: number, address: number, old: number): number {
  const [interval, value] = [address, address + 16].map((at) => TIMESPEC.read(call.memory, at));
  if (flags & ~(TimerfdSetFlags.TFD_TIMER_ABSTIME | TimerfdSetFlags.TFD_TIMER_CANCEL_ON_SET)) fail('EINVAL');
  const timer = ofKind(call.file(fd), TimerFile);
  if (old) timerfdGet(call, fd, old);
  const expiry =
    flags & TimerfdSetFlags.TFD_TIMER_ABSTIME
      ? TIMESPEC.read(call.memory, address + 16, timer.clock.epoch)
      : timer.clock.now + value;
  timer.set(value === 0 ? undefined : expiry, interval);
  return 0;
}

function showEvent(at: number, { memory }: arg.ShowContext): string {
  return `{events=${arg.showFlags(EpollEvents, memory.readInt(at))}, data={u32=${memory.readInt(at + 4) >>> 0}, u64=${memory.readBits(at + 4)}}}`;
}

function showTimer(at: number, context: arg.ShowContext): string {
  return `{it_interval=${TIMESPEC.show(at, context)}, it_value=${TIMESPEC.show(at + 16, context)}}`;
}

const eventsOut = arg.output((at, context) => {
  return `[${Array.from({ length: Math.min(context.result, MAX_SHOWN_EVENTS) }, (_, index) => showEvent(at + EVENT_BYTES * index, context)).join(', ')}]`;
});
const waiting = [arg.descriptor, eventsOut, arg.int, arg.int];
const OPENS = { result: arg.descriptor };

export const EVENT_CALLS = [
  syscall(
    'epoll_create',
    ['desc'],
    [arg.int],
    (call, size) => (size > 0 ? epollCreate1(call, 0) : fail('EINVAL')),
    OPENS,
  ),
  syscall('epoll_create1', ['desc'], [arg.flags(EpollFlags)], epollCreate1, OPENS),
  syscall(
    'epoll_ctl',
    ['desc'],
    [arg.descriptor, arg.choice(EpollOperations), arg.descriptor, arg.input(showEvent)],
    epollControl,
  ),
  syscall('epoll_wait', ['desc'], waiting, epollWait, { ...KEEPS_FILE, ...POLLS }),
  syscall('epoll_pwait', ['desc'], [...waiting, signalSetIn, arg.size], epollWaitUnderMask, {
    ...KEEPS_FILE,
    ...POLLS,
  }),
  syscall('eventfd2', ['desc'], [arg.uint, arg.flags(EventfdFlags)], eventfd2, OPENS),
  syscall(
    'signalfd4',
    ['desc', 'signal'],
    [arg.descriptor, signalSetIn, arg.size, arg.flags(SignalfdFlags)],
    signalfd4,
    OPENS,
  ),
  syscall('timerfd_create', ['desc'], [arg.choice(Clocks), arg.flags(TimerfdFlags)], timerfdCreate, OPENS),
  syscall(
    'timerfd_settime',
    ['desc'],
    [arg.descriptor, arg.flags(TimerfdSetFlags), arg.input(showTimer), arg.output(showTimer)],
    timerfdSet,
  ),
  syscall('timerfd_gettime', ['desc'], [arg.descriptor, arg.output(showTimer)], timerfdGet),
];
