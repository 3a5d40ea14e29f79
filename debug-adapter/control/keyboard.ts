import { decodeText } from '../../common';
import type { TerminalConsole, Thread } from '../../kernel';
import type { Debuggee } from '../debuggee';
import { isLaunchedShell } from '../debuggee/launched';
import type { KeyboardWait } from '../protocol';

/** A shell at its prompt is no news. Nor is a thread that waits to write, after Ctrl-S. */
function readersOf({ kernel }: Debuggee, { terminal }: TerminalConsole): Thread[] {
  if (terminal.outputRoom === 0) return [];
  return kernel.scheduler.waitersOn(terminal).filter(({ wait, process }) => wait?.forUser && !isLaunchedShell(process));
}

/** Tells the client, during one motion forwards, which programs hold it up by waiting for the keyboard. */
export class KeyboardWatch {
  /** Ids of threads. Once one has held the motion up, each of its waits counts. */
  private readonly noticed = new Set<number>();
  private readonly waitedBefore: ReadonlySet<number>;
  private told = '[]';

  constructor(
    private readonly debuggee: Debuggee,
    private readonly steppedId: number | undefined,
  ) {
    const readers = debuggee.output.openTerminals.flatMap((console) => readersOf(debuggee, console));
    this.waitedBefore = new Set(readers.map(({ id }) => id));
  }

  /** Another's wait matters to a step only if nothing else can happen. */
  private holdsUp({ id, kernel }: Thread, isIdle: boolean): boolean {
    if (this.steppedId === undefined) return isIdle || !this.waitedBefore.has(id);
    return id === this.steppedId || (isIdle && kernel.clock.nextAlarm === Infinity);
  }

  /** To be called after each stretch. A replay has its keys already. */
  look(isIdle: boolean): void {
    const { debuggee, noticed } = this;
    if (!debuggee.history.isLive) return;
    const waits: KeyboardWait[] = [];
    for (const console of debuggee.output.openTerminals) {
      const reader = readersOf(debuggee, console).find((each) => noticed.has(each.id) || this.holdsUp(each, isIdle));
      if (!reader) continue;
      noticed.add(reader.id);
      waits.push({ terminal: console.id, threadId: reader.id, program: decodeText(reader.process.name) });
    }
    this.tell(waits);
  }

  finish(): void {
    this.tell([]);
  }

  private tell(waits: KeyboardWait[]): void {
    const key = JSON.stringify(waits);
    if (key === this.told) return;
    this.told = key;
    this.debuggee.output.flush();
    this.debuggee.client.send('keyboardWaits', { waits });
  }
}
