import { Frame, SignalFrame } from './cpu/frame';
import { Hardware } from './hardware';
import type { Host } from './host';
import { Kernel, type BootOptions } from './kernel';
import type { Observer } from './observer';
import { endThread } from './process/exit';
import type { Thread } from './process/thread';
import { raiseFault, returnFromHandler, takeSignal } from './signal/delivery';
import { hasSignalToTake } from './signal/sending';
import type { Software } from './software';
import { Checkpoint } from './state/checkpoint';
import { attemptCall } from './syscalls/entry/dispatch';

export type Stop =
  /** The running thread is at a tick, and the machine's moment has reached the limit. */
  | { readonly kind: 'limit' }
  | { readonly kind: 'breakpoint'; readonly thread: Thread }
  /** An observer asked for it, at the event that gave the machine its present moment. */
  | { readonly kind: 'paused' }
  /** No thread can run until there is input, or time passes to `kernel.clock.nextAlarm`. */
  | { readonly kind: 'idle' };

/** A kernel on its hardware. Where and how often it is stopped changes nothing that it does. */
export class Machine {
  readonly hardware: Hardware;
  /** Replaced when a checkpoint is restored, and with it every object in it. */
  kernel: Kernel;
  /** The moment of the breakpoint that was last reported, which the next run goes past. */
  reportedBreakpoint = -1;

  constructor(software: Software, host: Host, options: BootOptions) {
    this.hardware = new Hardware(software, host);
    this.kernel = new Kernel(this.hardware, options);
  }

  observe(observer: Observer): void {
    this.hardware.observers = [...this.hardware.observers, observer];
  }

  /** Starts afresh on the same hardware, which is much quicker than a new machine. Checkpoints become useless. */
  reboot(options: BootOptions): void {
    this.hardware.physical.reset();
    this.hardware.observers = [];
    this.hardware.pauseRequested = false;
    this.kernel = new Kernel(this.hardware, options);
  }

  checkpoint(): Checkpoint {
    return new Checkpoint(this.kernel);
  }

  /** The checkpoint stays usable. */
  restore(checkpoint: Checkpoint): void {
    Checkpoint.discardRunning(this.kernel);
    this.kernel = new Checkpoint(checkpoint.kernel).kernel;
    this.reportedBreakpoint = -1;
  }

  /** Runs until the moment `limit`, or until something else stops the machine. */
  run(limit: number): Stop {
    const { hardware } = this;
    const { scheduler, clock } = this.kernel;
    for (;;) {
      if (hardware.pauseRequested) {
        hardware.pauseRequested = false;
        return { kind: 'paused' };
      }
      if (scheduler.current?.isHeld) scheduler.preempt();
      if (!scheduler.current) clock.ringDueAlarms(this.kernel);
      const thread = scheduler.current ?? scheduler.pick();
      if (!thread) return { kind: 'idle' };
      hardware.cpu.attend(thread);
      if (thread.call) attemptCall(thread.call);
      else if (hasSignalToTake(thread)) takeSignal(thread);
      else {
        const stop = this.runOnCpu(thread, limit);
        if (stop) return stop;
      }
    }
  }

  private runOnCpu(thread: Thread, limit: number): Stop | undefined {
    const exit = this.hardware.cpu.run(thread, limit);
    switch (exit.kind) {
      case 'tick':
      case 'breakpoint':
        return this.atTick(thread, limit, exit.kind === 'breakpoint');
      case 'returned':
        if (thread.stack instanceof SignalFrame) returnFromHandler(thread, thread.stack);
        else endThread(thread, 0);
        return undefined;
      case 'divide':
      case 'fault':
        raiseFault(thread, exit.kind === 'fault' ? exit.fault : undefined);
        return undefined;
      case 'kernel':
        return undefined;
    }
  }

  /** The kernel's own work comes first, so that a limit or a breakpoint sees the thread that really runs next. */
  private atTick(thread: Thread, limit: number, isBreakpoint: boolean): Stop | undefined {
    const { scheduler, clock } = this.kernel;
    if (clock.moment >= scheduler.deadline) {
      clock.ringDueAlarms(this.kernel);
      if (scheduler.sliceIsOver) scheduler.preempt();
      return undefined;
    }
    if (isBreakpoint && this.reportedBreakpoint !== clock.moment) {
      this.reportedBreakpoint = clock.moment;
      return { kind: 'breakpoint', thread };
    }
    if (clock.moment >= limit) return { kind: 'limit' };
    if (isBreakpoint && thread.stack instanceof Frame) {
      thread.stack = thread.stack.at(thread.stack.point + 1);
      thread.charge(1);
    }
    return undefined;
  }
}
