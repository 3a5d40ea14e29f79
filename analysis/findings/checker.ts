import { FileType, OpenFlags } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import type { Lock } from '../../kernel/files/locks';
import type { Machine } from '../../kernel/machine';
import { pageCeiling } from '../../kernel/memory/address-space';
import type { Observer } from '../../kernel/observer';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { signalName, type SignalInfo } from '../../kernel/signal/signal-info';
import type { Call } from '../../kernel/syscalls/entry/call';
import { crashCause, crashSite } from '../crash';
import { traitsAt } from './callees';
import { deadlockIn } from './deadlock';
import { DescriptorLeaks } from './descriptors';
import { located } from './finding';
import { noteInterruption } from './handlers';
import { IpcLeaks } from './ipc';
import { findingsOf, report } from './log';
import { freedBlockAt, reportUseAfterFree } from './memory/bounds';
import { MemoryInspector } from './memory/inspector';
import { reportMemoryLeaks } from './memory/leaks';
import { Poison, Shadows } from './memory/shadow';
import { BufferedOutput } from './output';
import { AccessHistory, forgetAccesses } from './races/accesses';
import { Clocks } from './races/clocks';
import { Zombies } from './zombies';

const MEMORY_ERRORS = new Set(['out-of-bounds', 'use-after-free', 'bad-free']);

function isChecked({ image }: Process): boolean {
  return image.executable.checked;
}

/** Programs take turns through the names in a directory too, as with lock files. */
function takesTurnByName(call: Call): boolean {
  return call.syscall.traits.changesNames || ((call.argument('openFlags') ?? 0) & OpenFlags.O_EXCL) !== 0;
}

/** By `sigwait`, or by reading a signalfd. */
function takesSignals(call: Call | undefined): boolean {
  return call !== undefined && (call.syscall.traits.takesSignal || call.argument('source') !== undefined);
}

/** The end of a pipe or a connection tells the other side that all before it is done. */
function releaseByClosing(thread: Thread, descriptor: number): void {
  const inode = thread.process.descriptors.find(descriptor)?.file.inode;
  if (inode?.type === FileType.S_IFIFO) thread.kernel.subsystem(Clocks).release(thread, inode);
}

function reportFault(thread: Thread, info: SignalInfo): void {
  const { kernel, process } = thread;
  const cause = crashCause(thread, info);
  const last = findingsOf(kernel).at(-1);
  if (!cause || (last && MEMORY_ERRORS.has(last.kind))) return;
  const site = crashSite(thread);
  const freed = isChecked(process) && info.fault && freedBlockAt(thread, info.address!);
  if (freed) return reportUseAfterFree(thread, freed, { site, isWrite: info.fault.isWrite });
  report(kernel, {
    kind: 'crash',
    message: message('finding.crash', { pid: process.pid, signal: signalName(info.signal), cause }),
    advice: message('advice.crash'),
    locations: [located(site, message('place.crashed'))],
  });
}

/**
 * Turns what a machine does into findings. The programs must be checked builds, and it must be attached before they are
 * launched.
 */
export class Checker implements Observer {
  private readonly inspector: MemoryInspector;

  constructor(private readonly machine: Machine) {
    this.inspector = machine.hardware.cpu.mmu.inspector = new MemoryInspector(machine.hardware.physical);
    machine.observe(this);
  }

  /** Adds what can be said only once the run is over. */
  finish(ending: 'ended' | 'deadlock' | 'cutShort'): void {
    const { kernel } = this.machine;
    const deadlock = deadlockIn(kernel, ending === 'deadlock');
    if (deadlock) report(kernel, deadlock);
    if (ending !== 'ended') return;
    for (const process of kernel.processes.living()) kernel.subsystem(Zombies).reportChildrenOf(process);
    kernel.subsystem(IpcLeaks).reportAll();
  }

  /** To be called after the machine is restored from a checkpoint. */
  restored(): void {
    this.inspector.forgetCaches();
  }

  locksLost({ kernel, hasEnded }: Process, fd: number, [lock]: readonly Lock[]): void {
    const call = kernel.scheduler.current?.call;
    if (hasEnded || !call?.site || call.syscall.traits.life) return;
    report(kernel, {
      kind: 'lost-lock',
      message: message('finding.lostLock', { closed: fd, locked: lock.fd }),
      advice: message('advice.lostLock'),
      locations: [located(call.site, message('place.closed')), located(lock.site, message('place.locked'))],
    });
  }

  released(thread: Thread, object: object): void {
    thread.kernel.subsystem(Clocks).release(thread, object);
  }

  acquired(thread: Thread, object: object): void {
    // A signal orders nothing unless it is waited for or handled.
    if (object !== thread.process || takesSignals(thread.call)) thread.kernel.subsystem(Clocks).acquire(thread, object);
  }

  callEntered(call: Call): void {
    const { kernel, thread, syscall } = call;
    const closed = call.argument('closed');
    if (call.argument('destination') !== undefined) kernel.subsystemIfAny(BufferedOutput)?.noteWrite(call);
    if (closed !== undefined) releaseByClosing(thread, closed);
    if (syscall.traits.movesBreak && isChecked(call.process))
      kernel.subsystem(Shadows).ofProcess(call.process).heapEnd = call.process.space.heapEnd;
    if (takesTurnByName(call)) this.released(thread, kernel.fileSystem);
    kernel.subsystemIfAny(DescriptorLeaks)?.noteUse(call);
  }

  callFinished(call: Call, result: number | undefined): void {
    if (result === undefined || result < 0) return;
    if (call.syscall.traits.opensByName) call.kernel.subsystem(IpcLeaks).noteOpened(call, result);
    if (takesTurnByName(call)) this.acquired(call.thread, call.kernel.fileSystem);
    if (isChecked(call.process) && call.syscall.classes.includes('memory')) this.memoryChanged(call, result);
  }

  private memoryChanged(call: Call, result: number): void {
    const { kernel, thread, process, syscall, args } = call;
    const shadows = kernel.subsystem(Shadows);
    const shadow = shadows.ofProcess(process);
    const renew = (start: number, length: number): void => {
      shadow.clear(start, pageCeiling(start + length));
      forgetAccesses(process, start, start + length);
    };
    this.inspector.forgetCaches();
    const [unmapped, mapped] = [call.argument('unmappedLength'), call.argument('mappedLength')];
    if (unmapped !== undefined) renew(args[0], unmapped);
    if (mapped !== undefined) renew(result, mapped);
    if (!syscall.traits.movesBreak) return;
    if (result < shadow.heapEnd) shadow.poison(result, shadow.heapEnd, Poison.none);
    else if (shadows.ofThread(thread).allocatorCall) shadow.poisonFreshHeap(result);
  }

  threadCreated(thread: Thread, creator: Thread | undefined): void {
    const { kernel, process, entryCall, stackFloor, threadPointer } = thread;
    this.inspector.forgetCaches();
    if (!creator) return;
    kernel.subsystem(Clocks).start(thread, creator);
    if (creator.process === process) {
      kernel.subsystem(AccessHistory).threaded.add(process);
      // Its stack may have been another thread's.
      forgetAccesses(process, stackFloor, entryCall?.stackPointer ?? stackFloor);
      forgetAccesses(process, threadPointer, threadPointer + process.image.executable.threadImage.length);
      return kernel.hardware.physical.flushTlb();
    }
    if (!isChecked(process)) return;
    kernel.subsystem(Shadows).inherit(thread, creator);
    kernel.subsystem(BufferedOutput).noteFork(creator.process, process, creator.callSite);
  }

  threadEnding(thread: Thread): void {
    const { process, kernel } = thread;
    if (process.threads.length === 1)
      for (const [descriptor] of process.descriptors.entries()) releaseByClosing(thread, descriptor);
    kernel.subsystem(Clocks).retire(thread);
  }

  signalTaken(thread: Thread, info: SignalInfo, effect: string): void {
    if (effect === 'handle' && isChecked(thread.process)) noteInterruption(thread, info.signal);
    if (effect === 'handle') thread.kernel.subsystem(Clocks).acquire(thread, thread.process);
    if (effect === 'end') reportFault(thread, info);
  }

  executing(process: Process): void {
    const { kernel, threads, space } = process;
    const site = threads[0].callSite;
    this.inspector.forgetCaches();
    if (!isChecked(process) || !traitsAt(process, site).includes('executes')) return;
    if (space.users === 1) kernel.subsystem(BufferedOutput).reportLoss(process, site);
    kernel.subsystem(DescriptorLeaks).noteExec(process, site);
  }

  executed(): void {
    this.inspector.forgetCaches();
  }

  processEnding(process: Process, status: number): void {
    const { kernel, space } = process;
    const caller = kernel.scheduler.current;
    kernel.subsystem(Zombies).noteEnd(process);
    if (status & 0x7f || caller?.process !== process) return;
    kernel.subsystem(DescriptorLeaks).reportUnusedSinceExec(process);
    if (!isChecked(process) || space.users > 1) return;
    kernel.subsystem(Zombies).reportChildrenOf(process);
    kernel.subsystem(DescriptorLeaks).reportForgotten(process);
    if (traitsAt(process, caller.callSite).includes('exitsWithoutFlushing'))
      kernel.subsystem(BufferedOutput).reportLoss(process, caller.callSite);
    reportMemoryLeaks(process);
  }

  processEnded(): void {
    this.inspector.forgetCaches();
  }
}
