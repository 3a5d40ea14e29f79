import { Control, Trap } from '../../common/abi';
import { MemoryFault } from '../errors';
import type { Hardware } from '../hardware';
import type { PhysicalMemory } from '../memory/physical';
import type { Thread } from '../process/thread';
import { Budget } from './budget';
import { CostTable } from './cost-table';
import { Frame } from './frame';
import { asFault, HostCalls, type Interruption } from './host-calls';
import type { Image } from './image';
import { Mmu } from './mmu';
import { Registers } from './registers';

/** Why the CPU stopped running a thread. */
export type CpuExit =
  /** At a tick: the budget is spent, or there is a breakpoint. */
  | { readonly kind: 'tick' | 'breakpoint' }
  /** The kernel has work to do for the thread. */
  | { readonly kind: 'kernel' }
  /** The function above a signal frame, or the thread's first function, returned. */
  | { readonly kind: 'returned' }
  | { readonly kind: 'divide' }
  | { readonly kind: 'fault'; readonly fault: MemoryFault };

/** Runs the function at an index of a program's table. Returns the ticks left, or less than zero if it was suspended. */
type Enter = (tableIndex: number, budget: number) => number;

const UNMAPPED_CODE = 0;

/** Runs one thread at a time. Between runs it holds no machine state. */
export class Cpu {
  /** The thread that is running, or whose system call is being carried out. */
  thread!: Thread;
  /** The thread whose code is on the host's stack, so that its own `stack` is not whole. */
  running?: Thread;
  /** Lets a debugger choose the breakpoints for the thread that is about to run. */
  beforeRun?: (thread: Thread) => void;
  readonly mmu: Mmu;
  readonly registers: Registers;
  readonly budget: Budget;
  readonly costs: CostTable;
  private readonly hostCalls: HostCalls;
  private readonly physical: PhysicalMemory;
  private readonly instances = new Map<Image, Enter>();

  constructor(readonly hardware: Hardware) {
    const physical = (this.physical = hardware.physical);
    this.mmu = new Mmu(hardware);
    this.registers = new Registers(physical);
    this.budget = new Budget(physical);
    this.costs = new CostTable(physical);
    this.hostCalls = new HostCalls(this);
  }

  attend(thread: Thread): void {
    this.thread = thread;
    this.mmu.attend(thread);
  }

  /** Runs until the machine's moment reaches `limit` or the kernel's next deadline, or something else stops the thread. */
  run(thread: Thread, limit: number): CpuExit {
    const { physical } = this;
    const { image } = thread.process;
    this.attend(thread);
    this.budget.limit = limit;
    this.costs.stopOnlyAtBreakpoints();
    this.mmu.inspector?.resuming(thread);
    this.registers.loadThread(thread);
    const enter = this.instances.get(image) ?? this.instantiate(image);
    for (;;) {
      this.beforeRun?.(thread);
      this.costs.show(image);
      const exit = this.runFrame(thread, enter);
      if (!exit) continue;
      thread.site = physical.words[Control.site >> 2];
      if (image.executable.checked) thread.statement = physical.words[Control.statement >> 2];
      if (exit.kind !== 'kernel') thread.result = 0;
      return exit;
    }
  }

  /** Runs the innermost frame. Undefined means that the thread can go straight on. */
  private runFrame(thread: Thread, enter: Enter): CpuExit | undefined {
    const { registers, budget, hostCalls } = this;
    const { entryCall, stack } = thread;
    if (!entryCall && !(stack instanceof Frame)) return { kind: 'returned' };
    const index = entryCall ? registers.loadCall(thread, entryCall) : registers.loadFrame(thread, stack as Frame);
    if (index === undefined) return { kind: 'fault', fault: new MemoryFault(entryCall!.address, 'unmapped', false) };
    thread.entryCall = undefined;
    this.physical.words[Control.trap >> 2] = Trap.none;
    this.running = thread;
    const ticksLeft = enter(index, budget.grant(thread));
    this.running = undefined;
    const hasReturned = ticksLeft >= 0;
    budget.charge(thread, hasReturned ? ticksLeft : budget.left);
    if (hasReturned) return undefined;
    registers.stackSavedFrames(thread);
    const { interruption } = hostCalls;
    hostCalls.interruption = undefined;
    return interruption ? this.afterInterruption(thread, interruption) : this.afterTrap(thread, thread.stack as Frame);
  }

  private afterInterruption(thread: Thread, interruption: Interruption): CpuExit {
    if (interruption.kind === 'routine') {
      try {
        thread.result = Number(interruption.routine.run(this.hostCalls.routineCall) ?? 0);
        return { kind: 'kernel' };
      } catch (error) {
        return { kind: 'fault', fault: asFault(error) };
      }
    }
    if (interruption.kind === 'fault' && interruption.inRoutine) {
      // The routine is called again if a handler mends the fault.
      const top = thread.stack as Frame;
      thread.stack = top.at(top.point - 1);
    }
    return interruption;
  }

  /** The code has suspended itself. */
  private afterTrap(thread: Thread, top: Frame): CpuExit | undefined {
    switch (this.physical.words[Control.trap >> 2]) {
      case Trap.stack:
        return top.stackPointer >= thread.stackFloor
          ? undefined
          : { kind: 'fault', fault: new MemoryFault(top.stackPointer, 'unmapped', true) };
      case Trap.divide:
        return { kind: 'divide' };
      case Trap.badCall:
        return { kind: 'fault', fault: new MemoryFault(UNMAPPED_CODE, 'unmapped', false) };
      default:
        return { kind: this.costs.isBreakpoint(top.code.firstPoint + top.point) ? 'breakpoint' : 'tick' };
    }
  }

  private instantiate(image: Image): Enter {
    const machine = { ...this.hostCalls.importsOf(image), memory: this.physical.memory };
    const enter = new WebAssembly.Instance(image.module, { machine }).exports.enter as Enter;
    this.instances.set(image, enter);
    return enter;
  }
}
