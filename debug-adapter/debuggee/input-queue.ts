import type { Input, Run, Start, TerminalSize } from '../../machine';
import type { Output } from './output';

/** What the user has given while the machine was moving. It waits until the machine stands at a position. */
export class InputQueue {
  /** Each is asked for only when it can be applied, since its target may have gone by then. */
  private readonly waiting: (() => Input | undefined)[] = [];
  /** How many consoles those will make. */
  private waitingConsoles = 0;
  /** A change of size waits until the run is live, since it is no reason to throw the future away. */
  private readonly sizes: Map<number, TerminalSize>;

  constructor(
    private readonly run: Run,
    private readonly output: Output,
    sizes: ReadonlyMap<number, TerminalSize>,
  ) {
    this.sizes = new Map(sizes);
  }

  add(make: () => Input | undefined): void {
    this.waiting.push(make);
  }

  /** Returns the id that the program's terminal will have. */
  addStart(start: Start): number {
    const console = this.run.kernel.consoles.length + this.waitingConsoles;
    // A standard input that is given comes through pipes, which are a console too.
    const count = start.stdin ? 2 : 1;
    this.waitingConsoles += count;
    this.output.nameConsole(console, start);
    this.add(() => {
      this.waitingConsoles -= count;
      return { kind: 'start', start };
    });
    return console;
  }

  resize(console: number, size: TerminalSize): void {
    this.sizes.set(console, size);
  }

  deliver(): void {
    const { run, sizes } = this;
    for (const make of this.waiting.splice(0)) {
      const input = make();
      if (input) this.output.give(input);
      if (input?.kind === 'start' || input?.kind === 'endInput') this.output.showTerminals();
    }
    if (!run.timeline.isLive) return;
    for (const [console, size] of sizes)
      if (run.kernel.consoles[console]) run.give({ kind: 'resize', console, size, isQuiet: true });
    sizes.clear();
  }
}
