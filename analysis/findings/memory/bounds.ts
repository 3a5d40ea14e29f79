import { AccessFlag } from '../../../common/abi';
import { message, type Message, type MessageArgument } from '../../../common/messages/message';
import type { CallSite } from '../../../kernel/cpu/image';
import type { Thread } from '../../../kernel/process/thread';
import { located } from '../finding';
import { currentPoint, currentSite, FindingLog, report } from '../log';
import type { HeapBlock } from './blocks';
import { heapObject, objectAt, objectNear, sized, type KnownObject } from './objects';
import { Poison, Shadows } from './shadow';

/** An access to memory that is not the program's to touch. */
interface BadAccess {
  readonly site: CallSite | undefined;
  readonly isWrite: boolean;
  /** It was made by the library function that the site calls. */
  readonly isInLibrary?: boolean;
}

function actorOf({ site, isInLibrary }: BadAccess): MessageArgument {
  return (isInLibrary && site?.callee) || message('actor.thisLine');
}

function whereRelativeTo(near: KnownObject | undefined, byte: number): Message {
  if (!near) return message('where.nowhere');
  const object = sized(near);
  const past = byte - (near.address + near.size);
  if (past < 0) return message('where.beforeStart', { count: near.address - byte, object });
  return past === 0 ? message('where.justPastEnd', { object }) : message('where.pastEnd', { count: past, object });
}

function reportOutside(
  thread: Thread,
  cause: Message,
  site: CallSite | undefined,
  near: KnownObject | undefined,
): void {
  report(thread.kernel, {
    kind: 'out-of-bounds',
    message: cause,
    advice: message('advice.outOfBounds'),
    locations: [located(site, message('place.accessed')), near?.origin],
  });
}

export function freedBlockAt(thread: Thread, byte: number): HeapBlock | undefined {
  return thread.kernel.subsystem(Shadows).ofProcess(thread.process).blocks.freedAround(byte);
}

export function reportUseAfterFree(thread: Thread, block: HeapBlock | undefined, access: BadAccess): void {
  const { process } = thread;
  const object = block && heapObject(process, block);
  report(thread.kernel, {
    kind: 'use-after-free',
    message: message(access.isWrite ? 'finding.writeAfterFree' : 'finding.readAfterFree', {
      actor: actorOf(access),
      object: object ? sized(object) : message('object.heapBlock'),
    }),
    advice: message('advice.useAfterFree'),
    locations: [
      located(access.site, message('place.used')),
      located(process.image.callSite(block?.freed?.at ?? 0), message('place.freed')),
      object?.origin,
    ],
  });
}

export function checkBounds(
  thread: Thread,
  address: number,
  bad: { address: number; code: number },
  flags: number,
): void {
  const { kernel, process } = thread;
  const shadows = kernel.subsystem(Shadows);
  const isInLibrary = (flags & AccessFlag.system) !== 0;
  if (isInLibrary && shadows.ofThread(thread).allocatorCall) return;
  if (
    !kernel.subsystem(FindingLog).isNew(`bounds ${process.image.key} ${currentPoint(thread, isInLibrary)} ${bad.code}`)
  )
    return;
  const access = { site: currentSite(thread, isInLibrary), isWrite: (flags & AccessFlag.write) !== 0, isInLibrary };
  if (bad.code === Poison.freed) return reportUseAfterFree(thread, freedBlockAt(thread, bad.address), access);
  const near = objectAt(process, address) ?? objectNear(process, bad.address);
  const cause = message(access.isWrite ? 'finding.writeOutside' : 'finding.readOutside', {
    actor: actorOf(access),
    where: whereRelativeTo(near, bad.address),
  });
  reportOutside(thread, cause, access.site, near);
}

export function reportStrayIndex(thread: Thread, element: number, array: number): void {
  const { kernel, process } = thread;
  const log = kernel.subsystem(FindingLog);
  const key = `bounds ${process.image.key} ${currentPoint(thread, false)}`;
  // The access that follows may land in a red zone, and that would be the same mistake.
  const isFirst = [Poison.stack, Poison.global].map((code) => log.isNew(`${key} ${code}`)).every(Boolean);
  if (!isFirst) return;
  const near = objectAt(process, array);
  const cause = message('finding.indexOutside', { where: whereRelativeTo(near, element) });
  reportOutside(thread, cause, currentSite(thread, false), near);
}
