import { Control } from '../../common/abi';
import { message, type Message } from '../../common/messages/message';
import type { CallSite } from '../../kernel/cpu/image';
import type { Kernel } from '../../kernel/kernel';
import type { Observer } from '../../kernel/observer';
import type { Thread } from '../../kernel/process/thread';
import { identityOf, type Draft, type Finding } from './finding';

const MAX_FINDINGS = 200;

/** An observer that also hears of each new finding. */
export interface FindingObserver extends Observer {
  found?(finding: Finding): void;
}

/** The findings so far. Like all of the checker's state it is in the kernel, so going back in time undoes it. */
export class FindingLog {
  static readonly key = 'findings';
  readonly findings: Finding[] = [];
  private readonly seen = new Set<string>();

  constructor(private readonly kernel: Kernel) {}

  /** True only the first time that it is asked about `key`. */
  isNew(key: string): boolean {
    return this.seen.size < this.seen.add(key).size;
  }

  add(draft: Draft): void {
    const finding = {
      ...draft,
      locations: draft.locations.filter((location) => location !== undefined),
      // One tick short, so that going there stops before the statement.
      moment: this.kernel.clock.moment + Math.max(0, this.kernel.hardware.cpu.budget.uncharged - 1),
    };
    if (this.findings.length >= MAX_FINDINGS || !this.isNew(identityOf(finding))) return;
    this.findings.push(finding);
    for (const observer of this.kernel.observers) (observer as FindingObserver).found?.(finding);
  }
}

export function report(kernel: Kernel, draft: Draft): void {
  kernel.subsystem(FindingLog).add(draft);
}

export function findingsOf(kernel: Kernel): readonly Finding[] {
  return kernel.subsystemIfAny(FindingLog)?.findings ?? [];
}

/** What to say of a checked run that has ended with `status`. Undefined if it has findings. */
export function cleanVerdict(kernel: Kernel, status: number): Message | undefined {
  if (findingsOf(kernel).length > 0) return undefined;
  return message(status & 0x7f ? 'check.cleanUntilSignal' : 'check.clean');
}

/** The point in the user's code that the running thread is at: its statement, or the call that led into the library. */
export function currentPoint(thread: Thread, isInLibrary: boolean): number {
  if (thread.call) return thread.site;
  return thread.kernel.hardware.physical.words[(isInLibrary ? Control.site : Control.statement) >> 2];
}

export function currentSite(thread: Thread, isInLibrary: boolean): CallSite | undefined {
  return thread.process.image.callSite(currentPoint(thread, isInLibrary));
}
