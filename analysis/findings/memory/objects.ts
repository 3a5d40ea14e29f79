import { RED_ZONE } from '../../../common/abi';
import { message, type Message } from '../../../common/messages/message';
import type { Process } from '../../../kernel/process/process';
import { located, type Location } from '../finding';
import type { HeapBlock } from './blocks';
import { Shadows, type StackArea } from './shadow';

/** One of the user's objects, in words. */
export interface KnownObject {
  readonly address: number;
  readonly size: number;
  /** Such as `'buffer'` or `a heap block`. */
  readonly title: Message;
  readonly origin?: Location;
  readonly isLibrarys?: boolean;
}

export function sized({ title, size }: KnownObject): Message {
  return message('object.sized', { object: title, count: size });
}

export function heapObject({ image }: Process, { address, size, madeAt, isLibrarys }: HeapBlock): KnownObject {
  return {
    address,
    size,
    title: message('object.heapBlock'),
    origin: located(image.callSite(madeAt), message('place.allocated')),
    isLibrarys,
  };
}

function stackObjects({ image }: Process, { start, end, code, madeAt }: StackArea): KnownObject[] {
  if (madeAt !== undefined) {
    const origin = located(image.callSite(madeAt), message('place.made'));
    return [
      { address: start + RED_ZONE, size: end - start - 2 * RED_ZONE, title: message('object.stackArray'), origin },
    ];
  }
  return code.info.frameObjects.map(([offset, size]) => {
    const local = code.info.locals.find(({ location }) => location.kind === 'frame' && location.offset === offset);
    return {
      address: start + offset,
      size,
      title: local ? message('object.local', { name: local.name }) : message('object.unnamedLocal'),
      origin: located(local, message('place.declared')),
    };
  });
}

function staticObjects({ image: { executable } }: Process, near: number): KnownObject[] {
  const variables = [
    ...executable.units.flatMap(({ globals }) => globals),
    ...executable.functions.flatMap(({ info }) => info.locals),
  ];
  return executable.objects
    .filter(({ address, size }) => near >= address - 2 * RED_ZONE && near <= address + size + 2 * RED_ZONE)
    .map(({ name, address, size, isSystem }) => {
      const variable = variables.find(({ location }) => 'symbol' in location && location.symbol === name);
      const title = variable ? message('object.variable', { name: variable.name }) : message('object.literal');
      return {
        address,
        size,
        title,
        origin: isSystem ? undefined : located(variable, message('place.declared')),
        isLibrarys: isSystem,
      };
    });
}

export function distanceFrom({ address, size }: { address: number; size: number }, byte: number): number {
  // Running off the end is far more common than off the start, so between two objects the earlier one is favoured.
  return byte < address ? 3 * (address - byte) : Math.max(0, byte - (address + size) + 1);
}

/** The object that holds a byte, or else the nearest one. It searches them all, so it is for reports only. */
export function objectNear(process: Process, byte: number): KnownObject | undefined {
  const shadows = process.kernel.subsystem(Shadows);
  const blocks = shadows.ofProcess(process).blocks.values();
  const nearer = <T extends { address: number; size: number }>(best: T | undefined, other: T): T =>
    best && distanceFrom(best, byte) <= distanceFrom(other, byte) ? best : other;
  const block = blocks.reduce<HeapBlock | undefined>(nearer, undefined);
  const areas = process.threads
    .flatMap((thread) => shadows.ofThread(thread).areas)
    .filter(({ start, end }) => byte >= start && byte < end);
  return [
    ...(block ? [heapObject(process, block)] : []),
    ...areas.flatMap((area) => stackObjects(process, area)),
    ...staticObjects(process, byte),
  ].reduce<KnownObject | undefined>(nearer, undefined);
}

export function objectAt(process: Process, byte: number): KnownObject | undefined {
  const object = objectNear(process, byte);
  return object && distanceFrom(object, byte) === 0 ? object : undefined;
}
