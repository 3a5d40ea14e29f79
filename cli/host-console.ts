import { fstatSync, readFileSync } from 'node:fs';
import { StreamConsole, type Console, type Kernel } from '../kernel';

/** Joins the command's standard streams to a console in the machine. */
export class HostConsole {
  readonly console: Console;
  /** Virtual time keeps pace with real time, because a person is there. */
  readonly isInteractive = false;
  private readonly chunks: (Uint8Array | 'end')[] = [];
  private isListening = false;
  private onInput?: () => void;

  constructor(kernel: Kernel) {
    this.console = new StreamConsole(kernel);
    const stats = fstatSync(0);
    if (stats.isFile()) this.console.receive(readFileSync(0));
    if (stats.isFile()) this.console.endInput();
  }

  /** Reads the host's input only once the guest wants it, so that a program which never reads leaves it for the next command. */
  private listen(): void {
    if (this.isListening) return void process.stdin.resume();
    this.isListening = true;
    const queue = (chunk: Uint8Array | 'end'): void => {
      this.chunks.push(chunk);
      process.stdin.pause();
      this.onInput?.();
    };
    process.stdin
      .on('data', queue)
      .on('end', () => queue('end'))
      .on('error', () => queue('end'));
  }

  /** Waits for input for at most this many real milliseconds, and hands it to the machine. Returns whether there was any. */
  async deliverInput(milliseconds: number): Promise<boolean> {
    if (this.chunks.length === 0) {
      this.listen();
      await new Promise<void>((resolve) => {
        const timer = milliseconds < 2 ** 31 ? setTimeout(resolve, milliseconds) : undefined;
        this.onInput = (): void => {
          clearTimeout(timer);
          resolve();
        };
      });
    }
    const chunks = this.chunks.splice(0);
    for (const chunk of chunks) {
      if (chunk === 'end') this.console.endInput();
      else this.console.receive(chunk);
    }
    return chunks.length > 0;
  }
}
