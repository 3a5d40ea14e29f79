import { Cpu } from './cpu/cpu';
import type { Host } from './host';
import { PhysicalMemory } from './memory/physical';
import type { Observer } from './observer';
import type { ProgramStore, Software } from './software';
import { SharedObject } from './state/copy';

/** Everything around the kernel that is not machine state, and so stays as it is when a checkpoint is restored. */
export class Hardware extends SharedObject {
  readonly physical = new PhysicalMemory();
  readonly cpu = new Cpu(this);
  readonly syscalls: Software['syscalls'];
  readonly routines: Software['routines'];
  readonly programs: ProgramStore;
  private listeners: readonly Observer[] = [];
  /** Otherwise a call can take its short cut. */
  callsAreObserved = false;
  /** Set by an observer to stop the machine right after the event that it is hearing of. */
  pauseRequested = false;

  constructor(
    { syscalls, routines, programs }: Software,
    readonly host: Host,
  ) {
    super();
    this.syscalls = syscalls;
    this.routines = routines;
    this.programs = programs;
  }

  get observers(): readonly Observer[] {
    return this.listeners;
  }

  set observers(observers: readonly Observer[]) {
    this.listeners = observers;
    this.callsAreObserved = observers.some((observer) => observer.callEntered ?? observer.callFinished);
  }
}
