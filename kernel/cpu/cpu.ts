import {
  AccessFlag,
  Control,
  FUNCTION_SPACING,
  PAGE_SIZE,
  TEXT_BASE,
  Trap,
  type MachineImports,
} from '../../common/abi';
import { MemoryFault } from '../errors';
import type { Hardware } from '../hardware';
import type { AddressSpace } from '../memory/address-space';
import { offsetInPage, ZERO_FRAME, type PhysicalMemory } from '../memory/physical';
import { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import { systemCallFromCpu } from '../syscalls/entry/dispatch';
import { BREAKPOINT_COST, CostTable } from './cost-table';
import { Frame, type Launch } from './frame';
import type { Image } from './image';
import type { Inspector } from './inspector';
import { RoutineCall, type Routine } from './routine';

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

/** Hears of the kernel's accesses to the running thread's memory, and of the thread's stores to the pages that it covers. */
export interface MemoryWatcher {
  /** Flush the TLB when the answer changes. */
  coversPage(space: AddressSpace, address: number): boolean;
  /** Called before the access is made. */
  access(thread: Thread, address: number, size: number, isWrite: boolean): void;
}

type Enter = (tableIndex: number, budget: number) => number;

/** Guest stack that may be used before the thread is unwound, which keeps the host's own stack small. */
const STACK_WINDOW = 32 * 1024;
const SUSPENDED = -1;
const MAX_BUDGET = BREAKPOINT_COST - 1;
const UNMAPPED_CODE = 0;

/** Runs one thread at a time. Between runs it holds no machine state. */
export class Cpu {
  /** The thread whose code is on the host's stack, so that its own `stack` is not whole. */
  running?: Thread;
  readonly costs: CostTable;
  readonly watchers: MemoryWatcher[] = [];
  /** The address space that the TLB describes. */
  space?: AddressSpace;
  /** The thread that is running, or whose system call is being carried out. */
  thread!: Thread;
  memory!: UserMemory;
  /** Lets a debugger choose the breakpoints for the thread that is about to run. */
  beforeRun?: (thread: Thread) => void;
  inspector?: Inspector;
  private readonly physical: PhysicalMemory;
  private readonly routineCall = new RoutineCall(this);
  private readonly instances = new Map<Image, Enter>();
  /** The frames that the running thread has handed over, innermost first. */
  private readonly unwound: Pick<Frame, 'code' | 'point' | 'words'>[] = [];
  private budgetGiven = 0;
  private limit = 0;
  private fault?: MemoryFault;
  private hostExit?: 'kernel' | 'routineFault' | Routine;

  constructor(readonly hardware: Hardware) {
    this.physical = hardware.physical;
    this.costs = new CostTable(this.physical);
  }

  /** Makes `thread` the one whose memory the TLB and the watchers are about. */
  attend(thread: Thread): void {
    this.thread = thread;
    const { space } = thread.process;
    if (this.space === space) return;
    this.physical.tlb.switchSpace(this.space, space);
    this.space = space;
    this.memory = new UserMemory(this.hardware, space, true);
  }

  /** Runs until the machine's moment reaches `limit` or the kernel's next deadline, or something else stops the thread. */
  run(thread: Thread, limit: number): CpuExit {
    const { physical } = this;
    const { image } = thread.process;
    this.attend(thread);
    this.limit = limit;
    this.costs.stopOnlyAtBreakpoints();
    this.inspector?.resuming(thread);
    physical.words[Control.checking >> 2] = Number(image.executable.checked);
    physical.words[Control.site >> 2] = thread.site;
    physical.words[Control.statement >> 2] = thread.statement;
    physical.setLong(Control.threadPointer, thread.threadPointer);
    physical.setLong(Control.result, thread.result);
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
    const { launch, stack } = thread;
    if (!launch && !(stack instanceof Frame)) return { kind: 'returned' };
    const index = launch ? this.prepareLaunch(launch) : this.prepareResume(stack as Frame);
    if (index === undefined) return { kind: 'fault', fault: new MemoryFault(launch!.address, 'unmapped', false) };
    thread.launch = undefined;
    this.physical.words[Control.trap >> 2] = Trap.none;
    this.running = thread;
    const left = enter(index, this.grantBudget());
    this.running = undefined;
    this.spend(left < 0 ? this.physical.words[Control.budget >> 2] : left);
    if (left >= 0) return undefined;
    for (let frame; (frame = this.unwound.pop());)
      if (thread.state !== 'ended') thread.stack = new Frame(frame.code, frame.point, frame.words, thread.stack);
    return this.explainSuspension(thread, thread.stack as Frame);
  }

  private explainSuspension(thread: Thread, top: Frame): CpuExit | undefined {
    const { fault, hostExit } = this;
    this.fault = this.hostExit = undefined;
    if (typeof hostExit === 'object') return this.runUnwoundRoutine(hostExit);
    // A routine that faults is called again if a handler mends the fault.
    if (hostExit === 'routineFault') thread.stack = top.at(top.point - 1);
    if (fault) return { kind: 'fault', fault };
    if (hostExit) return { kind: 'kernel' };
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

  private limitStack(stackPointer: number): void {
    this.physical.setLong(Control.stackLimit, Math.max(stackPointer - STACK_WINDOW, this.thread.stackFloor));
  }

  private prepareLaunch({ address, stackPointer, args }: Launch): number | undefined {
    const index = (address - TEXT_BASE) / FUNCTION_SPACING;
    if (!Number.isInteger(index) || index < 0 || index >= this.thread.process.image.executable.tableSpan)
      return undefined;
    for (let slot = 0; slot < 6; slot++) this.physical.setLong(Control.integerArguments + 8 * slot, args[slot] ?? 0);
    this.physical.words[Control.argumentCounts >> 2] = args.length;
    this.physical.setLong(Control.entryStackPointer, stackPointer);
    this.limitStack(stackPointer);
    return index;
  }

  private prepareResume(frame: Frame): number {
    const { words } = this.physical;
    for (let index = 0; index < frame.words.length; index++) words[Control.slots / 4 + index] = frame.words[index];
    words[Control.point >> 2] = frame.point;
    this.physical.setLong(Control.entryStackPointer, 0);
    this.limitStack(frame.stackPointer);
    this.thread.stack = frame.caller;
    return this.thread.process.image.executable.tableSpan + frame.code.index;
  }

  private grantBudget(): number {
    const { kernel } = this.thread;
    const until = Math.min(this.limit, kernel.scheduler.deadline);
    return this.setBudget(Math.max(0, Math.min(until - kernel.clock.moment, MAX_BUDGET)));
  }

  private setBudget(ticks: number): number {
    return (this.physical.words[Control.budget >> 2] = this.budgetGiven = ticks);
  }

  /** In a checked build, the ticks up to the user's latest statement that the clock has not yet been told of. */
  get unchargedTicks(): number {
    return this.budgetGiven - this.physical.words[Control.budget >> 2];
  }

  private spend(budgetLeft: number): void {
    this.thread.charge(this.budgetGiven - budgetLeft);
    this.setBudget(budgetLeft);
  }

  private suspendFromHost(reason: Cpu['hostExit'], budget: number): number {
    this.hostExit = reason;
    this.physical.words[Control.budget >> 2] = budget;
    return SUSPENDED;
  }

  /** Puts a page into the TLB and returns its frame. */
  refill(address: number, isWrite: boolean): number {
    const space = this.space!;
    const page = Math.floor(address / PAGE_SIZE);
    const frame = space.frameFor(address, isWrite);
    // The TLB is emptied whenever another process runs, so each writer comes through here.
    const mapping = isWrite ? space.find(address) : undefined;
    if (mapping?.shared && mapping.backing) mapping.backing.pages.lastWriter = this.thread.process.pid;
    const shadow = this.inspector?.shadowFrame(this.thread, page) ?? ZERO_FRAME;
    const { tlb } = this.physical;
    tlb.fill(Control.readTlb, page, frame, shadow);
    if (isWrite && !this.isWatched(address)) tlb.fill(Control.writeTlb, page, frame, shadow, mapping?.shared);
    return frame;
  }

  private isWatched(address: number): boolean {
    return this.watchers.some((watcher) => watcher.coversPage(this.space!, address));
  }

  /** For an access that the kernel or a routine makes on the thread's behalf. */
  reportAccess(space: AddressSpace, address: number, size: number, isWrite: boolean): void {
    if (space !== this.space) return;
    this.inspector?.access(
      this.thread,
      address,
      size,
      AccessFlag.system | AccessFlag.kernel | (isWrite ? AccessFlag.write : 0),
    );
    this.tellWatchers(address, size, isWrite);
  }

  private tellWatchers(address: number, size: number, isWrite: boolean): void {
    for (const watcher of this.watchers) watcher.access(this.thread, address, size, isWrite);
  }

  private noteFault(error: unknown): 0 {
    if (!(error instanceof MemoryFault)) throw error;
    this.fault = error;
    return 0;
  }

  private load(size: number): number {
    const { physical } = this;
    const address = physical.getLong(Control.address);
    try {
      const within = offsetInPage(address);
      if (within + size <= PAGE_SIZE) return this.refill(address, false) * PAGE_SIZE + within;
      physical.bytes.set(new UserMemory(this.hardware, this.space!, false).read(address, size), Control.bounce);
      return Control.bounce;
    } catch (error) {
      return this.noteFault(error);
    }
  }

  private store(size: number): number {
    const { physical } = this;
    const address = physical.getLong(Control.address);
    try {
      const within = offsetInPage(address);
      const start = this.refill(address, true) * PAGE_SIZE + within;
      const first = Math.min(size, PAGE_SIZE - within);
      const rest = first < size ? this.refill(address + first, true) * PAGE_SIZE : 0;
      if (this.isWatched(address) || this.isWatched(address + size - 1)) this.tellWatchers(address, size, true);
      physical.bytes.copyWithin(start, Control.bounce, Control.bounce + first);
      physical.bytes.copyWithin(rest, Control.bounce + first, Control.bounce + size);
      return 1;
    } catch (error) {
      return this.noteFault(error);
    }
  }

  private spillArguments(): void {
    const { physical } = this;
    const counts = physical.words[Control.argumentCounts >> 2];
    const integers = 2 * (counts & 0xffff);
    const total = integers + 2 * (counts >> 16);
    const address = physical.getLong(Control.address);
    try {
      for (let word = 0, at = 0; word < total; word++, at++) {
        const target = address + 4 * word;
        if (word === 0 || offsetInPage(target) === 0) at = this.memory.locate(target, true) >> 2;
        physical.words[at] =
          physical.words[
            word < integers ? Control.integerArguments / 4 + word : Control.floatArguments / 4 + word - integers
          ];
      }
    } catch (error) {
      // The stack has overflowed, and the function's probe is about to say so.
      if (!(error instanceof MemoryFault)) throw error;
    }
  }

  private systemCall(budget: number): number {
    const { thread, physical } = this;
    this.spend(budget);
    thread.site = physical.words[Control.site >> 2];
    if (!systemCallFromCpu(thread, physical)) return this.suspendFromHost('kernel', budget);
    physical.setLong(Control.result, thread.result);
    return this.grantBudget();
  }

  private callRoutine(routine: Routine, budget: number): number {
    if (routine.needsFrames) return this.suspendFromHost(routine, budget);
    try {
      this.routineCall.finish(routine.run(this.routineCall));
      return budget;
    } catch (error) {
      this.noteFault(error);
      return this.suspendFromHost('routineFault', budget);
    }
  }

  private runUnwoundRoutine(routine: Routine): CpuExit {
    try {
      this.thread.result = Number(routine.run(this.routineCall) ?? 0);
      return { kind: 'kernel' };
    } catch (error) {
      if (!(error instanceof MemoryFault)) throw error;
      return { kind: 'fault', fault: error };
    }
  }

  private instantiate(image: Image): Enter {
    const { physical } = this;
    const { functions, hostFunctions } = image.executable;
    const routines = hostFunctions.map((name) => {
      if (name !== 'syscall' && !this.hardware.routines.has(name))
        throw new Error(`the machine has no routine '${name}'`);
      return this.hardware.routines.get(name);
    });
    const machine: MachineImports & { memory: WebAssembly.Memory } = {
      memory: physical.memory,
      suspend: (index) => {
        const code = functions[index];
        const control = physical.words;
        const words = new Array<number>(2 * code.info.registerCount);
        for (let word = 0; word < words.length; word++) words[word] = control[Control.slots / 4 + word];
        this.unwound.push({ code, point: control[Control.point >> 2], words });
      },
      load: (size) => this.load(size),
      store: (size) => this.store(size),
      spillArguments: () => this.spillArguments(),
      host: (index, budget) => {
        const routine = routines[index];
        return routine ? this.callRoutine(routine, budget) : this.systemCall(budget);
      },
      observe: (size) =>
        this.inspector?.access(this.thread, physical.getLong(Control.address), size & AccessFlag.size, size),
      note: (kind, index) => this.inspector?.note(this.thread, kind, functions[index]),
    };
    const enter = new WebAssembly.Instance(image.module, { machine: { ...machine } }).exports.enter as Enter;
    this.instances.set(image, enter);
    return enter;
  }
}
