/** Who keeps a thread waiting on a pipe: those that hold its other end. */
import { message, type Message } from '../../common/messages/message';
import type { CallSite } from '../../kernel/cpu/image';
import type { OpenFile } from '../../kernel/files/open-file';
import { Pipe } from '../../kernel/files/pipe';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { firstFew, MAX_NAMED, threadLabel } from '../threads/actors';
import { located, type Location } from './finding';
import type { Obstacle } from './obstacles';

interface AwaitedPipe {
  readonly pipe: Pipe;
  readonly isReading: boolean;
}

interface HeldEnd {
  readonly process: Process;
  readonly fd: number;
  readonly isInherited: boolean;
  /** The fork or the call that gave it to the process. */
  readonly site?: CallSite;
}

export function awaitedPipeOf({ call, wait }: Thread): AwaitedPipe | undefined {
  const pipe = wait?.on[0];
  if (!(pipe instanceof Pipe) || call?.syscall.traits.waitsFor !== 'transfer') return undefined;
  return { pipe, isReading: wait?.why.id === 'blocked.pipeEmpty' };
}

/** One for each process that has any. */
export function otherEndsOf({ kernel }: Thread, { pipe, isReading }: AwaitedPipe): HeldEnd[] {
  const isOtherEnd = (file: OpenFile): boolean =>
    file.inode === pipe && (isReading ? file.isWritable : file.isReadable);
  return kernel.processes.living().flatMap((process) => {
    const held = process.descriptors.entries().find(([, { file }]) => isOtherEnd(file));
    if (!held) return [];
    const [fd, { inherited, site }] = held;
    return { process, fd, isInherited: Boolean(inherited), site: inherited ? process.forkedAt : site };
  });
}

function describeEnd({ fd, isInherited, site }: HeldEnd): Message {
  if (!site) return message('pipeEnd.descriptor', { fd });
  return message(isInherited ? 'pipeEnd.inherited' : 'pipeEnd.opened', { fd, line: site.line });
}

function originOf({ process: { pid }, fd, isInherited, site }: HeldEnd): Location | undefined {
  return located(site, message(isInherited ? 'place.endInherited' : 'place.endOpened', { fd, pid }));
}

function blameOwnEnd(thread: Message, isReading: boolean, end: HeldEnd): Message {
  return message(isReading ? 'stuck.onOwnWriteEnd' : 'stuck.onOwnReadEnd', { thread, descriptor: describeEnd(end) });
}

function blameOthers(thread: Message, isReading: boolean, ends: readonly HeldEnd[]): Message {
  if (ends.length === 0) return message(isReading ? 'stuck.onSentWriteEnd' : 'stuck.onSentReadEnd', { thread });
  const holders = ends.map((end) => message('pipeEnd.holder', { pid: end.process.pid, descriptor: describeEnd(end) }));
  return message(isReading ? 'stuck.onHeldWriteEnd' : 'stuck.onHeldReadEnd', { thread, holders: firstFew(holders) });
}

export function pipeObstacle(thread: Thread): Obstacle | undefined {
  const awaited = awaitedPipeOf(thread);
  if (!awaited) return undefined;
  const { isReading } = awaited;
  const ends = otherEndsOf(thread, awaited);
  const own = ends.find(({ process }) => process === thread.process);
  const others = ends.filter((end) => end !== own);
  // Its own read end is what a writer usually has left over, but the reader that does not read is the cause.
  const blamesSelf = own && (isReading || others.length === 0);
  const label = threadLabel(thread);
  return {
    clause: blamesSelf ? blameOwnEnd(label, isReading, own) : blameOthers(label, isReading, others),
    holders: ends.flatMap(({ process }) => process.threads),
    advice: message(isReading ? 'advice.closeUnusedEnds' : 'advice.drainPipe'),
    locations: (blamesSelf ? [own] : ends).slice(0, MAX_NAMED).map(originOf),
  };
}
