import { decodeText } from '../../common/bytes';
import { message } from '../../common/messages/message';
import type { CallSite } from '../../kernel/cpu/image';
import type { Descriptor } from '../../kernel/files/descriptor-table';
import type { Subsystem } from '../../kernel/kernel';
import type { Process } from '../../kernel/process/process';
import type { Call } from '../../kernel/syscalls/entry/call';
import { located } from './finding';
import { report } from './log';
import type { HeapBlock } from './memory/blocks';
import { wordsAt, wordsOfLocals } from './memory/roots';
import { Shadows } from './memory/shadow';

/** Fewer forgotten descriptors from one line than this are what `exit` ordinarily cleans up. */
const PILE = 5;
const FIRST_OWN_DESCRIPTOR = 3;

interface Crossing {
  readonly execSite?: CallSite;
  /** The descriptors that the new program has not used yet. */
  readonly unused: Map<number, Descriptor>;
}

/** What the user's variables and heap blocks hold. */
function usersWords(process: Process, blocks: readonly HeapBlock[]): ArrayLike<number>[] {
  const objects = [
    ...process.image.executable.objects.filter(({ isSystem }) => !isSystem),
    ...blocks.filter(({ isLibrarys }) => !isLibrarys),
  ];
  return [...wordsOfLocals(process), ...objects.map(({ address, size }) => wordsAt(process, address, size))];
}

/** How many of the descriptors that one line opened the program still has: by number, or by a pointer to a stream. */
function countKept(process: Process, site: CallSite, numbers: ReadonlySet<number>): number {
  const blocks = process.kernel.subsystem(Shadows).ofProcess(process).blocks.values();
  const streams = blocks.filter(
    ({ isLibrarys, madeAt }) => isLibrarys && process.image.callSite(madeAt)?.line === site.line,
  );
  const wanted = streams.length > 0 ? new Set(streams.map(({ address }) => address | 0)) : numbers;
  const kept = new Set<number>();
  for (const words of usersWords(process, blocks)) {
    for (let index = 0; index < words.length; index++) if (wanted.has(words[index])) kept.add(words[index]);
  }
  return kept.size;
}

export class DescriptorLeaks implements Subsystem {
  static readonly key = 'descriptor leaks';
  private readonly crossings = new Map<Process, Crossing>();

  noteExec(process: Process, execSite: CallSite | undefined): void {
    const crossing = process.descriptors
      .entries()
      .filter(([number, { closeOnExec }]) => number >= FIRST_OWN_DESCRIPTOR && !closeOnExec);
    this.crossings.set(process, { execSite, unused: new Map(crossing) });
  }

  noteUse({ process, syscall, args }: Call): void {
    const crossing = this.crossings.get(process);
    if (!crossing) return;
    if (syscall.traits.usesUnlistedDescriptors) return void this.crossings.delete(process);
    syscall.args.forEach(
      ({ role }, index) => (role === 'descriptor' || role === 'directory') && crossing.unused.delete(args[index]),
    );
  }

  reportUnusedSinceExec(process: Process): void {
    const crossing = this.crossings.get(process);
    for (const [number, descriptor] of crossing?.unused ?? []) {
      report(process.kernel, {
        kind: 'fd-leak',
        message: message('finding.crossesExec', {
          fd: number,
          path: decodeText(descriptor.file.path),
          program: decodeText(process.name),
        }),
        advice: message('advice.crossesExec'),
        locations: [
          located(crossing!.execSite, message('place.exec')),
          located(descriptor.file.site, message('place.opened')),
        ],
      });
    }
  }

  /** Descriptors pile up when one line keeps opening them and the program no longer knows their numbers. */
  reportForgotten(process: Process): void {
    const byLine = new Map<string, { site: CallSite; numbers: Set<number> }>();
    for (const [number, { site, inherited }] of process.descriptors.entries()) {
      if (!site || inherited) continue;
      const key = `${site.file}:${site.line}`;
      byLine.set(key, { site, numbers: (byLine.get(key)?.numbers ?? new Set<number>()).add(number) });
    }
    for (const { site, numbers } of byLine.values()) {
      if (numbers.size < PILE || numbers.size - countKept(process, site, numbers) < PILE) continue;
      report(process.kernel, {
        kind: 'fd-leak',
        message: message('finding.descriptorsPileUp', {
          count: numbers.size,
          source: site.callee ?? message('actor.thisLine'),
          pid: process.pid,
        }),
        advice: message('advice.descriptorsPileUp'),
        locations: [located(site, message('place.opened'))],
      });
    }
  }

  processEnding(process: Process): void {
    this.crossings.delete(process);
  }
}
