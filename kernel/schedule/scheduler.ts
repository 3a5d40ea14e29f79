import type { Clock } from '../clock';
import type { Thread } from '../process/thread';
import type { Wait } from '../syscall/call';
import type { Policy } from './policy';

/** Hears of each wake-up on an object without waiting for it, as an edge-triggered `epoll` must. */
export interface WakeListener {
  woken(running: Thread | undefined): void;
}

/** Who runs, who could, and who waits for what. */
export class Scheduler {
  current?: Thread;
  /** Includes threads that are held: stopped by a signal, or frozen by the debugger. */
  private ready: Thread[] = [];
  private readonly sleepers = new Map<object, Set<Thread>>();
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
    else if (thread.state === 'ready') this.ready.splice(this.ready.indexOf(thread), 1);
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
    this.ready.splice(this.ready.indexOf(this.current), 1);
    this.sliceEnd = this.clock.moment + this.policy.quantum(this.current, !this.ranAlone);
    return this.current;
  }

  block(thread: Thread, wait: Wait): void {
    this.remove(thread);
    thread.state = 'blocked';
    thread.wait = wait;
    for (const channel of wait.on)
      this.sleepers.set(channel, (this.sleepers.get(channel) ?? new Set<Thread>()).add(thread));
    if (wait.until !== undefined && wait.until < Infinity) this.clock.set(thread, wait.until);
  }

  /** The threads that wait on an object, longest first. */
  waitersOn(channel: object): Thread[] {
    return [...(this.sleepers.get(channel) ?? [])];
  }

  /** Lets every call that waits on an object try again. */
  wake(channel: object): void {
    if (this.listeners.size > 0) for (const listener of this.listeners.get(channel) ?? []) listener.woken(this.current);
    for (const thread of this.sleepers.get(channel) ?? []) this.wakeThread(thread);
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
    for (const channel of wait.on) {
      const threads = this.sleepers.get(channel);
      if (threads?.delete(thread) && threads.size === 0) this.sleepers.delete(channel);
    }
  }
}
