import type { InputSource, Pulled } from '../../kernel/console/stream-console';
import type { HostUpdate } from '../../kernel/files/tree/host-cache';
import type { Machine } from '../../kernel/machine';
import { NEWLINE, RETURN } from '../../kernel/terminal/characters';

/** Nobody goes to the editor, changes a file and comes back within this many milliseconds. */
const TYPING_GAP = 300;
/** So much at once is data from another program, and no command. */
const BULK_BYTES = 4096;

/**
 * Looks for the user's edits just before their input reaches a run, which is when they expect it to know. A look asks
 * about every file that the machine has seen, so there is none in the middle of a typed word or a stream of data.
 */
export class FolderWatch {
  private lastInput = -Infinity;

  constructor(
    private readonly machine: Machine,
    private readonly now: () => number,
  ) {}

  looksBefore(bytes: Uint8Array): boolean {
    const endsLine = bytes.length < BULK_BYTES && (bytes.includes(NEWLINE) || bytes.includes(RETURN));
    return endsLine || this.now() - this.lastInput > TYPING_GAP;
  }

  look(): HostUpdate | undefined {
    return this.machine.kernel.fileSystem.hostFiles.compareWithHost();
  }

  editsBefore(bytes: Uint8Array): HostUpdate | undefined {
    const edits = this.looksBefore(bytes) ? this.look() : undefined;
    this.lastInput = this.now();
    return edits;
  }

  /** A pipe may bring a shell's commands, so the edits come with them. */
  watching(source: InputSource): InputSource {
    const pull = (serial: number): Pulled => {
      const pulled = source.pull(serial);
      return pulled.bytes.length > 0 ? { ...pulled, edits: this.editsBefore(pulled.bytes) } : pulled;
    };
    return source.isPipe ? { isPipe: true, pull } : source;
  }
}
