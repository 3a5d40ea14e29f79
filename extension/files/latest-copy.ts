import type { FileBytes, FilesCopy, WrittenFile, WrittenFiles } from '../../debug-adapter';
import type { WorkerFileKeeper } from '../supervisor/machine-worker';

export type CopiedFile = WrittenFile & FileBytes;

export interface WholeCopy extends WrittenFiles<CopiedFile>, Pick<FilesCopy, 'stage' | 'isRewound'> {
  /** The machine was ended before it could give a last copy, so this is an earlier one. */
  readonly isCutShort: boolean;
}

const EMPTY: WholeCopy = { files: [], unkept: [], stage: 'running', isRewound: false, isCutShort: false };

/** What the programs of a session's present machine have written. It is on the editor's thread, so it outlives a worker. */
export class LatestCopy implements WorkerFileKeeper {
  /** Each machine that has written anything gives exactly one copy whose stage is `ended`. */
  onCopy?: (copy: WholeCopy) => void;
  /** A machine reads the working folder only when the files of the one before are saved there. */
  whenSaved = (): Promise<void> => Promise.resolve();
  private copy?: WholeCopy;

  expect(): void {
    this.copy ??= EMPTY;
  }

  keep({ files, ...rest }: FilesCopy): void {
    const known = new Map(this.copy?.files.map(({ name, bytes }) => [name, bytes]));
    const whole = files.map((file) => ({ ...file, bytes: file.bytes ?? known.get(file.name)! }));
    if (this.copy || files.length + rest.unkept.length > 0) this.take({ ...rest, files: whole, isCutShort: false });
  }

  lose(): void {
    // A machine stands still once it is told to restart.
    if (this.copy) this.take({ ...this.copy, stage: 'ended', isCutShort: this.copy.stage !== 'restarting' });
  }

  private take(copy: WholeCopy): void {
    this.copy = copy.stage === 'ended' ? undefined : copy;
    this.onCopy?.(copy);
  }
}
