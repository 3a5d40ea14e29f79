import { AccessFlag, Control, Hook, Note, PAGE_SIZE } from '../../../common/abi';
import type { LinkedFunction } from '../../../common/formats/executable';
import { hooksOf } from '../../../common/formats/hooks';
import { Frame } from '../../../kernel/cpu/frame';
import type { Inspector } from '../../../kernel/cpu/inspector';
import { ONES_FRAME, ZERO_FRAME, type PhysicalMemory } from '../../../kernel/memory/physical';
import type { Thread } from '../../../kernel/process/thread';
import { interruptedLibraryCall, reportReentry } from '../handlers';
import { RaceDetector } from '../races/detector';
import { checkBounds, reportStrayIndex } from './bounds';
import { enterAllocator, leaveAllocator } from './heap';
import { wordsOfFrame } from './roots';
import { Shadows, type SpaceShadow } from './shadow';
import { enterFrame, noteStackBlock } from './stack';

const ALWAYS_HOOKED = Hook.frame | Hook.allocator | Hook.main;

/** Hands what a checked build tells the machine to the checks that care. */
export class MemoryInspector implements Inspector {
  private readonly races = new RaceDetector();
  private thread?: Thread;
  private shadow?: SpaceShadow;

  constructor(private readonly physical: PhysicalMemory) {}

  /** To be called when the mappings, the threads or the program of a process may have changed. */
  forgetCaches(): void {
    this.thread = undefined;
  }

  /** Undefined if the thread does not run a checked build. */
  private shadowFor(thread: Thread): SpaceShadow | undefined {
    if (thread !== this.thread) {
      const { kernel, process } = thread;
      this.thread = thread;
      this.shadow =
        process.image.executable.checked && !process.hasEnded
          ? kernel.subsystem(Shadows).ofProcess(process)
          : undefined;
      this.races.reset();
    }
    return this.shadow;
  }

  resuming(thread: Thread): void {
    if (!this.shadowFor(thread)) return;
    const { stack, entryCall, stackFloor } = thread;
    // After `longjmp`, the frames that it skipped are still poisoned.
    if (!entryCall && stack instanceof Frame)
      thread.kernel.subsystem(Shadows).releaseBelow(thread, stack.stackPointer, stackFloor);
    this.mute(thread.kernel.subsystem(Shadows).ofThread(thread).allocatorCall !== undefined);
    this.physical.words[Control.hooks >> 2] = ALWAYS_HOOKED | (interruptedLibraryCall(thread)?.hooks ?? 0);
  }

  /** The allocator lives in the poison between blocks, so there is no point in hearing of what it touches. */
  private mute(isInAllocator: boolean): void {
    this.physical.words[Control.muted >> 2] = isInAllocator ? AccessFlag.system : 0;
  }

  shadowFrame(thread: Thread, page: number): number {
    const shadow = this.shadowFor(thread);
    if (!shadow) return ZERO_FRAME;
    return this.races.pageAt(thread, page * PAGE_SIZE) ? ONES_FRAME : (shadow.pages.frameAt(page) ?? ZERO_FRAME);
  }

  access(thread: Thread, address: number, size: number, flags: number): void {
    const shadow = this.shadowFor(thread);
    if (!shadow) return;
    // An absurd length faults long before its end.
    const end =
      size <= PAGE_SIZE ? address + size : Math.min(address + size, thread.process.space.find(address)?.end ?? address);
    const bad = shadow.firstPoisoned(address, end);
    if (bad) checkBounds(thread, address, bad, flags);
    else this.races.access(thread, address, end, flags);
  }

  note(thread: Thread, kind: number, code: LinkedFunction): void {
    const first = this.physical.getLong(Control.address);
    const second = this.physical.getLong(Control.bounce);
    if (kind === Note.enter) this.entered(thread, code, first);
    else if (kind === Note.leave) this.leaving(thread, code, first);
    else if (kind === Note.allocate) noteStackBlock(thread, code, first, second);
    else if (kind === Note.release) thread.kernel.subsystem(Shadows).releaseBelow(thread, first, thread.stackFloor);
    else reportStrayIndex(thread, first, second);
  }

  private entered(thread: Thread, code: LinkedFunction, base: number): void {
    const { info } = code;
    if (!info.isSystem) return enterFrame(thread, code, base);
    const hooks = hooksOf(info);
    reportReentry(thread, hooks);
    if (!(hooks & Hook.allocator)) return;
    const { physical } = this;
    const first = Control.integerArguments;
    enterAllocator(thread, info, [physical.getLong(first), physical.getLong(first + 8)]);
    this.mute(true);
  }

  private leaving(thread: Thread, code: LinkedFunction, result: number): void {
    const { info } = code;
    const { physical } = this;
    if (info.isSystem) return hooksOf(info) & Hook.allocator ? this.mute(!leaveAllocator(thread, result)) : undefined;
    if (hooksOf(info) & Hook.main) {
      const words = [...physical.words.subarray(Control.slots / 4, Control.slots / 4 + 2 * info.registerCount)];
      const frame = new Frame(code, physical.words[Control.point >> 2], words, undefined);
      this.shadowFor(thread)!.lastWordsOfMain = wordsOfFrame(thread.process, frame);
    }
    thread.kernel.subsystem(Shadows).releaseBelow(thread, physical.getLong(Control.slots) + 1, thread.stackFloor);
  }
}
