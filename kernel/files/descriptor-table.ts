import { Resource } from '../constants/processes';
import { fail } from '../errors';
import type { Process } from '../process/process';
import type { OpenFile } from './open-file';

export interface Descriptor {
  readonly file: OpenFile;
  closeOnExec: boolean;
}

/** A process's descriptors: small numbers that lead to open files. */
export class DescriptorTable {
  private slots: (Descriptor | undefined)[] = [];

  find(number: number): Descriptor | undefined {
    return this.slots[number];
  }

  file(number: number): OpenFile {
    return (this.slots[number] ?? fail('EBADF')).file;
  }

  entries(): [number, Descriptor][] {
    return this.slots.flatMap((descriptor, number) =>
      descriptor ? [[number, descriptor] as [number, Descriptor]] : [],
    );
  }

  /** The lowest free number from `minimum` on, or EMFILE. Ask before making the open file, so that a failure leaves nothing behind. */
  lowestFree(owner: Process, minimum = 0): number {
    let number = minimum;
    while (this.slots[number]) number++;
    return number < owner.limit(Resource.RLIMIT_NOFILE) ? number : fail('EMFILE');
  }

  /** `number` must be free. */
  install(number: number, file: OpenFile, closeOnExec = false): number {
    this.slots[number] = { file: file.retain(), closeOnExec };
    return number;
  }

  close(_owner: Process, number: number): void {
    const file = this.file(number);
    this.slots[number] = undefined;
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
    for (const [number, { file, closeOnExec }] of this.entries()) twin.install(number, file, closeOnExec);
    return twin;
  }
}
