import { STANDARD_STREAMS, type StreamConsole } from '../kernel';
import type { Run } from '../machine';
import type { HostInput } from './host-input';
import { HostTerminal, screenSize } from './host-terminal';
import { isTerminal } from './is-terminal';
import type { Streams } from './launch';
import { output } from './output';

const MAX_TIMER_MILLISECONDS = 2 ** 31 - 1;

/** A program gets a terminal where the command has one, and pipes otherwise. */
export function hostStreams(): Streams {
  const onTerminal = STANDARD_STREAMS.filter(isTerminal);
  return onTerminal.length > 0 ? { terminal: screenSize(), onTerminal } : {};
}

/** Joins the command's own standard streams to those of a run's program. */
export class HostConsole {
  readonly terminal?: HostTerminal;
  private readonly pipes?: StreamConsole;
  private wake?: () => void;

  /** `stdin` is absent if the standard input is the terminal. */
  constructor(
    private readonly run: Run,
    private readonly stdin: HostInput | undefined,
  ) {
    const [{ start, console, pipes }] = run.started;
    const onChange = (): void => this.wake?.();
    if (stdin) stdin.onChange = onChange;
    if (pipes !== undefined) this.pipes = run.kernel.consoles[pipes] as StreamConsole;
    if (start.terminal) this.terminal = new HostTerminal(run, console, onChange);
    run.observe({
      output: (id, stream, bytes) => (id === pipes ? output.write(stream, bytes) : this.terminal?.show(bytes)),
    });
  }

  /** A person is at the keyboard, so virtual time has to keep pace with real time. */
  get isInteractive(): boolean {
    return !this.stdin || this.terminal?.hasKeyboard === true;
  }

  /** Hands over the input that the guest is waiting for. Returns whether there was any. */
  attend(): boolean {
    const { timeline } = this.run;
    const before = timeline.position;
    this.fillPipe();
    this.terminal?.attend();
    return timeline.position !== before;
  }

  private fillPipe(): void {
    const { run, pipes, stdin } = this;
    if (!stdin || !pipes?.isAwaited || !pipes.isDry) return;
    const { bytes, hasEnded } = stdin.pull();
    if (bytes.length > 0) run.give({ kind: 'keys', console: pipes.id, bytes });
    if (hasEnded) run.give({ kind: 'endInput', console: pipes.id });
  }

  /** Lets real time pass, and with it the host's events. Returns early when there is something new. */
  pause(milliseconds: number): Promise<void> {
    return new Promise((resolve) => {
      const timer = milliseconds > 0 ? setTimeout(resolve, Math.min(milliseconds, MAX_TIMER_MILLISECONDS)) : undefined;
      if (!timer) setImmediate(resolve);
      this.wake = (): void => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}
