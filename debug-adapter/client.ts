import type { DebugProtocol } from '@vscode/debugprotocol';
import type { ClientFeatures, CustomEvents } from './protocol';

interface StandardEvents {
  initialized: undefined;
  terminated: undefined;
  exited: DebugProtocol.ExitedEvent['body'];
  stopped: DebugProtocol.StoppedEvent['body'];
  continued: DebugProtocol.ContinuedEvent['body'];
  thread: DebugProtocol.ThreadEvent['body'];
  output: DebugProtocol.OutputEvent['body'];
  breakpoint: DebugProtocol.BreakpointEvent['body'];
  invalidated: DebugProtocol.InvalidatedEvent['body'];
}

type Events = StandardEvents & CustomEvents;

/** The editor at the other end. */
export class Client {
  features: Partial<DebugProtocol.InitializeRequestArguments> & ClientFeatures = {};

  constructor(private readonly emit: (event: string, body: unknown) => void) {}

  /** Add these to our lines and columns to get the client's. */
  get lineShift(): number {
    return this.features.linesStartAt1 === false ? -1 : 0;
  }

  get columnShift(): number {
    return this.features.columnsStartAt1 === false ? -1 : 0;
  }

  send<Name extends keyof Events>(name: Name, body: Events[Name]): void {
    this.emit(name, body);
  }

  /** Sysglass's own words, as opposed to the program's. */
  say(message: string): void {
    this.send('output', { category: 'console', output: `${message}\n` });
  }

  /** Has it ask for the threads again while they run. VS Code answers `invalidated` by emptying its list for a while. */
  relabel(threadId: number): void {
    const asksAfterThreadEvent = this.features.clientID === 'vscode' || !this.features.supportsInvalidatedEvent;
    if (asksAfterThreadEvent) this.send('thread', { reason: 'started', threadId });
    else this.invalidate('threads');
  }

  /** Has it ask again for what has changed without a stop. */
  invalidate(...areas: DebugProtocol.InvalidatedAreas[]): void {
    if (this.features.supportsInvalidatedEvent) this.send('invalidated', { areas });
  }
}
