import { baseNameOf, textOf, type Message } from '../../common';
import { TerminalConsole } from '../../kernel';
import type { Run, Screens, Start } from '../../machine';
import type { Client } from '../client';
import type { Display } from '../display';

/** What a run shows the user: the programs' output, and Sysglass's own words in their place among it. */
export class Output {
  /** While history is searched, the machine's output is not the user's to see. */
  isSilent = false;
  /** By the id of the console. */
  private readonly titles = new Map<number, string>();

  constructor(
    private readonly run: Run,
    private readonly screens: Screens,
    private readonly client: Client,
    private readonly display: Display,
  ) {
    for (const { console, start } of run.started) this.nameConsole(console, start);
    run.onRemark = (remark) => this.say(remark);
    run.observe({
      output: (console, stream, bytes) => {
        const isTerminal = run.kernel.consoles[console] instanceof TerminalConsole;
        if (isTerminal) screens.add(console, bytes);
        if (!this.isSilent) display.add(console, isTerminal ? 'terminal' : stream, bytes);
      },
    });
  }

  nameConsole(console: number, { path, account }: Start): void {
    this.titles.set(console, baseNameOf(path) + (account ? ` (${account.name})` : ''));
  }

  /** Whether the client has been told of this console, which may lie in the future. */
  knowsConsole(console: number): boolean {
    return this.titles.has(console);
  }

  say(words: Message | string): void {
    if (this.isSilent) return;
    this.display.flush();
    this.client.say(textOf(words));
  }

  /** Sends what the programs have printed, and returns how many bytes that was. */
  flush(): number {
    return this.display.flush();
  }

  showTerminals(): void {
    this.display.synchronize(this.run.kernel, this.screens, this.titles);
  }
}
