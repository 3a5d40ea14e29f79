import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { ArgumentsOf, BodyOf, ClientFeatures, CustomEvents, CustomRequest } from '../../debug-adapter';
import { LatestCopy } from '../files/latest-copy';
import { SupervisedAdapter, type RestartFailure } from '../supervisor/supervised-adapter';
import type { Workers } from '../supervisor/workers';
import { editorUriOf } from '../workspace/editor-files';
import { homeFolderOf } from './settings';
import { filesOf } from './worker-files';

export const DEBUG_TYPE = 'sysglass';
/** The standard requests that set the machine going. */
export const MOTIONS: readonly string[] = ['continue', 'next', 'stepIn', 'stepOut', 'stepBack', 'reverseContinue'];
const FEATURES: ClientFeatures = { supportsTerminalRemarks: true };

/** These can be large and frequent, and only the extension needs them, so they are not sent on to the window. */
const PRIVATE_EVENTS: readonly string[] = ['terminalOutput', 'terminalReset'] satisfies (keyof CustomEvents)[];

interface Events extends CustomEvents {
  output: DebugProtocol.OutputEvent['body'];
  stopped: DebugProtocol.StoppedEvent['body'];
  continued: DebugProtocol.ContinuedEvent['body'];
  exited: DebugProtocol.ExitedEvent['body'];
}

/** One debug session, with typed access to what Sysglass adds to the protocol. */
export class Session implements vscode.DebugAdapter {
  state: CustomEvents['stateChanged']['state'] = 'running';
  readonly written = new LatestCopy();
  private readonly adapter: SupervisedAdapter;
  private readonly messages = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  private readonly events = new vscode.EventEmitter<DebugProtocol.Event>();
  private readonly ending = new vscode.EventEmitter<void>();
  private readonly requests = new vscode.EventEmitter<string>();
  private readonly restarts = new vscode.EventEmitter<RestartFailure | undefined>();
  private readonly preparations: Promise<void>[] = [];
  readonly onDidSendMessage = this.messages.event;
  /** Fires with the command of each request of the window's. */
  readonly onWillRequest = this.requests.event;
  readonly onDidRestart = this.restarts.event;
  readonly onDidEnd = this.ending.event;

  constructor(
    readonly debugSession: vscode.DebugSession,
    workers: Workers,
  ) {
    this.on('stateChanged', ({ state }) => (this.state = state));
    const files = filesOf(homeFolderOf(debugSession));
    this.adapter = new SupervisedAdapter(
      workers,
      { ...files, editorState: () => this.written.whenSaved().then(files.editorState) },
      (message) => {
        const event = 'event' in message ? message : undefined;
        if (event) this.events.fire(event);
        if (!event || !PRIVATE_EVENTS.includes(event.event)) this.messages.fire(message);
      },
      this.written,
    );
    this.adapter.onRestart = (failure) => this.restarts.fire(failure);
  }

  get workingFolder(): vscode.Uri | undefined {
    return this.adapter.workingFolder && editorUriOf(this.adapter.workingFolder);
  }

  /** The listener lasts as long as the session. */
  on<Name extends keyof Events>(name: Name, listener: (body: Events[Name]) => void): vscode.Disposable {
    return this.events.event(({ event, body }) => event === name && listener(body));
  }

  request<Name extends CustomRequest>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return this.adapter.request(name, args);
  }

  /** The files of the machine as it is now. */
  get machine(): Pick<SupervisedAdapter, 'channel' | 'writtenFiles'> {
    return this.adapter;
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
    // The adapter asks the client nothing, so there are no responses.
    const request = message as DebugProtocol.Request;
    this.requests.fire(request.command);
    if (request.command === 'initialize') request.arguments = { ...request.arguments, ...FEATURES };
    if (request.command !== 'configurationDone') return this.adapter.handleRequest(request);
    void this.adapter
      .launched()
      .then(() => Promise.all(this.preparations))
      .then(() => this.adapter.handleRequest(request));
  }

  dispose(): void {
    this.ending.fire();
    // `messages` stays, since VS Code waits for ever on a request that it sends after this and that is not refused.
    for (const part of [this.adapter, this.events, this.requests, this.restarts, this.ending]) part.dispose();
  }
}

/** Starts each session's adapter, and knows the live sessions. */
export class Sessions implements vscode.DebugAdapterDescriptorFactory {
  private readonly live = new Map<string, Session>();
  /** Stop can come before the adapter is made. VS Code then forgets the session, but goes on to launch it. */
  private readonly endedIds = new Set<string>();
  private readonly starting = new vscode.EventEmitter<Session>();
  /** Fires before the session's first message. */
  readonly onDidStart = this.starting.event;

  constructor(
    { subscriptions }: vscode.ExtensionContext,
    private readonly workers: Workers,
  ) {
    subscriptions.push(
      this.starting,
      vscode.debug.registerDebugAdapterDescriptorFactory(DEBUG_TYPE, this),
      vscode.debug.onDidTerminateDebugSession(({ id }) => {
        this.endedIds.add(id);
        this.live.get(id)?.dispose();
      }),
    );
  }

  get all(): Session[] {
    return [...this.live.values()];
  }

  /** The one that has the focus, or else the newest. */
  get active(): Session | undefined {
    return this.live.get(vscode.debug.activeDebugSession?.id ?? '') ?? this.all.at(-1);
  }

  createDebugAdapterDescriptor(debugSession: vscode.DebugSession): vscode.DebugAdapterDescriptor {
    if (this.endedIds.has(debugSession.id)) throw new vscode.CancellationError();
    const session = new Session(debugSession, this.workers);
    this.live.set(debugSession.id, session);
    session.onDidEnd(() => this.live.delete(debugSession.id));
    this.starting.fire(session);
    return new vscode.DebugAdapterInlineImplementation(session);
  }
}
