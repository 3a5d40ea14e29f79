import { baseNameOf, textOf, type Message } from '../../common';
import { controllingTerminal, TerminalConsole } from '../../kernel';
import type { History, Input, Run, Start } from '../../machine';
import type { Client } from '../client';
import type { Display } from '../display';
import { Remarks } from './remarks';

/** What a run shows the user: the programs' output, and Sysglass's own words in their place among it. */
export class Output {
  /** While history is searched, the machine's output is not the user's to see. */
  isSilent = false;
  /** By the id of the console. */
  private readonly titles = new Map<number, string>();
  /** By pid: the console that a process or its ancestor was started on. A daemon keeps it. */
  private readonly homes = new Map<number, number | undefined>();
  private readonly remarks: Remarks;
  /** The console whose input the machine is taking in. */
  private typedInto?: number;

  constructor(
    private readonly run: Run,
    private readonly history: History,
    private readonly client: Client,
    private readonly display: Display,
  ) {
    this.remarks = new Remarks(history, (terminal, bytes) => display.add(terminal, 'remark', bytes));
    for (const { console, start, pid } of run.started) {
      this.nameConsole(console, start);
      this.homes.set(pid, console);
    }
    run.onRemark = (remark, pid) => this.say(remark, pid);
    run.observe({
      output: (console, stream, bytes) => {
        const isTerminal = run.kernel.consoles[console] instanceof TerminalConsole;
        if (!this.isSilent) this.remarks.catchUp();
        if (isTerminal) history.screens.add(console, bytes);
        if (!this.isSilent) display.add(console, isTerminal ? 'terminal' : stream, bytes);
      },
      threadCreated: ({ process }, creator) => {
        const home = creator ? this.homes.get(creator.process.pid) : controllingTerminal(process)?.consoleId;
        this.homes.set(process.pid, home);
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

  /** Gives the run input. A notice that comes of it goes to where the user has typed. */
  give(input: Input): void {
    this.typedInto = 'console' in input ? input.console : undefined;
    this.run.give(input);
    this.typedInto = undefined;
  }

  /** Those that the user has not closed. */
  get openTerminals(): TerminalConsole[] {
    const terminals = this.run.kernel.consoles.filter((console) => console instanceof TerminalConsole);
    return terminals.filter(({ terminal }) => !terminal.isHungUp);
  }

  /** Says it in the Debug Console, and on the terminal of a process: by default the one that ran last. */
  say(words: Message | string, pid?: number): void {
    if (this.isSilent) return;
    // A replay has the remark from the first time.
    if (this.history.isLive) this.place(this.terminalFor(pid), textOf(words));
    this.print(textOf(words));
  }

  /** The same for a log point, which may have been set since the first time. */
  log(words: string, pid: number, logMessage: string | undefined): void {
    if (this.isSilent) return;
    this.place(this.terminalFor(pid), words, logMessage);
    this.print(words);
  }

  /** Says it only on the terminal of a process, if that is open. */
  remarkOn(pid: number, words: Message): void {
    const home = this.openTerminals.find(({ id }) => id === this.homes.get(pid));
    if (this.history.isLive) this.place(home?.id, textOf(words));
  }

  remarkEverywhere(words: Message): void {
    for (const { id } of this.openTerminals) this.place(id, textOf(words));
    this.display.flush();
  }

  /** The process that ran last, unless that has ended and others have not. */
  private get latestPid(): number {
    const { machine, kernel, started } = this.run;
    const last = machine.hardware.cpu.thread?.process.pid ?? started[0].pid;
    const living = kernel.processes.living().map(({ pid }) => pid);
    return living.includes(last) ? last : (living.at(0) ?? last);
  }

  private terminalFor(pid: number | undefined): number | undefined {
    const home = pid === undefined ? (this.typedInto ?? this.homes.get(this.latestPid)) : this.homes.get(pid);
    const open = this.openTerminals;
    return (open.find(({ id }) => id === home) ?? open.at(0))?.id;
  }

  private place(terminal: number | undefined, words: string, logMessage?: string): void {
    if (terminal !== undefined && this.client.features.supportsTerminalRemarks)
      this.remarks.add({ terminal, words, logMessage });
  }

  private print(words: string): void {
    this.display.flush();
    this.client.say(words);
  }

  /** What lay ahead will now never happen. */
  forgetFuture(): void {
    this.remarks.forgetAhead();
  }

  /** A replay is not to show what log points have said that are gone. */
  keepLogPoints(logMessages: readonly (string | undefined)[]): void {
    this.remarks.forgetAhead(({ logMessage }) => logMessage !== undefined && !logMessages.includes(logMessage));
  }

  /** Sends what the programs have printed, and returns how many bytes that was. */
  flush(): number {
    if (!this.isSilent) this.remarks.catchUp();
    return this.display.flush();
  }

  showTerminals(): void {
    const { remarks } = this;
    const redrawn = remarks.arrive();
    this.display.synchronize(
      this.openTerminals.map(({ id }) => ({
        id,
        title: this.titles.get(id) ?? 'sh',
        total: this.history.screens.textOf(id).total,
        hasOtherRemarks: redrawn.has(id),
        draw: () => remarks.screenOf(id),
      })),
    );
  }
}
