import { decodeText, toByteString } from '../../common/bytes';
import { message, type Message } from '../../common/messages/message';
import type { CallSite } from '../../kernel/cpu/image';
import { MemoryFault } from '../../kernel/errors';
import type { Subsystem } from '../../kernel/kernel';
import { Struct } from '../../kernel/memory/struct';
import type { Process } from '../../kernel/process/process';
import type { Call } from '../../kernel/syscalls/entry/call';
import { located } from './finding';
import { report } from './log';

const Stream = new Struct(116, { start: [32, 'i64'], end: [40, 'i64'], next: [104, 'i64'], descriptor: [112, 'i32'] });
const MAX_STREAMS = 2048;
const SHOWN_BYTES = 30;

/** Bytes that wait in a stream's buffer. */
interface Pending {
  readonly address: number;
  readonly length: number;
  readonly descriptor: number;
}

/** Pending bytes that a fork has copied. Every process that has a copy points to the one record. */
interface Copied extends Pending {
  readonly forkedAt?: CallSite;
  readonly owner: number;
  writtenBy?: number;
}

function pendingOutput({ image, unobservedMemory: memory }: Process): Pending[] {
  const list = image.executable.addresses.get('_IO_list_all');
  const pending: Pending[] = [];
  try {
    for (let at = list ? memory.readLong(list) : 0, count = 0; at !== 0 && count < MAX_STREAMS; count++) {
      const { start, end, next, descriptor } = Stream.read(memory, at);
      if (end > start && descriptor >= 0) pending.push({ address: start, length: end - start, descriptor });
      at = next;
    }
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
  }
  return pending;
}

function excerpt({ unobservedMemory }: Process, { address, length }: Pending): Message {
  const text = decodeText(toByteString(unobservedMemory.read(address, Math.min(length, SHOWN_BYTES))));
  const quoted = `${JSON.stringify(text)}${length > SHOWN_BYTES ? '...' : ''}`;
  return message('object.unflushed', { count: length, text: quoted });
}

/** Follows what is in stdio's buffers through `fork`, `exec` and `_exit`. */
export class BufferedOutput implements Subsystem {
  static readonly key = 'buffered output';
  private readonly copies = new Map<Process, Copied[]>();

  noteFork(parent: Process, child: Process, forkedAt: CallSite | undefined): void {
    const earlier = this.copies.get(parent) ?? [];
    const added = pendingOutput(parent).filter(
      ({ address, length }) => !earlier.some((old) => old.address === address && old.length === length),
    );
    const all = [...earlier, ...added.map((pending) => ({ ...pending, forkedAt, owner: parent.pid }))];
    if (all.length > 0 && parent.space !== child.space) this.copies.set(parent, all).set(child, [...all]);
  }

  noteWrite({ process, args: [, address], kernel }: Call): void {
    const copies = this.copies.get(process);
    if (!copies) return;
    this.copies.set(
      process,
      copies.filter((copy) => copy.address !== address),
    );
    for (const copy of copies.filter((each) => each.address === address)) {
      if (copy.writtenBy !== undefined) {
        report(kernel, {
          kind: 'duplicated-output',
          message: message('finding.duplicatedOutput', {
            output: excerpt(process, copy),
            first: copy.writtenBy,
            second: process.pid,
          }),
          advice: message('advice.duplicatedOutput'),
          locations: [located(copy.forkedAt, message('place.copied'))],
        });
      }
      copy.writtenBy = process.pid;
    }
  }

  /**
   * To be called when the process is about to lose its memory by `_exit` or `exec`. A copy of another's output is no
   * loss.
   */
  reportLoss(process: Process, site: CallSite | undefined): void {
    const copies = this.copies.get(process) ?? [];
    for (const pending of pendingOutput(process)) {
      const safe = copies.filter(
        ({ address, owner, writtenBy }) =>
          address === pending.address && (owner !== process.pid || writtenBy !== undefined),
      );
      const skipped = Math.max(0, ...safe.map(({ length }) => length));
      if (pending.length <= skipped || !site) continue;
      const lost = { ...pending, address: pending.address + skipped, length: pending.length - skipped };
      report(process.kernel, {
        kind: 'lost-output',
        message: message('finding.lostOutput', {
          actor: site.callee ?? message('actor.thisCall'),
          output: excerpt(process, lost),
          fd: pending.descriptor,
        }),
        advice: message('advice.lostOutput'),
        locations: [located(site, message('place.dropped'))],
      });
    }
  }

  executing(process: Process): void {
    this.copies.delete(process);
  }

  processEnding(process: Process): void {
    this.copies.delete(process);
  }
}
