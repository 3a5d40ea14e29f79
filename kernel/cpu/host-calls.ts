/** What compiled code asks of the machine: memory that the TLB lacks, routines, and system calls. */
import { AccessFlag, Control, type MachineImports } from '../../common/abi';
import { MemoryFault } from '../errors';
import type { PhysicalMemory } from '../memory/physical';
import { systemCallFromCpu } from '../syscalls/entry/dispatch';
import type { Cpu } from './cpu';
import type { Image } from './image';
import { RoutineCall, type Routine } from './routine';

/** Why the machine has told compiled code to suspend its thread. */
export type Interruption =
  | { readonly kind: 'kernel' }
  /** If it came `inRoutine`, the thread has passed the routine's call already. */
  | { readonly kind: 'fault'; readonly fault: MemoryFault; readonly inRoutine: boolean }
  /** It is still to be run, since it needs the thread's frames. */
  | { readonly kind: 'routine'; readonly routine: Routine };

const FOR_KERNEL: Interruption = { kind: 'kernel' };
/** Answers that compiled code knows. */
const SUSPENDED = -1;
const [FAILED, STORED] = [0, 1];

export class HostCalls {
  readonly routineCall: RoutineCall;
  /** The CPU takes it, once the thread is suspended. */
  interruption?: Interruption;
  private readonly physical: PhysicalMemory;

  constructor(private readonly cpu: Cpu) {
    this.physical = cpu.hardware.physical;
    this.routineCall = new RoutineCall(cpu);
  }

  importsOf({ executable: { functions, hostFunctions } }: Image): MachineImports {
    const { cpu, physical } = this;
    const { mmu, registers, hardware } = cpu;
    const routines = hostFunctions.map((name) => {
      if (name !== 'syscall' && !hardware.routines.has(name)) throw new Error(`the machine has no routine '${name}'`);
      return hardware.routines.get(name);
    });
    return {
      suspend: (index) => registers.saveFrame(functions[index]),
      load: (size) => this.load(size),
      store: (size) => this.store(size),
      spillArguments: () => this.spillArguments(),
      host: (index, ticksLeft) => {
        const routine = routines[index];
        return routine ? this.callRoutine(routine, ticksLeft) : this.systemCall(ticksLeft);
      },
      observe: (flags) =>
        mmu.inspector?.access(cpu.thread, physical.getLong(Control.address), flags & AccessFlag.size, flags),
      note: (kind, index) => mmu.inspector?.note(cpu.thread, kind, functions[index]),
    };
  }

  private failAccess(error: unknown): number {
    this.interruption = { kind: 'fault', fault: asFault(error), inRoutine: false };
    return FAILED;
  }

  private load(size: number): number {
    try {
      return this.cpu.mmu.load(size);
    } catch (error) {
      return this.failAccess(error);
    }
  }

  private store(size: number): number {
    try {
      this.cpu.mmu.store(size);
      return STORED;
    } catch (error) {
      return this.failAccess(error);
    }
  }

  private spillArguments(): void {
    try {
      this.cpu.registers.spillArguments(this.cpu.mmu.memory);
    } catch (error) {
      // The stack has overflowed, and the function's probe is about to say so.
      if (!(error instanceof MemoryFault)) throw error;
    }
  }

  private suspend(interruption: Interruption, ticksLeft: number): number {
    this.interruption = interruption;
    this.cpu.budget.left = ticksLeft;
    return SUSPENDED;
  }

  /** Like `callRoutine`, it returns the budget to go on with. */
  private systemCall(ticksLeft: number): number {
    const { physical } = this;
    const { thread, budget } = this.cpu;
    budget.charge(thread, ticksLeft);
    thread.site = physical.words[Control.site >> 2];
    if (!systemCallFromCpu(thread, physical)) return this.suspend(FOR_KERNEL, ticksLeft);
    physical.setLong(Control.result, thread.result);
    return budget.grant(thread);
  }

  private callRoutine(routine: Routine, ticksLeft: number): number {
    if (routine.needsFrames) return this.suspend({ kind: 'routine', routine }, ticksLeft);
    try {
      this.routineCall.finish(routine.run(this.routineCall));
      return ticksLeft;
    } catch (error) {
      return this.suspend({ kind: 'fault', fault: asFault(error), inRoutine: true }, ticksLeft);
    }
  }
}

/** Any other error is a fault of ours, and is thrown on. */
export function asFault(error: unknown): MemoryFault {
  if (error instanceof MemoryFault) return error;
  throw error;
}
