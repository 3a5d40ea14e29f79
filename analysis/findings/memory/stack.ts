import { RED_ZONE } from '../../../common/abi';
import type { LinkedFunction } from '../../../common/formats/executable';
import type { Thread } from '../../../kernel/process/thread';
import { currentPoint } from '../log';
import { Poison, Shadows, type StackArea } from './shadow';

function open(thread: Thread, area: StackArea, objects: Iterable<readonly [offset: number, size: number]>): void {
  const shadows = thread.kernel.subsystem(Shadows);
  const shadow = shadows.ofProcess(thread.process);
  shadows.ofThread(thread).areas.push(area);
  let next = area.start;
  for (const [offset, size] of objects) {
    shadow.poison(next, area.start + offset, Poison.stack);
    next = area.start + offset + size;
  }
  shadow.poison(next, area.end, Poison.stack);
}

/** Poisons all of a new frame that is none of its objects. */
export function enterFrame(thread: Thread, code: LinkedFunction, base: number): void {
  if (base >= thread.stackFloor)
    open(thread, { start: base, end: base + code.info.frameSize, code }, code.info.frameObjects);
}

export function noteStackBlock(thread: Thread, code: LinkedFunction, address: number, size: number): void {
  const area = { start: address - RED_ZONE, end: address + size + RED_ZONE, code, madeAt: currentPoint(thread, false) };
  if (size >= 0) open(thread, area, [[RED_ZONE, size]]);
}
