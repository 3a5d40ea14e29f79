import { PAGE_SIZE, RED_ZONE } from '../../../common/abi';
import type { LinkedFunction } from '../../../common/formats/executable';
import type { AllocatorTrait } from '../../../common/formats/function-traits';
import type { Kernel, Subsystem } from '../../../kernel/kernel';
import type { AddressSpace } from '../../../kernel/memory/address-space';
import { PageAccount, PageSet } from '../../../kernel/memory/page-set';
import { offsetInPage } from '../../../kernel/memory/physical';
import type { Process } from '../../../kernel/process/process';
import type { Thread } from '../../../kernel/process/thread';
import { BlockTable } from './blocks';

/** What a byte of shadow says about its byte of memory. */
export const Poison = { none: 0, heap: 1, freed: 2, stack: 3, global: 4 } as const;

const MAX_FRESH_POISON = 1 << 18;
/** Up to this many bytes, a loop beats `fill`. */
const SHORT_FILL = 64;

/** A frame with red zones, or a block that its function took from the stack. */
export interface StackArea {
  readonly start: number;
  readonly end: number;
  readonly code: LinkedFunction;
  /** Where a block was taken. */
  readonly madeAt?: number;
}

/** The allocator's function that the thread is in. */
export interface AllocatorCall {
  readonly trait: AllocatorTrait;
  readonly args: readonly number[];
  depth: number;
}

export class ThreadShadow {
  /** Outermost first. */
  areas: StackArea[] = [];
  allocatorCall?: AllocatorCall;
}

/** What the checker knows about one address space. */
export class SpaceShadow {
  blocks = new BlockTable();
  /** What the variables of `main` held when it returned. */
  lastWordsOfMain: ArrayLike<number>[] = [];
  /** The break, before the call that is moving it. */
  heapEnd = 0;

  constructor(readonly pages: PageSet) {}

  fork(): SpaceShadow {
    return Object.assign(new SpaceShadow(this.pages.fork()), { blocks: this.blocks.fork() });
  }

  poison(start: number, end: number, code: number): void {
    const { physical } = this.pages.account;
    for (let at = start; at < end;) {
      const page = Math.floor(at / PAGE_SIZE);
      const count = Math.min(end - at, PAGE_SIZE - offsetInPage(at));
      const before = this.pages.frameAt(page);
      if (before !== undefined || code !== Poison.none) {
        const frame = before === undefined || physical.isShared(before) ? this.pages.writableFrame(page) : before;
        if (frame !== before) physical.flushTlb();
        const { bytes } = physical;
        const first = frame * PAGE_SIZE + offsetInPage(at);
        if (count > SHORT_FILL) bytes.fill(code, first, first + count);
        else for (let step = 0; step < count; step++) bytes[first + step] = code;
      }
      at += count;
    }
  }

  /** What the allocator has just taken from the system belongs to no block yet. Only its start is worth a shadow. */
  poisonFreshHeap(newEnd: number): void {
    this.poison(this.heapEnd, Math.min(newEnd, this.heapEnd + MAX_FRESH_POISON), Poison.heap);
  }

  /** For whole pages. */
  clear(start: number, end: number): void {
    this.pages.remove(Math.floor(start / PAGE_SIZE), end / PAGE_SIZE);
  }

  /** The first byte of a range that must not be touched, and why. */
  firstPoisoned(start: number, end: number): { address: number; code: number } | undefined {
    const { bytes } = this.pages.account.physical;
    for (let at = start; at < end;) {
      const count = Math.min(end - at, PAGE_SIZE - offsetInPage(at));
      const frame = this.pages.frameAt(Math.floor(at / PAGE_SIZE));
      const first = (frame ?? 0) * PAGE_SIZE + offsetInPage(at);
      for (let step = 0; frame !== undefined && step < count; step++) {
        if (bytes[first + step] !== Poison.none) return { address: at + step, code: bytes[first + step] };
      }
      at += count;
    }
    return undefined;
  }
}

/** The shadows of all processes that run a checked build. Their pages are counted apart, so that they change no outcome. */
export class Shadows implements Subsystem {
  static readonly key = 'shadows';
  private readonly spaces = new Map<AddressSpace, SpaceShadow>();
  private readonly threads = new Map<Thread, ThreadShadow>();
  private readonly account: PageAccount;

  constructor(kernel: Kernel) {
    this.account = new PageAccount(kernel.hardware.physical);
  }

  ofProcess({ space, image }: Process): SpaceShadow {
    const known = this.spaces.get(space);
    if (known) return known;
    const shadow = new SpaceShadow(new PageSet(this.account));
    for (const { address, size, isSystem } of image.executable.checked ? image.executable.objects : []) {
      if (isSystem) continue;
      shadow.poison(address - RED_ZONE, address, Poison.global);
      shadow.poison(address + size, address + size + RED_ZONE, Poison.global);
    }
    this.spaces.set(space, shadow);
    return shadow;
  }

  ofThread(thread: Thread): ThreadShadow {
    return this.threads.get(thread) ?? this.threads.set(thread, new ThreadShadow()).get(thread)!;
  }

  /** The child of a fork goes on in its creator's frames. */
  inherit(child: Thread, creator: Thread): void {
    this.ofThread(child).areas = [...this.ofThread(creator).areas];
    const { space } = child.process;
    if (space !== creator.process.space) this.spaces.set(space, this.ofProcess(creator.process).fork());
  }

  /** Forgets the areas of a thread's stack that lie below an address. */
  releaseBelow(thread: Thread, address: number, floor = 0): void {
    const { areas } = this.ofThread(thread);
    for (let area = areas.at(-1); area && area.start < address && area.start >= floor; area = areas.at(-1)) {
      this.ofProcess(thread.process).poison(area.start, area.end, Poison.none);
      areas.pop();
    }
  }

  threadEnding(thread: Thread): void {
    // The child of a `vfork` shares the frames that it inherited with a parent that still needs them.
    if (thread.process.space.users === 1) this.releaseBelow(thread, Infinity);
    this.threads.delete(thread);
  }

  executing(process: Process): void {
    for (const thread of process.threads) this.threads.delete(thread);
    this.processEnding(process);
  }

  processEnding({ space }: Process): void {
    if (space.users > 1) return;
    this.spaces.get(space)?.pages.clear();
    this.spaces.delete(space);
  }
}
