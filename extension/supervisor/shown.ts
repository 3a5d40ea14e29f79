import type { DebugProtocol } from '@vscode/debugprotocol';

type Send = (event: string, body: object) => void;

/** What the client has been shown of a machine. If its worker is replaced, the new one knows nothing of this. */
export class Shown {
  private readonly terminals = new Set<number>();
  private readonly threads = new Set<number>();
  private traceVersion = 0;
  /** Each worker counts versions from zero, but the client must never see one again for another trace. */
  private firstTraceVersion = 0;

  /** Takes note of an event, and returns the body that the client is to get. */
  note({ event, body }: DebugProtocol.Event): unknown {
    if (event === 'terminalOpened') this.terminals.add(body.terminal);
    if (event === 'terminalRemoved') this.terminals.delete(body.terminal);
    if (event === 'thread' && body.reason === 'started') this.threads.add(body.threadId);
    if (event === 'thread' && body.reason === 'exited') this.threads.delete(body.threadId);
    if (event !== 'stateChanged') return body;
    this.traceVersion = this.firstTraceVersion + body.traceVersion;
    return { ...body, traceVersion: this.traceVersion };
  }

  /** Tells the client that all of it is gone. */
  withdraw(send: Send): void {
    const [threadId] = this.threads;
    if (threadId !== undefined) send('continued', { threadId, allThreadsContinued: true });
    for (const threadId of this.threads) send('thread', { reason: 'exited', threadId });
    for (const terminal of this.terminals) send('terminalRemoved', { terminal });
    send('staleSources', { names: [] });
    send('keyboardWaits', { waits: [] });
    this.threads.clear();
    this.terminals.clear();
    this.firstTraceVersion = this.traceVersion + 1;
  }
}
