import type { DebugProtocol } from '@vscode/debugprotocol';
import { describeWait, threadName } from '../../analysis';
import { decodeText, textOf } from '../../common';
import { Frame, type Process, type StackEntry, type Thread } from '../../kernel';
import { Holds } from '../../machine';
import type { Debuggee } from '../debuggee';
import type { ProcessSummary } from '../protocol';
import { describeStatus } from './meanings';

/** Undefined for a thread that can simply run. */
function stateOf(thread: Thread): string | undefined {
  return (
    [Holds.isFrozenByUser(thread) && 'frozen', textOf(describeWait(thread) ?? '')].filter(Boolean).join(', ') ||
    undefined
  );
}

function zombieState({ exitStatus }: Process): string {
  return `zombie, ${describeStatus(exitStatus!)}`;
}

/** Every living thread, every zombie, and the threads of a process that has just ended. */
export function listThreads({ kernel, remains, endedThreads }: Debuggee): DebugProtocol.Thread[] {
  const named = (thread: Thread, state: string | undefined): DebugProtocol.Thread => ({
    id: thread.id,
    name: textOf(threadName(thread)) + (state ? `: ${state}` : ''),
  });
  const zombies = kernel.processes.all().filter(({ hasEnded, pid }) => hasEnded && pid !== remains?.pid);
  return [
    ...[...kernel.processes.threads.values()].map((thread) => named(thread, stateOf(thread))),
    ...zombies.map((zombie) => ({
      id: zombie.pid,
      name: `pid ${zombie.pid} ${decodeText(zombie.name)}: ${zombieState(zombie)}`,
    })),
    ...endedThreads.map((thread) => named(thread, describeStatus(remains!.status))),
  ].sort((a, b) => a.id - b.id);
}

export function listProcesses({ kernel }: Debuggee): ProcessSummary[] {
  return kernel.processes.living().map(({ pid, name, threads }) => ({
    pid,
    name: decodeText(name),
    state: threads.every(describeWait) ? textOf(describeWait(threads[0])!) : 'running',
    frozen: threads.some(Holds.isFrozenByUser),
    threadIds: threads.map(({ id }) => id),
  }));
}

export interface StackLine {
  readonly entry: StackEntry;
  /** How many entries lie above it, shown or not. */
  readonly depth: number;
}

/** The entries of a stack that the user sees: their own frames, and the marks of signal handlers. */
export function stackLines(thread: Thread, showsLibrary: boolean): StackLine[] {
  const all: StackLine[] = [];
  for (let entry = thread.stack; entry; entry = entry.caller) all.push({ entry, depth: all.length });
  const isOwn = ({ entry }: StackLine): boolean => entry instanceof Frame && !entry.code.info.isSystem;
  const first = all.findIndex(isOwn);
  return showsLibrary || first < 0
    ? all
    : all.slice(first).filter((line) => isOwn(line) || !(line.entry instanceof Frame));
}
