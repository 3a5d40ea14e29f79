import { kernelState } from '../../analysis';
import { message, textOf, toBase64 } from '../../common';
import { ACCOUNTS, TerminalConsole } from '../../kernel';
import type { Input, Start } from '../../machine';
import { signalNamed } from '../breakpoints/filters';
import type { Context } from '../context';
import { runForward } from '../control/forward';
import type { Debuggee } from '../debuggee';
import { errors } from '../errors';
import { withText } from '../inspect/state-text';
import { listProcesses } from '../inspect/threads';
import { programsOf } from '../launch/attributes';
import { buildFor } from '../launch/boot';
import { ownProgram, shellStart } from '../launch/prepare';
import { wholeNumber, type Handlers } from './handler';

const MAX_TERMINAL_CELLS = 0xffff;

/** The queued input goes in as soon as the machine stands at a position. */
function deliverSoon({ debuggee, runner }: Context): void {
  if (runner.isMoving) return runner.wake();
  debuggee.inputs.deliver();
  runner.announce();
}

function give(context: Context, make: () => Input | undefined): void {
  context.debuggee.inputs.add(make);
  deliverSoon(context);
}

function giveToConsole(context: Context, input: Input & { console: number }): void {
  const { debuggee } = context;
  if (!debuggee.output.knowsConsole(input.console)) throw errors.noTerminal(input.console);
  give(context, () => (debuggee.kernel.consoles[input.console] ? input : undefined));
}

async function getReadyToStart(debuggee: Debuggee): Promise<void> {
  if (!debuggee.hasTerminals) throw errors.noTerminals();
  await debuggee.freshness.catchUp('all');
  if (debuggee.output.isSilent) throw errors.running();
}

/** A machine whose programs had all ended goes on. */
function startOnNewTerminal(context: Context, start: Start): number {
  const { debuggee, runner, client } = context;
  const terminal = debuggee.inputs.addStart(start);
  deliverSoon(context);
  if (runner.halt?.reason === 'end' && !runner.hasTerminated) {
    runner.start(runForward(debuggee, {}));
    client.send('continued', { threadId: debuggee.firstPid, allThreadsContinued: true });
  }
  return terminal;
}

function setFrozen(isFrozen: boolean): Handlers['freeze'] {
  return (context, { threadId, threadOnly }) => {
    const thread = context.debuggee.roster.living(threadId);
    const threadIds = (threadOnly ? [thread] : thread.process.threads).map(({ id }) => id);
    give(context, () => ({ kind: 'freeze', threadIds, isFrozen }));
    context.client.invalidate('threads');
  };
}

/** Requests that look at the machine as a whole, or give it input. */
export const MACHINE_REQUESTS: Handlers = {
  async input(context, { terminal = 0, text = '', end }) {
    if (typeof text !== 'string') throw errors.badArgument('text', 'a string');
    const isTerminal = context.debuggee.kernel.consoles[terminal] instanceof TerminalConsole;
    const keys = end && isTerminal ? `${text}\x04` : text;
    const bytes = new TextEncoder().encode(keys);
    if (context.debuggee.run.folder.looksBefore(bytes)) await context.debuggee.freshness.catchUp('all');
    if (keys) giveToConsole(context, { kind: 'keys', console: terminal, bytes });
    if (end && !isTerminal) giveToConsole(context, { kind: 'endInput', console: terminal });
  },

  resizeTerminal({ debuggee, runner, display }, { terminal, columns, rows }) {
    if (!debuggee.output.knowsConsole(terminal)) throw errors.noTerminal(terminal);
    const size = {
      columns: Math.min(wholeNumber('columns', columns), MAX_TERMINAL_CELLS),
      rows: Math.min(wholeNumber('rows', rows), MAX_TERMINAL_CELLS),
    };
    display.sizes.set(terminal, size);
    debuggee.inputs.resize(terminal, size);
    runner.wake();
  },

  closeTerminal(context, { terminal }) {
    context.display.noteClosed(terminal);
    giveToConsole(context, { kind: 'endInput', console: terminal });
  },

  async newTerminal(context, { user }) {
    const { debuggee } = context;
    await getReadyToStart(debuggee);
    if (user !== undefined && !ACCOUNTS.some(({ name }) => name === user))
      throw errors.badArgument('user', `one of ${ACCOUNTS.map(({ name }) => name).join(', ')}`);
    return { terminal: startOnNewTerminal(context, shellStart(debuggee.attributes, user)) };
  },

  async startProgram(context, attributes) {
    const { debuggee, client } = context;
    const [wanted] = programsOf({ programs: [attributes] }, (text) => client.say(text));
    await getReadyToStart(debuggee);
    const program = await ownProgram(debuggee.project, debuggee.attributes, wanted, debuggee.run.launch.time!);
    const start = buildFor(debuggee, program);
    return { terminal: start && startOnNewTerminal(context, start) };
  },

  processes: ({ debuggee }) => ({ processes: listProcesses(debuggee) }),
  kernelState({ debuggee }, { expanded, inode, walk }) {
    if (expanded !== undefined && !Array.isArray(expanded))
      throw errors.badArgument('expanded', 'an array of inode numbers');
    if (walk !== undefined && typeof walk?.path !== 'string') throw errors.badArgument('walk', 'a pid and a path');
    // A process that has just ended is on show as it was, so that there is a final state to look at.
    return withText(
      kernelState(debuggee.roster.remains?.checkpoint.kernel ?? debuggee.kernel, { expanded, inode, walk }),
    );
  },
  freeze: setFrozen(true),
  thaw: setFrozen(false),

  sendSignal(context, { threadId, signal: name }) {
    const { debuggee } = context;
    const { pid } = debuggee.roster.living(threadId).process;
    const signal = signalNamed(name);
    give(context, () => (debuggee.kernel.processes.byId.has(pid) ? { kind: 'signal', pid, signal } : undefined));
    context.client.invalidate('threads');
  },

  trace: ({ current }, { start, count, filter }) =>
    current.traceView.page(
      start === undefined ? undefined : wholeNumber('start', start),
      wholeNumber('count', count),
      filter,
    ),

  changedFiles({ debuggee: { project, client }, runner }) {
    const { files, unkept } = runner.files.list();
    for (const { name, reason } of unkept) client.say(textOf(message('files.cannotSave', { name, reason })));
    const exists = new Set(files.filter(({ original }) => original).map(({ name }) => name));
    return {
      files: runner.files.handOut().map(({ name, bytes }) => ({
        name,
        path: project.workspace.clientPathOf(name),
        data: toBase64(bytes),
        exists: exists.has(name),
      })),
    };
  },

  /** The machine learns of them now, so that what the user then does to them counts as an edit of its own files. */
  async filesSaved(context) {
    const { freshness, history, run } = context.debuggee;
    await freshness.catchUp('all');
    give(context, () => {
      const update = history.isLive ? run.folder.look() : undefined;
      return update && { kind: 'edits', update };
    });
  },

  sourcesChanged: ({ debuggee }) => debuggee.freshness.catchUp(),

  async lastCalls({ current: { debuggee, traceView } }, { path, line }) {
    if (typeof path !== 'string') throw errors.badArgument('path', 'a string');
    await debuggee.freshness.catchUp();
    return { rows: traceView.lastCalls(debuggee.project.workspace.nameOf(path), line) };
  },
};
