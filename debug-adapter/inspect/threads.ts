import type { DebugProtocol } from '@vscode/debugprotocol';
import { describeWait, threadName } from '../../analysis';
import { decodeText, message, textOf, type Message } from '../../common';
import { Frame, type Process, type StackEntry, type Thread } from '../../kernel';
import { Holds } from '../../machine';
import type { Debuggee } from '../debuggee';
import type { ProcessSummary } from '../protocol';
import { describeStatus } from './meanings';

/** Undefined for a thread that can simply run. */
function stateOf(thread: Thread): Message | undefined {
  const wait = describeWait(thread);
  if (!Holds.isFrozenByUser(thread)) return wait;
  return wait ? message('list.comma', { first: message('state.frozen'), second: wait }) : message('state.frozen');
}

function listed(thread: Thread, state: Message | undefined): DebugProtocol.Thread {
  const name = threadName(thread);
  return { id: thread.id, name: textOf(state ? message('state.ofThread', { thread: name, state }) : name) };
}

function listedZombie({ pid, name, exitStatus }: Process): DebugProtocol.Thread {
  const status = describeStatus(exitStatus!);
  return { id: pid, name: textOf(message('state.ofZombie', { pid, name: decodeText(name), status })) };
}

/** Every living thread, every zombie, and the threads of a process that has just ended. */
export function listThreads({ kernel, roster: { remains, endedThreads } }: Debuggee): DebugProtocol.Thread[] {
  const zombies = kernel.processes.all().filter(({ hasEnded, pid }) => hasEnded && pid !== remains?.pid);
  return [
    ...[...kernel.processes.threads.values()].map((thread) => listed(thread, stateOf(thread))),
    ...zombies.map(listedZombie),
    ...endedThreads.map((thread) => listed(thread, describeStatus(remains!.status))),
  ].sort((a, b) => a.id - b.id);
}

export function listProcesses({ kernel }: Debuggee): ProcessSummary[] {
  return kernel.processes.living().map(({ pid, name, threads }) => ({
    pid,
    name: decodeText(name),
    state: textOf(threads.every(describeWait) ? describeWait(threads[0])! : message('state.running')),
    frozen: threads.some(Holds.isFrozenByUser),
    threadIds: threads.map(({ id }) => id),
  }));
}

export interface StackLine {
  readonly entry: StackEntry;
  /** How many entries lie above it, shown or not. */
  readonly depth: number;
  readonly hasReturned?: boolean;
}

/** The entries of a stack that the user sees: their own frames, and the marks of signal handlers. */
export function stackLines({ roster }: Debuggee, thread: Thread, showsLibrary: boolean): StackLine[] {
  const all: StackLine[] = [];
  for (let entry = thread.stack; entry; entry = entry.caller) all.push({ entry, depth: all.length });
  const returned = roster.returnedCallOf(thread);
  if (returned) all.push({ entry: returned.frame, depth: all.length, hasReturned: true });
  const isOwn = ({ entry }: StackLine): boolean => entry instanceof Frame && !entry.code.info.isSystem;
  const first = all.findIndex(isOwn);
  return showsLibrary || first < 0
    ? all
    : all.slice(first).filter((line) => isOwn(line) || !(line.entry instanceof Frame));
}
