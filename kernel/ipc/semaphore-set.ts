/**
 * A System V semaphore set: counters that never go below zero.
 *
 * `semop` takes a list of operations, and carries out all of them or none. A positive one adds. A negative one waits
 * until it can subtract. Zero waits until the value is zero. What a process did with SEM_UNDO is taken back when it
 * ends.
 *
 * Whoever changes a value carries out the lists that this lets through, at once and on the sleepers' behalf. So nobody
 * can overtake a sleeper, and a value that is zero only briefly is noticed. Removing the set makes its sleepers fail
 * with EIDRM.
 */
import type { ErrnoName } from '../../common/constants/errno';
import { IpcFlags, SemFlags } from '../../common/constants/ipc';
import { message } from '../../common/messages/message';
import { fail } from '../errors';
import { BYTES_PER_RECORD } from '../kernel-memory';
import type { Process } from '../process/process';
import type { Thread } from '../process/thread';
import type { Call, Outcome } from '../syscalls/entry/call';
import { IpcObject } from './ipc-object';
import { IPC_LIMITS } from './system-v';

const { SEMVMX } = IPC_LIMITS;

export interface Operation {
  readonly number: number;
  /** Zero waits for the semaphore to be zero. */
  readonly change: number;
  readonly flags: number;
}

export class SetMember {
  value = 0;
  lastPid = 0;
  /** For observers: lowering the semaphore orders nothing but a wait for zero. */
  readonly lowering = {};
}

/** One call's list of operations, which are carried out all together or not at all. */
export class SemaphoreRequest {
  /** The operation that cannot be done yet. */
  blockedBy?: Operation;
  outcome?: 'done' | ErrnoName;

  constructor(
    readonly set: SemaphoreSet,
    readonly thread: Thread,
    readonly operations: readonly Operation[],
  ) {}

  get alters(): boolean {
    return this.operations.some(({ change }) => change !== 0);
  }
}

export class SemaphoreSet extends IpcObject {
  readonly members: readonly SetMember[];
  /** Oldest first. */
  readonly waiting = new Set<SemaphoreRequest>();
  /** What SEM_UNDO will add to each semaphore, by its number, when the process ends. */
  readonly adjustments = new Map<Process, Map<number, number>>();
  operatedAt = 0;

  constructor(call: Call, key: number, flags: number, count: number) {
    super(call, key, flags);
    this.members = Array.from({ length: count }, () => new SetMember());
  }

  override get footprint(): number {
    return BYTES_PER_RECORD * this.members.length;
  }

  member(number: number): SetMember {
    return this.members[number] ?? fail('EINVAL');
  }

  /** `semncnt` or `semzcnt`. */
  countWaiting(number: number, forZero: boolean): number {
    return [...this.waiting].filter(
      ({ blockedBy }) => blockedBy?.number === number && (blockedBy.change === 0) === forZero,
    ).length;
  }

  submit(call: Call, request: SemaphoreRequest): void {
    for (const { number, change } of request.operations) {
      const member = this.members[number];
      if (change !== 0) call.release(change > 0 ? member : member.lowering);
    }
    this.attempt(request);
    if (!request.outcome) this.waiting.add(request);
    else if (request.outcome === 'done' && request.alters) this.serveWaiting();
  }

  /** The result of a request that was submitted, or why it has none yet. */
  resultOf(call: Call, request: SemaphoreRequest, until: number | undefined): Outcome {
    const { outcome, operations, blockedBy } = request;
    if (outcome === 'done') {
      for (const { number, change } of operations) {
        if (change <= 0) call.acquire(this.members[number]);
        if (change === 0) call.acquire(this.members[number].lowering);
      }
      return 0;
    }
    if (outcome || this.isRemoved || (until ?? Infinity) <= call.kernel.clock.now) {
      this.waiting.delete(request);
      fail(outcome ?? (this.isRemoved ? 'EIDRM' : 'EAGAIN'));
    }
    const { number, change } = blockedBy!;
    const why = message(change === 0 ? 'blocked.memberNotZero' : 'blocked.memberTooLow', { number, set: this.id });
    return { why, on: [this], until, restart: 'never' };
  }

  private attempt(request: SemaphoreRequest): void {
    const { process } = request.thread;
    const values = new Map<number, number>();
    const adjustments = new Map(this.adjustments.get(process));
    for (const operation of request.operations) {
      const { number, change, flags } = operation;
      const value = (values.get(number) ?? this.members[number].value) + change;
      if (change === 0 ? value !== 0 : value < 0) {
        request.blockedBy = operation;
        if (flags & IpcFlags.IPC_NOWAIT) request.outcome = 'EAGAIN';
        return;
      }
      const adjustment = (adjustments.get(number) ?? 0) - (flags & SemFlags.SEM_UNDO ? change : 0);
      if (value > SEMVMX || adjustment > SEMVMX || adjustment < -SEMVMX - 1) {
        request.outcome = 'ERANGE';
        return;
      }
      values.set(number, value);
      if (adjustment === 0) adjustments.delete(number);
      else adjustments.set(number, adjustment);
    }
    for (const [number, value] of values) this.store(number, value, process);
    if (adjustments.size > 0) this.adjustments.set(process, adjustments);
    else this.adjustments.delete(process);
    this.operatedAt = this.now;
    request.outcome = 'done';
  }

  private store(number: number, value: number, { pid }: Process): void {
    this.members[number].value = value;
    this.members[number].lastPid = pid;
  }

  /** Those who only wait for zero are served first, before another list can change the value again. */
  private serveWaiting(): void {
    for (let hasChanged = this.waiting.size > 0; hasChanged;) {
      const requests = [...this.waiting].sort((a, b) => Number(a.alters) - Number(b.alters));
      hasChanged = requests.some((request) => this.serve(request) && request.alters);
    }
  }

  private serve(request: SemaphoreRequest): boolean {
    this.attempt(request);
    if (!request.outcome) return false;
    this.waiting.delete(request);
    this.kernel.scheduler.wakeThread(request.thread);
    return true;
  }

  /** SETVAL and SETALL, which also forget what was to be undone. */
  setValues(call: Call, first: number, values: readonly number[]): void {
    values.forEach((value, index) => {
      this.store(first + index, value, call.process);
      call.release(this.members[first + index]);
      for (const adjustments of this.adjustments.values()) adjustments.delete(first + index);
    });
    this.changedAt = this.now;
    this.serveWaiting();
  }

  /** What a thread has done comes before the undoing that the end of its process brings. */
  releaseForUndo(thread: Thread): void {
    for (const number of this.adjustments.get(thread.process)?.keys() ?? []) thread.release(this.members[number]);
  }

  undo(process: Process): void {
    const adjustments = this.adjustments.get(process);
    if (!adjustments) return;
    this.adjustments.delete(process);
    for (const [number, adjustment] of adjustments)
      this.store(number, Math.min(Math.max(this.members[number].value + adjustment, 0), SEMVMX), process);
    this.operatedAt = this.now;
    this.serveWaiting();
  }
}
