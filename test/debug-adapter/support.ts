import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import type { LaunchAttributes } from '../../debug-adapter';

const CLI = join(__dirname, '..', '..', 'dist', 'cli.js');
const HEADERS = 'errno fcntl signal stdio stdlib string unistd sys/mman sys/stat sys/wait';
const INCLUDES = HEADERS.replace(/(\S+) ?/g, '#include <$1.h>\n');
const EVENTS =
  `stopped continued exited terminated output breakpoint thread invalidated diagnostics findings stateChanged staleSources
  keyboardWaits terminalOpened terminalOutput terminalReset terminalRemoved`.split(/\s+/);

const sessions: Session[] = [];

/** `sysglass dap` on a folder of its own. Lines of C are named by a comment: `x++; // @name`. */
export class Session {
  readonly client = new DebugClient(process.execPath, CLI, 'sysglass');
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'sysglass-dap-')));
  readonly events: DebugProtocol.Event[] = [];
  readonly marks = new Map<string, { path: string; line: number }>();
  capabilities!: DebugProtocol.Capabilities;
  stop!: DebugProtocol.StoppedEvent['body'] & { threadId: number };

  static async open(files: string | Record<string, string>, features = {}) {
    const session = new Session();
    sessions.push(session);
    for (const [name, text] of Object.entries(typeof files === 'string' ? { 'main.c': files } : files))
      session.write(name, text);
    // The client runs a script without arguments.
    session.write('adapter.cjs', `process.argv.push('dap'); require(${JSON.stringify(CLI)});`);
    Object.assign(session.client, { _executable: session.path('adapter.cjs'), defaultTimeout: 60_000 });
    await session.client.start();
    for (const name of EVENTS) session.client.on(name, (event) => session.events.push(event));
    const initialized = session.client.waitForEvent('initialized');
    session.capabilities = await session.request('initialize', {
      adapterID: 'sysglass',
      supportsInvalidatedEvent: true,
      ...features,
    });
    await initialized;
    return session;
  }

  /** Launches, and runs to the first stop or to the end. */
  static async run(files: string | Record<string, string>, marks: string[] = [], attributes: LaunchAttributes = {}) {
    const session = await Session.open(files);
    await session.launch(attributes);
    await session.breakAt(...marks);
    await session.go('configurationDone');
    return session;
  }

  path(name = 'main.c') {
    return join(this.folder, name);
  }

  write(name: string, body: string) {
    const text = name.endsWith('.c') ? INCLUDES + body : body;
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), text);
    text.split('\n').forEach((line, index) => {
      const mark = /\/\/ @(\w+)/.exec(line)?.[1];
      if (mark) this.marks.set(mark, { path: this.path(name), line: index + 1 });
    });
  }

  line(mark: string) {
    return this.marks.get(mark)!.line;
  }

  async request(command: string, args: object = {}) {
    return (await this.client.send(command, args)).body;
  }

  launch(attributes: object = {}) {
    return this.request('launch', { program: this.path(), ...attributes });
  }

  /** The marks must be in one file. */
  async breakAt(...wanted: (string | ({ mark: string } & Partial<DebugProtocol.SourceBreakpoint>))[]) {
    const all = wanted.map((each) => (typeof each === 'string' ? { mark: each } : each));
    const path = all.length > 0 ? this.marks.get(all[0].mark)!.path : this.path();
    const breakpoints = all.map(({ mark, ...rest }) => ({ line: this.line(mark), ...rest }));
    return (await this.request('setBreakpoints', { source: { path }, breakpoints }))
      .breakpoints as DebugProtocol.Breakpoint[];
  }

  filter(filterId: string, condition?: string) {
    return this.request('setExceptionBreakpoints', { filters: [], filterOptions: [{ filterId, condition }] });
  }

  bodies(name: string) {
    return this.events.filter(({ event }) => event === name).map(({ body }) => body);
  }

  async until(holds: () => unknown) {
    while (!holds()) {
      await new Promise<void>((resolve) => {
        const heard = () => {
          for (const name of EVENTS) this.client.off(name, heard);
          resolve();
        };
        for (const name of EVENTS) this.client.on(name, heard);
      });
    }
  }

  /** Sends a request, and returns where the machine stops next: a mark, `function:line`, or `terminated`. */
  async go(command: string, args: object = {}) {
    const seen = this.events.length;
    const ending = () => this.events.slice(seen).find(({ event }) => event === 'stopped' || event === 'terminated');
    await this.request(command, { threadId: this.stop?.threadId, ...args });
    await this.until(ending);
    if (ending()!.event === 'terminated') return 'terminated';
    this.stop = ending()!.body;
    return this.where();
  }

  /** Repeats a request, and lists the stops. */
  async walk(command: string, count: number, args: object = {}) {
    const stops = [];
    while (stops.length < count) stops.push(await this.go(command, args));
    return stops.join(' ');
  }

  async frames(threadId = this.stop.threadId) {
    return (await this.request('stackTrace', { threadId })).stackFrames as DebugProtocol.StackFrame[];
  }

  async where(threadId = this.stop.threadId) {
    const [top] = await this.frames(threadId);
    const mark = [...this.marks].find(([, { path, line }]) => path === top?.source?.path && line === top.line);
    return mark?.[0] ?? `${top?.name}:${top?.line}`;
  }

  async threads() {
    return ((await this.request('threads')).threads as DebugProtocol.Thread[]).map(({ name }) => name);
  }

  async evaluate(expression: string, context = 'watch', threadId = this.stop.threadId) {
    const [top] = await this.frames(threadId);
    return this.request('evaluate', { expression, frameId: top.id, context });
  }

  async value(expression: string, threadId = this.stop.threadId) {
    return (await this.evaluate(expression, 'watch', threadId)).result as string;
  }

  async scope(name = 'Locals', depth = 0) {
    const { scopes } = await this.request('scopes', { frameId: (await this.frames())[depth].id });
    return scopes.find((scope: DebugProtocol.Scope) => scope.name === name).variablesReference as number;
  }

  async variables(variablesReference: number, args: object = {}) {
    const variables: DebugProtocol.Variable[] = (await this.request('variables', { variablesReference, ...args }))
      .variables;
    return Object.fromEntries(variables.map(({ name, value }) => [name, value]));
  }

  async watch(name: string, settings: object = {}) {
    const { dataId, description } = await this.request('dataBreakpointInfo', {
      name,
      frameId: (await this.frames())[0].id,
    });
    assert.ok(dataId, description);
    await this.request('setDataBreakpoints', { breakpoints: [{ dataId, ...settings }] });
  }

  output(category = 'stdout') {
    return this.bodies('output')
      .filter((body) => body.category === category)
      .map(({ output }) => output)
      .join('');
  }

  /** What a client would have on the screen of a terminal. */
  screen(terminal = 0) {
    let bytes = Buffer.alloc(0);
    for (const { event, body } of this.events.filter(({ body }) => body?.terminal === terminal)) {
      const kept = event === 'terminalOutput' ? bytes : Buffer.alloc(0);
      bytes = Buffer.concat([kept, Buffer.from(body.data ?? '', 'base64')]);
    }
    return bytes.toString().replaceAll('\r\n', '\n');
  }

  async trace(args: object = {}) {
    return ((await this.request('trace', { start: 0, count: 1000, ...args })).rows as { text: string }[]).map(
      ({ text }) => text.replace(/ +=/, ' ='),
    );
  }
}

/** For `afterEach`. */
export async function closeSessions() {
  for (const session of sessions.splice(0)) {
    await session.client.stop();
    rmSync(session.folder, { recursive: true });
  }
}
