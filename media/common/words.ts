/** Every word on a panel comes through here. Call these while drawing, never while a module loads. */
import type { ComponentChild } from 'preact';
import { listOf, message, type MessageArguments, type MessageId } from '../../common/messages/message';
import { piecesOf, textOf } from '../../common/messages/text';

export function say<Id extends MessageId>(id: Id, ...args: MessageArguments<Id>): string {
  return textOf(message(id, ...args));
}

/** As `say`, where an argument may be an element. */
export function sayWith<Id extends MessageId>(
  id: Id,
  args: Record<keyof NonNullable<MessageArguments<Id>[0]>, ComponentChild>,
): ComponentChild[] {
  return piecesOf<ComponentChild>(id, args);
}

/** Runs are shortened: `pid 2, 4–12`. */
export function pidList(pids: readonly number[]): string {
  const runs: { first: number; last: number }[] = [];
  for (const pid of pids.toSorted((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run?.last === pid - 1) run.last = pid;
    else runs.push({ first: pid, last: pid });
  }
  const items = runs.flatMap<string | number>(({ first, last }) =>
    last - first > 1 ? `${first}–${last}` : [...new Set([first, last])],
  );
  return pids.length > 0 ? say('panel.pids', { count: pids.length, pids: listOf(items) }) : say('panel.nobody');
}
