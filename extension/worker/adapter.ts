import type { DebugProtocol } from '@vscode/debugprotocol';
import { SysglassSession, type Environment, type MachineFiles } from '../../debug-adapter';
import type { AdapterMessage } from './protocol';

/** A debug adapter that takes requests of our own beside those of its client, who never hears of them. */
export class SharedAdapter {
  private readonly session: SysglassSession;
  private readonly waiting = new Map<number, (response: DebugProtocol.Response) => void>();
  /** It counts down, since the client's numbers are positive. */
  private ownSequence = 0;

  constructor(environment: Environment, toClient: (message: AdapterMessage) => void) {
    this.session = new SysglassSession(environment);
    this.session.onDidSendMessage((sent) => {
      const message = sent as AdapterMessage;
      if ('request_seq' in message && message.request_seq < 0) this.waiting.get(message.request_seq)!(message);
      else toClient(message);
    });
  }

  /** Those of the present machine, once there is one. */
  get files(): MachineFiles | undefined {
    return this.session.context.launched?.runner.files;
  }

  receive(request: DebugProtocol.Request): void {
    this.session.handleMessage(request);
  }

  async request<Body>(command: string, args: object = {}): Promise<Body> {
    const seq = --this.ownSequence;
    const { success, message, body } = await new Promise<DebugProtocol.Response>((resolve) => {
      this.waiting.set(seq, resolve);
      this.receive({ type: 'request', seq, command, arguments: args });
    });
    this.waiting.delete(seq);
    if (!success) throw new Error(message);
    return body;
  }
}
