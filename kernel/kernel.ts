import type { Message } from '../common/messages/message';
import { Clock } from './clock';
import type { Console } from './console/console';
import type { CallSite } from './cpu/image';
import { FileSystem } from './files/file-system';
import type { Hardware } from './hardware';
import { PageAccount } from './memory/page-set';
import type { Observer } from './observer';
import type { Process } from './process/process';
import { ProcessTable } from './process/process-table';
import type { Thread } from './process/thread';
import { Scheduler } from './schedule/scheduler';
import { policyFor } from './schedule/search';
import { Random } from './state/random';
import type { Call, Outcome } from './syscalls/entry/call';

export interface BootOptions {
  readonly seed: number;
  /** Seconds since the epoch. */
  readonly time: number;
}

/**
 * State that a subsystem keeps in the kernel. It is made when first asked for, and then told of the life of processes.
 */
export interface Subsystem {
  forked?(parent: Process, child: Process): void;
  /** The process is about to lose its old program. */
  executing?(process: Process): void;
  threadEnding?(thread: Thread): void;
  processEnding?(process: Process): void;
  /** Objects that should not exist once every process has ended, in words. */
  leftovers?(): string[];
}

interface SubsystemClass<T> {
  /** Unique among subsystems. */
  readonly key: string;
  new (kernel: Kernel): T;
}

/** All machine state hangs from here, as plain data. */
export class Kernel {
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly pageAccount: PageAccount;
  /** For what the guest asks to be random. The scheduler has its own. */
  readonly random: Random;
  readonly fileSystem: FileSystem;
  readonly processes = new ProcessTable();
  readonly consoles: Console[] = [];
  /** Answers calls in place of their handlers, for fault injection. */
  interceptor?: { intercept(call: Call): Outcome | undefined };
  private readonly subsystems = new Map<string, object & Subsystem>();
  private readonly noticed = new Set<string>();

  constructor(
    readonly hardware: Hardware,
    { seed, time }: BootOptions,
  ) {
    this.clock = new Clock(time);
    this.scheduler = new Scheduler(this.clock, policyFor(seed));
    this.pageAccount = new PageAccount(hardware.physical);
    this.random = new Random(seed + 1);
    this.fileSystem = new FileSystem(this);
    this.fileSystem.boot();
  }

  get observers(): readonly Observer[] {
    return this.hardware.observers;
  }

  subsystem<T extends object>(kind: SubsystemClass<T>): T {
    return (this.subsystems.get(kind.key) ?? this.subsystems.set(kind.key, new kind(this)).get(kind.key)) as T;
  }

  /** For those who only look: it does not make the subsystem. */
  subsystemIfAny<T extends object>(kind: SubsystemClass<T>): T | undefined {
    return this.subsystems.get(kind.key) as T | undefined;
  }

  allSubsystems(): Iterable<Subsystem> {
    return this.subsystems.values();
  }

  wake(channel: object): void {
    this.scheduler.wake(channel);
    this.fileSystem.signalDriven?.woken(channel);
  }

  /** Tells the user something, once. */
  notice(message: Message, site?: CallSite): void {
    const key = JSON.stringify(message);
    if (this.noticed.has(key)) return;
    this.noticed.add(key);
    for (const observer of this.observers) observer.notice?.(message, site);
  }
}
