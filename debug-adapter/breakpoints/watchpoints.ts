import { PAGE_SIZE, type BitField, type CType, type LinkedFunction } from '../../common';
import {
  framesOf,
  SystemError,
  type AddressSpace,
  type Frame,
  type Image,
  type Kernel,
  type MemoryWatcher,
  type Process,
  type Thread,
} from '../../kernel';
import type { Debuggee } from '../debuggee';
import { registerBytes } from '../inspect/value';
import type { DataBreakpoint } from './store';

/** What a data breakpoint is on, in terms that hold at every position of history. */
export interface Watched {
  readonly label: string;
  readonly type: CType;
  readonly bits?: BitField;
  readonly size: number;
  readonly pid: number;
  readonly image: Image;
  /** A variable whose address is never taken has a register instead. */
  readonly place: { readonly address: number; readonly isShared: boolean } | { readonly register: number };
  /** For a local: the call that it lives in. */
  readonly call?: { readonly threadId: number; readonly code: LinkedFunction; readonly base: number };
}

export interface Write {
  readonly breakpoint: DataBreakpoint;
  readonly writer: Thread;
  /** The system call that wrote. */
  readonly through?: string;
  readonly before?: Uint8Array;
  readonly after?: Uint8Array;
}

function frameOf(kernel: Kernel, { call }: Watched): Frame | undefined {
  for (const frame of framesOf(call && kernel.processes.threads.get(call.threadId)?.stack))
    if (frame.base === call!.base && frame.code === call!.code) return frame;
  return undefined;
}

function differ(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a !== undefined && b !== undefined && a.some((byte, index) => byte !== b[index]);
}

/** Notices writes to what the data breakpoints watch, by any process and by the kernel. */
export class Watchpoints implements MemoryWatcher {
  private readonly known = new Map<DataBreakpoint, Uint8Array | undefined>();
  private readonly written = new Map<DataBreakpoint, Write>();

  constructor(
    private readonly debuggee: Debuggee,
    private readonly breakpoints: readonly DataBreakpoint[],
  ) {
    for (const breakpoint of breakpoints) this.known.set(breakpoint, this.read(breakpoint.watched));
  }

  /** A register can be looked at only between statements, so those of its function all have to stop. */
  pointsIn(image: Image): number[] {
    return this.breakpoints.flatMap(({ watched: { place, call, image: own } }) =>
      'register' in place && own === image
        ? Object.keys(call!.code.info.statements).map((point) => call!.code.firstPoint + Number(point))
        : [],
    );
  }

  /** The process in which the watched address has its meaning. Before a fork, that is the parent. */
  private ownerOf({ pid, image, place }: Watched): Process | undefined {
    const { kernel, roster } = this.debuggee;
    const { processes, clock } = kernel;
    const isOwner = (process: Process | undefined): process is Process => process?.image === image && !process.hasEnded;
    let id = pid;
    while ((roster.births.get(id)?.moment ?? -1) > clock.moment && roster.births.get(id)!.creator < id)
      id = roster.births.get(id)!.creator;
    const process = processes.byId.get(id) ?? processes.threads.get(id)?.process;
    if (isOwner(process)) return process;
    if (!('address' in place && place.isShared)) return undefined;
    return processes.living().find((other) => isOwner(other) && other.space.find(place.address)?.shared);
  }

  private read(watched: Watched): Uint8Array | undefined {
    const { place, size } = watched;
    if ('register' in place) {
      const frame = frameOf(this.debuggee.kernel, watched);
      return frame && registerBytes(frame, place.register, size);
    }
    try {
      return this.ownerOf(watched)?.unobservedMemory.read(place.address, size);
    } catch (error) {
      if (error instanceof SystemError) return undefined;
      throw error;
    }
  }

  private overlaps(watched: Watched, space: AddressSpace, address: number, size: number): boolean {
    const { place } = watched;
    const owner = 'address' in place ? this.ownerOf(watched)?.space : undefined;
    if (!owner || !('address' in place)) return false;
    const meets = (start: number): boolean => address < start + watched.size && start < address + size;
    if (owner === space && meets(place.address)) return true;
    const [own, other] = place.isShared ? [owner.find(place.address), space.find(address)] : [];
    if (!own?.shared || !other?.shared || own.backing?.pages !== other.backing?.pages) return false;
    return meets(place.address - own.start + own.offset - other.offset + other.start);
  }

  coversPage(space: AddressSpace, address: number): boolean {
    return this.breakpoints.some(({ watched }) =>
      this.overlaps(watched, space, address - (address % PAGE_SIZE), PAGE_SIZE),
    );
  }

  access(writer: Thread, address: number, size: number, isWrite: boolean): void {
    if (!isWrite) return;
    for (const breakpoint of this.breakpoints) {
      if (this.overlaps(breakpoint.watched, writer.process.space, address, size))
        this.noteWrite(breakpoint, writer, this.read(breakpoint.watched));
    }
  }

  private noteWrite(
    breakpoint: DataBreakpoint,
    writer: Thread,
    before: Uint8Array | undefined,
    through = writer.call?.syscall.name,
  ): void {
    if (!this.written.has(breakpoint)) this.written.set(breakpoint, { breakpoint, writer, through, before });
    this.debuggee.stopSoon();
  }

  /** A `write` to a mapped file changes shared memory without going through any address. */
  afterCall(thread: Thread, name: string): void {
    for (const breakpoint of this.breakpoints) {
      const { place } = breakpoint.watched;
      if (!('address' in place && place.isShared)) continue;
      const [before, now] = [this.known.get(breakpoint), this.read(breakpoint.watched)];
      this.known.set(breakpoint, now);
      if (differ(before, now)) this.noteWrite(breakpoint, thread, before, name);
    }
  }

  /** The writes since it was last asked. The machine must be stopped. */
  takeWrites(): Write[] {
    const { kernel } = this.debuggee;
    return this.breakpoints.flatMap((breakpoint): Write | [] => {
      const { watched } = breakpoint;
      const noted = this.written.get(breakpoint);
      if (!noted && 'address' in watched.place) return [];
      const [before, after] = [this.known.get(breakpoint), this.read(watched)];
      this.known.set(breakpoint, after);
      this.written.delete(breakpoint);
      // Once a local's call has returned, its memory is somebody else's.
      if (noted) return watched.call && !frameOf(kernel, watched) ? [] : { ...noted, after };
      return differ(before, after)
        ? { breakpoint, writer: kernel.processes.threads.get(watched.call!.threadId)!, before, after }
        : [];
    });
  }
}
