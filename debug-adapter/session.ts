import { DebugSession, Event, Response } from '@vscode/debugadapter';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { Client } from './client';
import { Context } from './context';
import type { Environment } from './environment';
import { errors, RequestError } from './errors';
import { BREAKPOINT_REQUESTS } from './requests/breakpoints';
import { EXECUTION_REQUESTS } from './requests/execution';
import { LIFECYCLE_REQUESTS } from './requests/lifecycle';
import { MACHINE_REQUESTS } from './requests/machine';
import { MEMORY_REQUESTS } from './requests/memory';
import { STACK_REQUESTS } from './requests/stacks';
import { VARIABLE_REQUESTS } from './requests/variables';

const HANDLERS = new Map<string, (context: Context, args: never) => unknown>(
  Object.entries({
    ...LIFECYCLE_REQUESTS,
    ...BREAKPOINT_REQUESTS,
    ...EXECUTION_REQUESTS,
    ...STACK_REQUESTS,
    ...VARIABLE_REQUESTS,
    ...MEMORY_REQUESTS,
    ...MACHINE_REQUESTS,
  }),
);

/** Talk to it with `handleMessage` and `onDidSendMessage`, or over streams with `start`. */
export class SysglassSession extends DebugSession {
  readonly context: Context;
  /** Requests are answered in their order, though a launch has to wait for files. */
  private queue = Promise.resolve();

  constructor(environment: Environment) {
    super();
    this.context = new Context(environment, new Client((event, body) => this.sendEvent(new Event(event, body))));
  }

  protected override dispatchRequest(request: DebugProtocol.Request): void {
    this.queue = this.queue.then(() => this.answer(request));
  }

  private async answer(request: DebugProtocol.Request): Promise<void> {
    const { command } = request;
    const response: DebugProtocol.Response = new Response(request);
    try {
      const handler = HANDLERS.get(command);
      if (!handler) throw errors.unknownRequest(command);
      response.body = await handler(this.context, (request.arguments ?? {}) as never);
    } catch (error) {
      const { id, message, showUser } = error instanceof RequestError ? error : this.internalError(error, command);
      // The message may hold the user's text, in which braces must not be taken for variables.
      const body = { error: { id, format: '{_message}', variables: { _message: message }, showUser } };
      Object.assign(response, { success: false, message, body });
    }
    this.sendResponse(response);
    if (command === 'initialize') this.context.client.send('initialized', undefined);
    if (command === 'disconnect') this.emit('disconnected');
  }

  private internalError(cause: unknown, command: string): RequestError {
    return errors.internal(
      cause,
      `repeat the steps up to this '${command}' request`,
      this.context.launched?.debuggee.run.launch,
    );
  }

  /** Stops the machine. Whoever has started the session decides what becomes of the process. */
  override shutdown(): void {
    this.context.launched?.runner.abandon();
  }

  override dispose(): void {
    this.shutdown();
  }
}
