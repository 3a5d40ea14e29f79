/**
 * The memory-management unit. Compiled code looks addresses up in the TLB by itself, and comes here on a miss.
 *
 * - The TLB describes one address space: that of the thread which the CPU attends.
 * - A page that a debugger watches never enters the TLB for writing, so each store to it comes here.
 * - An access that straddles two pages goes through the control block's bounce buffer.
 */
import { AccessFlag, Control, PAGE_SIZE } from '../../common/abi';
import type { Hardware } from '../hardware';
import type { AddressSpace } from '../memory/address-space';
import { offsetInPage, ZERO_FRAME, type PhysicalMemory } from '../memory/physical';
import { UserMemory } from '../memory/user-memory';
import type { Thread } from '../process/thread';
import type { Inspector } from './inspector';

/** Hears of the kernel's accesses to the running thread's memory, and of the thread's stores to the pages that it covers. */
export interface MemoryWatcher {
  /** Flush the TLB when the answer changes. */
  coversPage(space: AddressSpace, address: number): boolean;
  /** Called before the access is made. */
  access(thread: Thread, address: number, size: number, isWrite: boolean): void;
}

export class Mmu {
  readonly watchers: MemoryWatcher[] = [];
  inspector?: Inspector;
  /** The address space that the TLB describes. */
  space?: AddressSpace;
  memory!: UserMemory;
  private thread!: Thread;
  private readonly physical: PhysicalMemory;

  constructor(private readonly hardware: Hardware) {
    this.physical = hardware.physical;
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

  /** Returns where in physical memory the bytes at the control block's address can be read. */
  load(size: number): number {
    const { physical } = this;
    const address = physical.getLong(Control.address);
    const within = offsetInPage(address);
    if (within + size <= PAGE_SIZE) return this.refill(address, false) * PAGE_SIZE + within;
    physical.bytes.set(new UserMemory(this.hardware, this.space!, false).read(address, size), Control.bounce);
    return Control.bounce;
  }

  /** Writes the bounce buffer to the control block's address. If either page faults, nothing is written. */
  store(size: number): void {
    const { physical } = this;
    const address = physical.getLong(Control.address);
    const within = offsetInPage(address);
    const start = this.refill(address, true) * PAGE_SIZE + within;
    const first = Math.min(size, PAGE_SIZE - within);
    const rest = first < size ? this.refill(address + first, true) * PAGE_SIZE : 0;
    if (this.isWatched(address) || this.isWatched(address + size - 1)) this.tellWatchers(address, size, true);
    physical.bytes.copyWithin(start, Control.bounce, Control.bounce + first);
    physical.bytes.copyWithin(rest, Control.bounce + first, Control.bounce + size);
  }
}
