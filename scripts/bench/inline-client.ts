import { join } from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { diskEnvironment } from '../../debug-adapter/node';
import { SysglassSession, type LaunchAttributes } from '../../debug-adapter';

const USERLAND = join(__dirname, '..', '..', 'dist', 'userland.bin');

/** A client of an adapter in this same process, where the adapter's own state can be looked at. */
export class InlineClient {
  readonly session = new SysglassSession(diskEnvironment(USERLAND));
  /** The last stop. Absent once the session has terminated. */
  stop?: DebugProtocol.StoppedEvent['body'];
  private readonly waiting = new Map<number, (response: DebugProtocol.Response) => void>();
  private halted?: () => void;
  private sequence = 0;

  constructor() {
    this.session.onDidSendMessage((sent) => {
      const message = sent as DebugProtocol.Response | DebugProtocol.Event;
      if ('request_seq' in message) this.waiting.get(message.request_seq)!(message);
      else if (message.event === 'stopped' || message.event === 'terminated') {
        this.stop = message.body;
        this.halted?.();
      }
    });
  }

  static async launch(attributes: LaunchAttributes): Promise<InlineClient> {
    const client = new InlineClient();
    await client.request('initialize');
    await client.request('launch', attributes);
    return client;
  }

  async request<Body>(command: string, args: object = {}): Promise<Body> {
    const request: DebugProtocol.Request = { type: 'request', seq: ++this.sequence, command, arguments: args };
    const response = await new Promise<DebugProtocol.Response>((resolve) => {
      this.waiting.set(request.seq, resolve);
      this.session.handleMessage(request);
    });
    this.waiting.delete(request.seq);
    if (!response.success) throw new Error(response.message);
    return response.body as Body;
  }

  /** Sends a request for the thread of the last stop, and waits for the next. */
  async go(command: string, args: object = {}): Promise<void> {
    const halted = new Promise<void>((resolve) => (this.halted = resolve));
    await this.request(command, { threadId: this.stop?.threadId, ...args });
    await halted;
  }
}
