import { Clocks } from '../../../common/constants/processes';
import { FutexFlags, FutexOperations } from '../../../common/constants/threads';
import { fail, NotModelled } from '../../errors';
import { absoluteDeadline, relativeDeadline } from '../../threads/deadlines';
import { Futex } from '../../threads/futex';
import { Ticket } from '../../threads/sync-table';
import { timespecIn } from '../../time/values';
import * as arg from '../entry/arguments';
import type { Call, Outcome } from '../entry/call';
import { syscall } from '../entry/row';

const { FUTEX_PRIVATE_FLAG, FUTEX_CLOCK_REALTIME } = FutexFlags;
const { FUTEX_WAIT, FUTEX_WAKE, FUTEX_WAIT_BITSET, FUTEX_WAKE_BITSET, FUTEX_REQUEUE, FUTEX_CMP_REQUEUE, FUTEX_FD } =
  FutexOperations;
const ANY_BITS = -1;

function commandOf(operation: number): number {
  return operation & ~(FUTEX_PRIVATE_FLAG | FUTEX_CLOCK_REALTIME);
}

/** `extra` is a time-out for the waits, and the number of sleepers to move for the requeues. */
function futex(call: Call, ...[address, operation, value, extra, other, third]: number[]): Outcome {
  const command = commandOf(operation);
  const at = (word: number): Futex => new Futex(call, word, !(operation & FUTEX_PRIVATE_FLAG));
  if (operation & FUTEX_CLOCK_REALTIME && command !== FUTEX_WAIT_BITSET) fail('ENOSYS');
  switch (command) {
    case FUTEX_WAIT:
      return at(address).wait(value, relativeDeadline(call, extra), ANY_BITS);
    case FUTEX_WAIT_BITSET: {
      const clock = operation & FUTEX_CLOCK_REALTIME ? Clocks.CLOCK_REALTIME : Clocks.CLOCK_MONOTONIC;
      return at(address).wait(value, absoluteDeadline(call, extra, clock), third || fail('EINVAL'));
    }
    case FUTEX_WAKE:
    case FUTEX_WAKE_BITSET:
      return at(address).wake(Math.max(value, 1), command === FUTEX_WAKE ? ANY_BITS : third || fail('EINVAL'));
    case FUTEX_REQUEUE:
    case FUTEX_CMP_REQUEUE: {
      if (value < 0 || (extra | 0) < 0) fail('EINVAL');
      const [source, target] = [at(address), at(other)];
      if (command === FUTEX_CMP_REQUEUE) source.expect(third);
      return source.wake(value) + source.requeue(target, extra | 0);
    }
  }
  const name = arg.nameOf(FutexOperations, command);
  if (!name || command === FUTEX_FD) fail('ENOSYS');
  throw new NotModelled(name);
}

const operation: arg.Argument = {
  type: 'int',
  show: (value) =>
    (arg.nameOf(FutexOperations, commandOf(value)) ?? arg.hex(commandOf(value))) +
    (value & FUTEX_PRIVATE_FLAG ? '_PRIVATE' : '') +
    (value & FUTEX_CLOCK_REALTIME ? '|FUTEX_CLOCK_REALTIME' : ''),
};

/** An argument that is shown as the command has it, or not at all. */
function byCommand(type: arg.Argument['type'], kinds: Record<number, arg.Argument | undefined>): arg.Argument {
  return { type, show: (value, context) => kinds[commandOf(context.call.args[1])]?.show(value, context) };
}

const bits: arg.Argument = {
  type: 'int',
  show: (value) => (value === ANY_BITS ? 'FUTEX_BITSET_MATCH_ANY' : arg.hex(value >>> 0)),
};

const ARGUMENTS = [
  arg.address,
  operation,
  arg.int,
  byCommand('long', {
    [FUTEX_WAIT]: timespecIn,
    [FUTEX_WAIT_BITSET]: timespecIn,
    [FUTEX_REQUEUE]: arg.long,
    [FUTEX_CMP_REQUEUE]: arg.long,
  }),
  byCommand('long', { [FUTEX_REQUEUE]: arg.address, [FUTEX_CMP_REQUEUE]: arg.address }),
  byCommand('int', { [FUTEX_WAIT_BITSET]: bits, [FUTEX_WAKE_BITSET]: bits, [FUTEX_CMP_REQUEUE]: arg.int }),
];

export const FUTEX_CALLS = [
  syscall('futex', [], ARGUMENTS, futex, {
    abandon: (call) => call.recall(Ticket)?.withdraw(),
    waitsFor: 'thread',
  }),
];
