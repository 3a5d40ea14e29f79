import type { ByteString } from '../bytes';
import type { Image } from '../cpu/image';
import type { DescriptorTable } from '../files/descriptor-table';
import type { FileContext } from '../files/file-context';
import type { Kernel } from '../kernel';
import type { AddressSpace } from '../memory/address-space';
import { UserMemory } from '../memory/user-memory';
import type { SignalAction } from '../signal/actions';
import type { SignalInfo } from '../signal/signal-info';
import type { Credentials } from './credentials';
import { DEFAULT_LIMITS } from './limits';
import type { Thread } from './thread';

export const INIT_PID = 1;

export class Process {
  /** Absent when the parent is init, which the kernel itself plays. */
  parent?: Process;
  readonly children = new Set<Process>();
  /** Those that have not ended. */
  threads: Thread[] = [];
  groupId: number;
  sessionId: number;

  image!: Image;
  space!: AddressSpace;
  /** The last part of the program's path, as `ps` shows it. */
  name: ByteString = '';
  executablePath: ByteString = '';
  argv: readonly ByteString[] = [];

  limits = DEFAULT_LIMITS;
  /** A signal that is not here has its default action. */
  signalActions = new Map<number, SignalAction>();
  pendingSignals: SignalInfo[] = [];
  /** The signal that stopped it, or zero. */
  stoppedBy = 0;
  /** Set once it has ended, in the form that `wait` gives. It is a zombie until it is reaped. */
  exitStatus?: number;
  /** A stop or a continuation that the parent has not waited for, in the same form. */
  unreportedStatus?: number;

  constructor(
    readonly kernel: Kernel,
    readonly pid: number,
    public credentials: Credentials,
    readonly descriptors: DescriptorTable,
    readonly fileContext: FileContext,
  ) {
    this.groupId = this.sessionId = pid;
  }

  get parentId(): number {
    return this.parent?.pid ?? INIT_PID;
  }

  get hasEnded(): boolean {
    return this.exitStatus !== undefined;
  }

  /** Its memory, as its own system calls reach it. */
  get memory(): UserMemory {
    const { hardware } = this.kernel;
    return hardware.cpu.space === this.space ? hardware.cpu.memory : this.unobservedMemory;
  }

  /** Its memory, for those who only look. */
  get unobservedMemory(): UserMemory {
    return new UserMemory(this.kernel.hardware, this.space, false);
  }

  limit(resource: number): number {
    return this.limits[resource].soft;
  }
}
