import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { URI } from 'vscode-uri';
import type { ArgumentsOf, BodyOf, CustomEvents, CustomRequest, Environment } from '../../debug-adapter';
import type { OpenFiles } from '../workspace/file-access';
import type { EditorWorkspace } from '../workspace/workspace';

export const DEBUG_TYPE = 'sysglass';

/** These can be large and frequent, and only the extension needs them, so they are not sent on to the window. */
const PRIVATE_EVENTS: readonly string[] = ['terminalOutput', 'terminalReset'] satisfies (keyof CustomEvents)[];

interface Events extends CustomEvents {
  output: DebugProtocol.OutputEvent['body'];
  stopped: DebugProtocol.StoppedEvent['body'];
  exited: DebugProtocol.ExitedEvent['body'];
}

function isAbout(message: vscode.DebugProtocolMessage, command: string): boolean {
  return 'command' in message && message.command === command;
}

/** One debug session, with typed access to what Sysglass adds to the protocol. */
export class Session implements vscode.DebugAdapter {
  state: CustomEvents['stateChanged']['state'] = 'running';
  workingFolder?: URI;
  private readonly messages = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  private readonly events = new vscode.EventEmitter<DebugProtocol.Event>();
  private readonly ending = new vscode.EventEmitter<void>();
  private readonly preparations: Promise<void>[] = [];
  private readonly launched: Promise<void>;
  readonly onDidSendMessage = this.messages.event;
  readonly onDidEnd = this.ending.event;

  constructor(
    readonly debugSession: vscode.DebugSession,
    private readonly adapter: vscode.DebugAdapter,
  ) {
    this.on('stateChanged', ({ state }) => (this.state = state));
    this.launched = new Promise((resolve) => this.messages.event((message) => isAbout(message, 'launch') && resolve()));
    this.adapter.onDidSendMessage((message) => {
      const event = 'event' in message ? (message as DebugProtocol.Event) : undefined;
      if (event) this.events.fire(event);
      if (!event || !PRIVATE_EVENTS.includes(event.event)) this.messages.fire(message);
    });
  }

  /** The listener lasts as long as the session. */
  on<Name extends keyof Events>(name: Name, listener: (body: Events[Name]) => void): vscode.Disposable {
    return this.events.event(({ event, body }) => event === name && listener(body));
  }

  async request<Name extends CustomRequest>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return this.debugSession.customRequest(name, args);
  }

  /** A request whose answer does not matter, such as a key that is pressed just as the session ends. */
  async notify<Name extends CustomRequest>(name: Name, args: ArgumentsOf<Name>): Promise<void> {
    await this.request(name, args).catch(() => undefined);
  }

  /** Keeps the programs of the launch from starting until something is ready. */
  startAfter(preparation: Promise<void>): void {
    this.preparations.push(preparation);
  }

  handleMessage(message: vscode.DebugProtocolMessage): void {
    if (!isAbout(message, 'configurationDone')) return this.adapter.handleMessage(message);
    void this.launched.then(() => Promise.all(this.preparations)).then(() => this.adapter.handleMessage(message));
  }

  dispose(): void {
    this.ending.fire();
    for (const part of [this.adapter, this.messages, this.events, this.ending]) part.dispose();
  }
}

/** Starts the adapter inside the extension host, which is all that a browser allows, and knows the live sessions. */
export class Sessions implements vscode.DebugAdapterDescriptorFactory {
  private readonly live = new Map<string, Session>();
  private readonly starting = new vscode.EventEmitter<Session>();
  /** Fires before the session's first message. */
  readonly onDidStart = this.starting.event;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly openFiles: OpenFiles,
  ) {
    context.subscriptions.push(
      this.starting,
      vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, this),
      vscode.debug.onDidTerminateDebugSession(({ id }) => this.live.get(id)?.dispose()),
    );
  }

  get all(): Session[] {
    return [...this.live.values()];
  }

  /** The one that has the focus, or else the newest. */
  get active(): Session | undefined {
    return this.live.get(vscode.debug.activeDebugSession?.id ?? '') ?? this.all.at(-1);
  }

  async environmentFor(
    folder: vscode.WorkspaceFolder | undefined,
    onWorkspace?: (workspace: EditorWorkspace) => void,
  ): Promise<Environment> {
    const { createEnvironment } = await import('./environment');
    return createEnvironment(folder, this.context.extensionUri, this.openFiles, onWorkspace);
  }

  async createDebugAdapterDescriptor(debugSession: vscode.DebugSession): Promise<vscode.DebugAdapterDescriptor> {
    const { SysglassSession } = await import('../../debug-adapter');
    const environment = await this.environmentFor(debugSession.workspaceFolder, ({ folder }) => {
      session.workingFolder = folder;
    });
    const session: Session = new Session(debugSession, new SysglassSession(environment));
    this.live.set(debugSession.id, session);
    session.onDidEnd(() => this.live.delete(debugSession.id));
    this.starting.fire(session);
    return new vscode.DebugAdapterInlineImplementation(session);
  }
}
