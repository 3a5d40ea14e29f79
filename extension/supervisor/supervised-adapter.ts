/**
 * The debug adapter as the editor's thread has it. It passes messages to and from a worker, and sees to it that Stop
 * and Restart take effect at once: a worker that is too busy to obey is terminated, and this answers in its place.
 */
import type { DebugProtocol } from '@vscode/debugprotocol';
import { message, textOf } from '../../common';
import type { ArgumentsOf, BodyOf, CustomRequest, FileBytes } from '../../debug-adapter';
import type { AdapterMessage, UriParts } from '../worker/protocol';
import { isPrompt, type MachineWorker, type Owner } from './machine-worker';
import { Shown } from './shown';
import type { Workers } from './workers';

type Outcome = Pick<DebugProtocol.Response, 'success' | 'message' | 'body'>;

const SUCCESS: Outcome = { success: true };
/** The id of an error that is ours, as opposed to one of the adapter's. */
const NO_MACHINE = 100;

const isStop = ({ command }: DebugProtocol.Request): boolean => command === 'terminate' || command === 'disconnect';
const isLaunch = ({ command }: DebugProtocol.Request): boolean => command === 'launch' || command === 'restart';

/** A refusal for which VS Code shows no dialog. */
function noMachine(): Outcome {
  const text = textOf(message('worker.ended'));
  return { success: false, message: text, body: { error: { id: NO_MACHINE, format: text, showUser: false } } };
}

export interface RestartFailure {
  readonly text: string;
  /** False for a build that has failed, whose diagnostics say it better. */
  readonly showUser: boolean;
}

export class SupervisedAdapter {
  /** Hears how a restart went, unless the session is over by then. */
  onRestart?: (failure: RestartFailure | undefined) => void;
  /** Of the latest launch. */
  workingFolder?: UriParts;
  private worker: MachineWorker;
  private readonly unanswered = new Set<DebugProtocol.Request>();
  /** Who awaits each of the worker's responses, by the number that we gave the request. */
  private readonly awaited = new Map<number, (response: Outcome) => void>();
  private readonly afterLaunch: (() => void)[] = [];
  private readonly shown = new Shown();
  private requestCount = 0;
  private messageCount = 0;
  /** What a new worker has to be told again. */
  private clientFeatures?: object;
  private attributes?: object;
  private hasTerminated = false;

  constructor(
    private readonly workers: Workers,
    private readonly files: Owner['files'],
    private readonly toClient: (message: AdapterMessage) => void,
    private readonly fileKeeper?: Owner['fileKeeper'],
  ) {
    this.worker = this.takeWorker();
  }

  private get isLaunching(): boolean {
    return [...this.unanswered].some(isLaunch);
  }

  /** Resolves once the launch or restart has been answered, however it went. */
  async launched(): Promise<void> {
    if (!this.attributes || this.isLaunching) await new Promise<void>((resolve) => this.afterLaunch.push(resolve));
  }

  handleRequest(request: DebugProtocol.Request): void {
    const { command, arguments: args } = request;
    const { isLaunching } = this;
    this.unanswered.add(request);
    if (command === 'initialize') this.clientFeatures = args;
    if (isLaunch(request)) this.attributes = command === 'launch' ? args : (args?.arguments ?? this.attributes);

    if (!this.worker.isAlive) this.answerWithoutWorker();
    else if (!isStop(request) && command !== 'restart') void this.forward(request);
    // The adapter answers in order, so it would finish the build first.
    else if (isLaunching) this.interrupt();
    else void (isStop(request) ? this.stop(request) : this.restart(request));
  }

  /** A request of the extension's own. It does not go by way of the window, so a large answer is not copied twice. */
  request<Name extends CustomRequest>(name: Name, args: ArgumentsOf<Name>): Promise<BodyOf<Name>> {
    return this.worker.channel.call('request', name, args) as Promise<BodyOf<Name>>;
  }

  /** For looking at the machine's files. A restart can replace it. */
  get channel(): MachineWorker['channel'] {
    return this.worker.channel;
  }

  writtenFiles(names?: readonly string[]): Promise<FileBytes[]> {
    return this.channel.call('writtenFiles', names);
  }

  dispose(): void {
    this.worker.terminate();
  }

  private takeWorker(): MachineWorker {
    return this.workers.take({
      files: this.files,
      fileKeeper: this.fileKeeper,
      folderOpened: (folder) => (this.workingFolder = folder),
      onMessage: (sent) => this.hear(sent),
      onCrash: (why) => {
        this.sendEvent('output', { category: 'important', output: `${why}\n` });
        this.end();
      },
    });
  }

  /** Resolves as soon as the worker has taken the request in. If the worker ends, `onResponse` is never called. */
  private async ask(command: string, args: unknown, onResponse: (response: Outcome) => void): Promise<void> {
    const seq = ++this.requestCount;
    this.awaited.set(seq, onResponse);
    await this.worker.channel.call('receive', { type: 'request', seq, command, arguments: args }).catch(() => {});
  }

  private forward(request: DebugProtocol.Request): Promise<void> {
    return this.ask(request.command, request.arguments, (response) => this.respond(request, response));
  }

  private hear(sent: AdapterMessage): void {
    if ('event' in sent) return this.sendEvent(sent.event, this.shown.note(sent));
    this.awaited.get(sent.request_seq)?.(sent);
    this.awaited.delete(sent.request_seq);
  }

  private async stop(request: DebugProtocol.Request): Promise<void> {
    const answered = new Promise<void>((resolve) => {
      void this.ask(request.command, request.arguments, (response) => {
        this.respond(request, response);
        resolve();
      });
    });
    const obeyed = await isPrompt(answered);
    if (!obeyed || request.command === 'disconnect') this.end();
  }

  /** The build may take its time. What must be prompt is that the worker lets go of the earlier run. */
  private async restart(request: DebugProtocol.Request): Promise<void> {
    const { worker } = this;
    const obeyed = await isPrompt(this.forward(request));
    if (!obeyed && worker.isAlive) this.interrupt();
  }

  /** Carries out Stop or Restart without the worker's help. */
  private interrupt(): void {
    if ([...this.unanswered].some(isStop)) this.end();
    else this.restartInNewWorker();
  }

  /** The new worker sends `initialized` again, upon which the client sets its breakpoints again. */
  private restartInNewWorker(): void {
    this.worker.terminate();
    this.awaited.clear();
    this.worker = this.takeWorker();
    const launches = [...this.unanswered].filter(isLaunch);
    for (const request of this.unanswered) if (!isLaunch(request)) this.respond(request, noMachine());
    this.shown.withdraw((event, body) => this.sendEvent(event, body));
    void this.ask('initialize', this.clientFeatures, () => {});
    void this.ask('launch', this.attributes, (response) => {
      for (const request of launches) this.respond(request, response);
      if (!response.success) this.end();
    });
  }

  private end(): void {
    this.worker.terminate();
    this.answerWithoutWorker();
  }

  private answerWithoutWorker(): void {
    if (!this.hasTerminated) this.sendEvent('terminated');
    for (const request of this.unanswered) this.respond(request, isStop(request) ? SUCCESS : noMachine());
  }

  private respond(request: DebugProtocol.Request, outcome: Outcome): void {
    const { seq: request_seq, command } = request;
    const { message, body } = outcome;
    // After a refused restart VS Code hears nothing more from the adapter, not even `terminated`, but keeps the session.
    const success = outcome.success || command === 'restart';
    if (command === 'restart' && !this.hasTerminated)
      this.onRestart?.(outcome.success ? undefined : { text: message!, showUser: body.error.showUser });
    this.unanswered.delete(request);
    // A client that has disconnected needs no word that the session is over.
    if (command === 'disconnect') this.hasTerminated = true;
    this.toClient({ type: 'response', seq: ++this.messageCount, request_seq, command, success, message, body });
    if (isLaunch(request)) for (const resume of this.afterLaunch.splice(0)) resume();
  }

  private sendEvent(event: string, body?: unknown): void {
    if (event === 'terminated') this.hasTerminated = true;
    this.toClient({ type: 'event', seq: ++this.messageCount, event, body });
  }
}
