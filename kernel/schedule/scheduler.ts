/**
 * The scheduler: who runs, who could, and who waits for what.
 *
 * The machine has one processor. A thread runs until it blocks, ends, or comes to the end of its slice, and then the
 * `Policy` picks among the ready ones. The policy depends on the seed alone, so the same seed and input give the same
 * schedule.
 *
 * A thread that blocks sleeps on the objects that its `Wait` names, which are called channels, and perhaps until a
 * time. Whoever changes such an object calls `wake` on it, which makes all its sleepers ready. Waking promises nothing:
 * each sleeper tries its call again, and blocks again if another thread came first.
 */
import type { Clock } from '../clock';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscalls/entry/call';
import type { Policy } from './policy';

/** Hears of each wake-up on an object without waiting for it, as an edge-triggered `epoll` must. */
export interface WakeListener {
  woken(running: Thread | undefined): void;
}

const FEWEST_TO_SWEEP = 16;

function takeOut(threads: Thread[], thread: Thread): void {
  if (threads[0] === thread) threads.shift();
  else threads.splice(threads.indexOf(thread), 1);
}

export class Scheduler {
  current?: Thread;
  /** Includes threads that are held: stopped by a signal, or frozen by the debugger. */
  private ready: Thread[] = [];
  /** A list that has become empty stays until the next sweep, since the same object is usually waited on again. */
  private readonly sleepers = new Map<object, Thread[]>();
  private sweepAt = FEWEST_TO_SWEEP;
  private readonly listeners = new Map<object, Set<WakeListener>>();
  private sliceEnd = 0;
  private ranAlone = false;

  constructor(
    private readonly clock: Clock,
    readonly policy: Policy,
  ) {}

  /** The moment at which the running thread must come back to the kernel. */
  get deadline(): number {
    return Math.min(this.sliceEnd, this.clock.nextAlarmMoment);
  }

  get sliceIsOver(): boolean {
    return this.clock.moment >= this.sliceEnd;
  }

  /** The running thread gives way at its next tick. */
  endSlice(): void {
    this.sliceEnd = this.clock.moment;
  }

  /** A system call may have made a rival ready, so it is where a thread that ran alone is first open to preemption. */
  afterCall(thread: Thread): void {
    if (thread !== this.current || this.ready.length === 0) return;
    if (this.policy.preemptsAfterCall(thread, this.ranAlone)) this.endSlice();
  }

  add(thread: Thread): void {
    thread.state = 'ready';
    this.ready.push(thread);
  }

  remove(thread: Thread): void {
    this.stopWaiting(thread);
    if (this.current === thread) this.current = undefined;
    else if (thread.state === 'ready') takeOut(this.ready, thread);
  }

  /** Puts the running thread back among the ready ones. */
  preempt(): void {
    if (this.current) this.ready.push(this.current);
    this.current = undefined;
  }

  pick(): Thread | undefined {
    const candidates = this.ready.some((thread) => thread.isHeld)
      ? this.ready.filter((thread) => !thread.isHeld)
      : this.ready;
    if (candidates.length === 0) return undefined;
    this.ranAlone = candidates.length === 1;
    this.current = this.policy.pick(candidates);
    takeOut(this.ready, this.current);
    this.sliceEnd = this.clock.moment + this.policy.quantum(this.current, !this.ranAlone);
    return this.current;
  }

  block(thread: Thread, wait: Wait): void {
    this.remove(thread);
    thread.state = 'blocked';
    thread.wait = wait;
    for (const channel of wait.on) {
      const threads = this.sleepers.get(channel);
      if (threads) threads.push(thread);
      else this.sleepers.set(channel, [thread]);
    }
    if (this.sleepers.size >= this.sweepAt) this.sweep();
    if (wait.until !== undefined && wait.until < Infinity) this.clock.set(thread, wait.until);
  }

  private sweep(): void {
    for (const [channel, threads] of this.sleepers) if (threads.length === 0) this.sleepers.delete(channel);
    this.sweepAt = FEWEST_TO_SWEEP + 2 * this.sleepers.size;
  }

  /** The threads that wait on an object, longest first. */
  waitersOn(channel: object): Thread[] {
    return [...new Set(this.sleepers.get(channel))];
  }

  /** Lets every call that waits on an object try again. */
  wake(channel: object): void {
    if (this.listeners.size > 0) for (const listener of this.listeners.get(channel) ?? []) listener.woken(this.current);
    const threads = this.sleepers.get(channel);
    while (threads?.length) this.wakeThread(threads[0]);
  }

  listen(channel: object, listener: WakeListener): void {
    this.listeners.set(channel, (this.listeners.get(channel) ?? new Set<WakeListener>()).add(listener));
  }

  stopListening(channel: object, listener: WakeListener): void {
    const listeners = this.listeners.get(channel);
    if (listeners?.delete(listener) && listeners.size === 0) this.listeners.delete(channel);
  }

  wakeThread(thread: Thread): void {
    if (thread.state !== 'blocked') return;
    this.stopWaiting(thread);
    this.add(thread);
  }

  private stopWaiting(thread: Thread): void {
    const { wait } = thread;
    if (!wait) return;
    thread.wait = undefined;
    if (wait.until !== undefined) this.clock.cancel(thread);
    for (const channel of wait.on) takeOut(this.sleepers.get(channel)!, thread);
  }
}
