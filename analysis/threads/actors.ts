/** What messages call processes and threads. */
import { decodeText } from '../../common/bytes';
import { listOf, message, type Message, type MessageArgument } from '../../common/messages/message';
import type { Thread } from '../../kernel/process/thread';

export const MAX_NAMED = 3;

export function processLabel({ pid }: { readonly pid: number }): Message {
  return message('actor.process', { pid });
}

/** With the name of its program, for a list of threads. */
export function threadName({ id, process: { pid, name } }: Thread): Message {
  const program = decodeText(name);
  return id === pid
    ? message('actor.namedProcess', { pid, program })
    : message('actor.namedThread', { pid, program, id });
}

/** No more than tells it from the others, for the subject of a sentence. */
export function threadLabel({ id, process }: Thread): Message {
  if (id !== process.pid) return message('actor.thread', { id });
  return process.threads.length > 1 ? message('actor.mainThreadOf', { pid: id }) : processLabel(process);
}

/** Such as `a, b and c`. Of a long list, the first few and a count of the rest. */
export function firstFew(actors: readonly Message[]): MessageArgument {
  const rest = actors.length - MAX_NAMED;
  const named = rest > 1 ? [...actors.slice(0, MAX_NAMED), message('actor.others', { count: rest })] : actors;
  return named.length > 1 ? listOf([listOf(named.slice(0, -1)), named.at(-1)!], 'and') : listOf(named);
}
