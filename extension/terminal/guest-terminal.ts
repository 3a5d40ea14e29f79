import * as vscode from 'vscode';
import type { Session } from '../debug/sessions';
import { ScreenWriter } from './screen-writer';

/** A terminal that is out of sight never learns its size. */
const SIZE_WAIT_MILLISECONDS = 2000;

/** The screen and keyboard of one of the machine's terminals. Echo, editing and signal keys are the kernel's work. */
export class GuestTerminal implements vscode.Pseudoterminal {
  readonly screen = new ScreenWriter();
  readonly view: vscode.Terminal;
  private readonly writes = new vscode.EventEmitter<string>();
  readonly onDidWrite = this.writes.event;
  isClosed = false;
  onKeys?: () => void;
  private markSized?: () => void;
  /** A program that started sooner would see a wrong size, and then a SIGWINCH that nobody caused. */
  readonly sized = new Promise<void>((resolve) => {
    this.markSized = resolve;
    setTimeout(resolve, SIZE_WAIT_MILLISECONDS);
  });

  constructor(
    private session: Session | undefined,
    private readonly terminal: number,
    name: string,
    beside?: vscode.Terminal,
  ) {
    this.view = vscode.window.createTerminal({
      name,
      pty: this,
      iconPath: new vscode.ThemeIcon('terminal-linux'),
      isTransient: true,
      location: beside && { parentTerminal: beside },
    });
    this.view.show();
  }

  open(dimensions?: vscode.TerminalDimensions): void {
    this.screen.connect((text) => this.writes.fire(text));
    if (dimensions) this.setDimensions(dimensions);
  }

  handleInput(text: string): void {
    this.onKeys?.();
    if (this.session) void this.session.notify('input', { terminal: this.terminal, text });
    else if (text === '\r') this.remove();
  }

  setDimensions({ columns, rows }: vscode.TerminalDimensions): void {
    void this.session?.notify('resizeTerminal', { terminal: this.terminal, columns, rows }).then(this.markSized);
  }

  close(): void {
    this.isClosed = true;
    this.screen.disconnect();
    void this.session?.notify('closeTerminal', { terminal: this.terminal });
  }

  /** The text stays for the user to read. */
  outliveSession(exitStatus?: number): void {
    this.session = undefined;
    const ending = exitStatus === undefined ? 'The machine has stopped' : `Exit status ${exitStatus}`;
    this.screen.remark(`[${ending}. Press Enter to close this terminal.]`);
  }

  /** Closes it without a hang-up. */
  remove(): void {
    this.session = undefined;
    this.close();
    this.view.dispose();
  }
}
