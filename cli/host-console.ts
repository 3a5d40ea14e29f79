import { STANDARD_STREAMS, StreamConsole, type Console, type Machine, type Process } from '../kernel';
import { HostInput } from './host-input';
import { HostTerminal } from './host-terminal';
import { isTerminal } from './is-terminal';

const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** Gives a program the command's own standard streams: a terminal where the host has one, and pipes otherwise. */
export class HostConsole implements Pick<Console, 'attach'> {
  readonly terminal?: HostTerminal;
  private readonly streams: StreamConsole;
  private readonly onTerminal = STANDARD_STREAMS.filter(isTerminal);
  private wake?: () => void;

  constructor(machine: Machine) {
    const onChange = (): void => this.wake?.();
    this.streams = new StreamConsole(machine.kernel, isTerminal(0) ? undefined : new HostInput(onChange));
    if (this.onTerminal.length === 0) return;
    const terminal = (this.terminal = new HostTerminal(machine.kernel, onChange));
    machine.observe({
      output(console, _stream, bytes) {
        if (console === terminal.console.id) terminal.show(bytes);
      },
    });
  }

  /** A person is at the keyboard, so virtual time has to keep pace with real time. */
  get isInteractive(): boolean {
    return this.onTerminal.includes(0) || this.terminal?.hasKeyboard === true;
  }

  attach(process: Process): void {
    this.streams.attach(
      process,
      STANDARD_STREAMS.filter((stream) => !this.onTerminal.includes(stream)),
    );
    this.terminal?.console.attach(process, this.onTerminal);
  }

  /** Hands over the input that the guest is waiting for. Returns whether that has woken it. */
  attend(): boolean {
    const isAwaited = (): boolean[] => [this.streams.isAwaited, this.terminal?.console.isAwaited ?? false];
    const before = isAwaited();
    if (this.streams.isAwaited) this.streams.refill();
    this.terminal?.attend();
    return isAwaited().some((is, index) => is !== before[index]);
  }

  /** Lets real time pass, and with it the host's events. Returns early, and true, when there is something new. */
  pause(milliseconds: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer =
        milliseconds > 0 ? setTimeout(resolve, Math.min(milliseconds, MAX_TIMER_MILLISECONDS), false) : undefined;
      if (!timer) setImmediate(resolve, false);
      this.wake = (): void => {
        clearTimeout(timer);
        resolve(true);
      };
    });
  }
}
