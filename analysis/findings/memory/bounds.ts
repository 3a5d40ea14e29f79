import { AccessFlag } from '../../../common/abi';
import type { Thread } from '../../../kernel/process/thread';
import { located, plural } from '../finding';
import { currentPoint, currentSite, FindingLog, report } from '../log';
import type { HeapBlock } from './blocks';
import { heapObject, objectAt, objectNear, sized, type KnownObject } from './objects';
import { Poison, Shadows } from './shadow';

function describeAccess(thread: Thread, flags: number): string {
  const verb = flags & AccessFlag.write ? 'writes' : 'reads';
  return `${(flags & AccessFlag.system && currentSite(thread, true)?.callee) || 'this line'} ${verb}`;
}

function whereRelativeTo(object: KnownObject, byte: number): string {
  const past = byte - (object.address + object.size);
  if (past >= 0) return `${past === 0 ? 'just' : plural(past, 'byte')} past the end of ${sized(object)}`;
  return `${plural(object.address - byte, 'byte')} before the start of ${sized(object)}`;
}

function reportOutside(
  thread: Thread,
  action: string,
  byte: number,
  object: KnownObject | undefined,
  isInLibrary: boolean,
): void {
  report(thread.kernel, {
    kind: 'out-of-bounds',
    message: `${action} ${object ? whereRelativeTo(object, byte) : 'outside every object'}.`,
    advice: 'Compare the index or length with the size of the object; a string needs one more byte for its terminator.',
    locations: [located(currentSite(thread, isInLibrary), 'accessed here'), object?.origin],
  });
}

export function freedBlockAt(thread: Thread, byte: number): HeapBlock | undefined {
  return thread.kernel.subsystem(Shadows).ofProcess(thread.process).blocks.freedAround(byte);
}

export function reportUseAfterFree(
  thread: Thread,
  block: HeapBlock | undefined,
  action: string,
  here = currentSite(thread, false),
): void {
  const { process } = thread;
  const object = block && heapObject(process, block);
  report(thread.kernel, {
    kind: 'use-after-free',
    message: `${action} ${object ? sized(object) : 'a heap block'} after it was freed.`,
    advice: 'Free the block only after its last use, and keep no pointer into it; realloc frees the old block too.',
    locations: [
      located(here, 'used here'),
      located(process.image.callSite(block?.freed?.at ?? 0), 'freed here'),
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
  const action = describeAccess(thread, flags);
  if (bad.code === Poison.freed)
    return reportUseAfterFree(thread, freedBlockAt(thread, bad.address), action, currentSite(thread, isInLibrary));
  reportOutside(
    thread,
    action,
    bad.address,
    objectAt(process, address) ?? objectNear(process, bad.address),
    isInLibrary,
  );
}

export function reportStrayIndex(thread: Thread, element: number, array: number): void {
  const { kernel, process } = thread;
  const log = kernel.subsystem(FindingLog);
  const key = `bounds ${process.image.key} ${currentPoint(thread, false)}`;
  // The access that follows may land in a red zone, and that would be the same mistake.
  const isFirst = [Poison.stack, Poison.global].map((code) => log.isNew(`${key} ${code}`)).every(Boolean);
  if (isFirst) reportOutside(thread, 'this line indexes', element, objectAt(process, array), false);
}
