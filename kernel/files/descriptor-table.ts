/**
 * A process's descriptors: small numbers that lead to open files. All its threads share them.
 *
 * A new descriptor gets the lowest free number, unless the call names one, as `dup2` does. So after `close(1)`, with 0
 * open, the next `open` becomes the standard output. Close-on-exec is the only flag of the descriptor itself; the
 * offset and all other flags belong to the open file.
 *
 * `fork` copies the table, and both copies lead to the same open files. `exec` keeps it, but for the descriptors that
 * are marked close-on-exec. The end of the process closes them all.
 */
import { Resource } from '../../common/constants/processes';
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import type { Process } from '../process/process';
import { LockTable } from './locks';
import type { OpenFile } from './open-file';

export interface Descriptor {
  readonly file: OpenFile;
  closeOnExec: boolean;
  /** Where the program made it. Absent for what a program is launched with. */
  readonly site?: CallSite;
  /** The process did not make it, but got it from its parent or at its launch. */
  readonly inherited: boolean;
}

const MIN_SLOTS = 64;

export class DescriptorTable {
  private slots: (Descriptor | undefined)[] = [];
  /** No number below this is free. */
  private searchStart = 0;

  /** How many slots Linux would have made by now. */
  get capacity(): number {
    return Math.max(MIN_SLOTS, 2 ** Math.ceil(Math.log2(this.slots.length)));
  }

  find(number: number): Descriptor | undefined {
    return number >= 0 ? this.slots[number] : undefined;
  }

  /** Includes those opened with O_PATH. */
  get(number: number): Descriptor {
    return this.find(number) ?? fail('EBADF');
  }

  file(number: number): OpenFile {
    const { file } = this.get(number);
    return file.isPathOnly ? fail('EBADF') : file;
  }

  entries(): [number, Descriptor][] {
    const entries: [number, Descriptor][] = [];
    this.slots.forEach((descriptor, number) => descriptor && entries.push([number, descriptor]));
    return entries;
  }

  /** The lowest free number from `minimum` on, or EMFILE. Ask first, so that a failure leaves no open file behind. */
  lowestFree(owner: Process, minimum = 0): number {
    while (this.slots[this.searchStart]) this.searchStart++;
    let number = Math.max(minimum, this.searchStart);
    while (this.slots[number]) number++;
    return number < owner.limit(Resource.RLIMIT_NOFILE) ? number : fail('EMFILE');
  }

  /** `number` must be free. */
  install(number: number, file: OpenFile, closeOnExec = false): number {
    const call = file.inode.kernel.scheduler.current?.call;
    const isOwn = call?.process.descriptors === this;
    this.slots[number] = { file: file.retain(), closeOnExec, site: isOwn ? call.site : undefined, inherited: !isOwn };
    return number;
  }

  close(owner: Process, number: number): void {
    const { file } = this.get(number);
    if (!file.isPathOnly) owner.kernel.subsystemIfAny(LockTable)?.descriptorClosing(owner, number, file);
    file.descriptorClosing(owner);
    this.slots[number] = undefined;
    this.searchStart = Math.min(this.searchStart, number);
    file.release();
  }

  closeOnExec(owner: Process): void {
    for (const [number, { closeOnExec }] of this.entries()) if (closeOnExec) this.close(owner, number);
  }

  closeAll(owner: Process): void {
    for (const [number] of this.entries()) this.close(owner, number);
  }

  fork(): DescriptorTable {
    const twin = new DescriptorTable();
    twin.slots = this.slots.map((descriptor) => descriptor && { ...descriptor, inherited: true });
    for (const descriptor of twin.slots) descriptor?.file.retain();
    return twin;
  }
}
