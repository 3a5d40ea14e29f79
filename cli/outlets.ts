import { constants, fstatSync, openSync, writeSync } from 'node:fs';
import { UsageError } from './errors';
import { realMilliseconds } from './real-time';

const SIGPIPE_STATUS = 141;
const NAMES: Partial<Record<number, string>> = { 1: 'to standard output', 2: 'to standard error' };
/** How long one write waits for its reader, once it may make a backlog. */
const PATIENCE_MILLISECONDS = 20;
const NAP_MILLISECONDS = 0.2;

/** Node's handle of a standard stream. It has no other way to say whether a descriptor blocks. */
interface Handle {
  setBlocking?(blocks: boolean): void;
}

function handleOf(fd: number): Handle | undefined {
  return (process[fd === 1 ? 'stdout' : 'stderr'] as { _handle?: Handle })._handle;
}

/** On Linux, a description of our own, so that others who write there are not affected. */
function reopened(fd: number): number | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    return openSync(`/proc/self/fd/${fd}`, constants.O_WRONLY | constants.O_NONBLOCK | constants.O_NOCTTY);
  } catch {
    return undefined;
  }
}

/** Writes to the command's descriptors, in order, and deals with readers that are slow or gone. */
export class Outlets {
  private isLeaving = false;
  /** Descriptors whose readers have stalled while the command was leaving. */
  private readonly abandoned = new Set<number>();
  private waitsForReaders = true;
  private readonly substitutes = new Map<number, number>();
  private readonly unblocked: Handle[] = [];
  private backlog: { readonly fd: number; readonly bytes: Uint8Array }[] = [];

  /** From now on a stalled reader makes a backlog, and does not keep the command from hearing of a time-out or a signal. */
  stopBlocking(): void {
    this.waitsForReaders = false;
    for (const fd of [1, 2]) {
      const stats = fstatSync(fd);
      if (stats.isFile() || stats.isBlockDevice() || process.platform === 'win32') continue;
      const substitute = reopened(fd);
      const handle = substitute === undefined && !stats.isCharacterDevice() ? handleOf(fd) : undefined;
      if (substitute !== undefined) this.substitutes.set(fd, substitute);
      handle?.setBlocking?.(false);
      if (handle) this.unblocked.push(handle);
    }
  }

  restore(): void {
    for (const handle of this.unblocked.splice(0)) handle.setBlocking?.(true);
  }

  /** Whoever makes more output has to wait until this is false, which keeps a flood within bounded memory. */
  get isStalled(): boolean {
    return this.backlog.length > 0;
  }

  write(fd: number, bytes: Uint8Array): void {
    if (this.abandoned.has(fd)) return;
    const rest = this.isStalled ? bytes : this.writeSome(fd, bytes);
    if (rest.length === 0) return;
    if (this.isLeaving) this.abandoned.add(fd);
    else this.backlog.push({ fd, bytes: new Uint8Array(rest) });
  }

  /** Writes as much of the backlog as its readers take now. */
  retry(): void {
    const { backlog } = this;
    for (const [index, { fd, bytes }] of backlog.entries()) {
      const rest = this.writeSome(fd, bytes);
      if (rest.length === 0) continue;
      this.backlog = [{ fd, bytes: rest }, ...backlog.slice(index + 1)];
      return;
    }
    this.backlog = [];
  }

  /** For a command that has to end: every reader gets what it takes now, and the rest is dropped. */
  giveUp(): void {
    this.isLeaving = true;
    for (const { fd, bytes } of this.backlog.splice(0)) this.write(fd, bytes);
  }

  /** Returns what is left. */
  private writeSome(fd: number, bytes: Uint8Array): Uint8Array {
    let stalledSince: number | undefined;
    let done = 0;
    while (done < bytes.length) {
      try {
        done += writeSync(this.substitutes.get(fd) ?? fd, bytes, done);
      } catch (error) {
        const { code } = error as NodeJS.ErrnoException;
        if (code !== 'EAGAIN') return this.fail(fd, code);
        stalledSince ??= realMilliseconds();
        if (!this.waitsForReaders && realMilliseconds() - stalledSince > PATIENCE_MILLISECONDS) break;
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, NAP_MILLISECONDS);
      }
    }
    return bytes.subarray(done);
  }

  private fail(fd: number, code: string | undefined): Uint8Array {
    if (this.isLeaving) return new Uint8Array();
    this.backlog = [];
    if (code === 'EPIPE') process.exit(SIGPIPE_STATUS);
    throw new UsageError(`cannot write ${NAMES[fd] ?? 'the trace'}: ${code}`);
  }
}
