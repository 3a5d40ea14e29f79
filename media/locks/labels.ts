import type { LockView } from '../../analysis/view/state';
import { CELL, textWidth } from '../common/geometry';
import { say } from '../common/words';
import { isWait } from './layout';

export function laneLabel(lock: LockView): string {
  const { kind, id } = lock.holder;
  if (isWait(lock)) return say(`panel.locks.${kind}.waits`, { id });
  return say(lock.kind === 'flock' ? 'panel.locks.flock' : `panel.locks.${kind}`, { id });
}

function rangeLabel({ start, end }: LockView): string {
  if (end === null) return say('panel.locks.rangeToEnd', { first: start });
  if (end === start + 1) return say('panel.locks.byte', { offset: start });
  return say('panel.locks.range', { first: start, last: end - 1 });
}

export function lockLabel(lock: LockView): string {
  const label = say(`panel.locks.${lock.type}`, { range: rangeLabel(lock) });
  return isWait(lock) && lock.inDeadlock ? say('panel.locks.inDeadlock', { lock: label }) : label;
}

/** The most that a bar of this width has room to say. */
export function barLabel(lock: LockView, width: number): string {
  const choices = [lockLabel(lock), say(`panel.locks.${lock.type}.short`)];
  return choices.find((text) => textWidth(text) + 2 * CELL <= width) ?? say(`panel.locks.${lock.type}.letter`);
}
