import type { VariableInfo } from '../../common/formats/object-file';
import { sizeOf, type CType } from '../../common/types/ctype';
import { framesOf, type Frame } from '../../kernel/cpu/frame';
import type { Process } from '../../kernel/process/process';
import type { Thread } from '../../kernel/process/thread';
import { ignoringFaults } from '../../kernel/threads/faults';
import { isOpaque } from './types';

/** Something that the user's code can spell, such as `queue->lock`. */
interface Place {
  readonly name: string;
  readonly type: CType;
  readonly address: number;
  /** The place is `*name`. */
  readonly isTarget?: boolean;
}

const MAX_POINTER_DEPTH = 3;
const MAX_POINTERS = 2000;
/** How far past its first element a pointer is taken to reach. */
const MAX_ELEMENTS = 4096;

function member({ name, isTarget, address }: Place, field: string | undefined, type: CType, offset: number): Place {
  if (!field) return { name, isTarget, type, address: address + offset };
  return { name: `${name}${isTarget ? '->' : '.'}${field}`, type, address: address + offset };
}

function element({ name, address }: Place, type: CType, index: number): Place {
  return { name: `${name}[${index}]`, type, address: address + index * sizeOf(type) };
}

/** The innermost part of `place` that starts at `address`, if there is one. */
function partAt(place: Place, address: number): Place | undefined {
  const { type } = place;
  const offset = address - place.address;
  if (offset < 0 || offset >= sizeOf(type)) return undefined;
  if (type.kind === 'array') return partAt(element(place, type.of, Math.floor(offset / sizeOf(type.of))), address);
  if (type.kind !== 'record' || isOpaque(type)) return offset === 0 ? place : undefined;
  const parts = (type.layout.members ?? []).map((each) =>
    partAt(member(place, each.name, each.type, each.offset), address),
  );
  return parts.find((part) => part && isOpaque(part.type)) ?? parts.find(Boolean);
}

function holdsPointers(type: CType): boolean {
  if (type.kind === 'array') return holdsPointers(type.of);
  if (type.kind !== 'record') return type.kind === 'pointer';
  return !isOpaque(type) && (type.layout.members ?? []).some((each) => holdsPointers(each.type));
}

/** Adds what the pointers inside `place` point to. */
function addTargets(process: Process, place: Place, targets: Place[]): void {
  const { type } = place;
  if (!holdsPointers(type)) return;
  if (type.kind === 'pointer') {
    const address = ignoringFaults(() => process.unobservedMemory.readLong(place.address));
    const name = place.isTarget ? `(*${place.name})` : place.name;
    if (address) targets.push({ name, type: type.to, address, isTarget: true });
  } else if (type.kind === 'array') {
    for (let index = 0; index < Math.min(type.length ?? 0, MAX_POINTERS - targets.length); index++)
      addTargets(process, element(place, type.of, index), targets);
  } else if (type.kind === 'record') {
    for (const each of type.layout.members ?? [])
      addTargets(process, member(place, each.name, each.type, each.offset), targets);
  }
}

function placeOf(process: Process, { name, type, location }: VariableInfo, frame?: Frame): Place[] {
  if (location.kind === 'static') {
    const address = process.image.executable.addresses.get(location.symbol);
    return address === undefined ? [] : [{ name, type, address }];
  }
  if (!frame) return [];
  if (location.kind === 'frame') return [{ name, type, address: frame.base + location.offset }];
  if (location.kind === 'register' && type.kind === 'pointer')
    return [{ name, type: type.to, address: frame.long(location.register), isTarget: true }];
  if (location.kind !== 'dynamic' || type.kind !== 'array') return [];
  const length = frame.long(location.sizeRegister) / sizeOf(type.of);
  return [{ name, type: { ...type, length }, address: frame.long(location.register) }];
}

function globalsOf(process: Process): Place[] {
  const { units, functions } = process.image.executable;
  const variables = [...units.flatMap(({ globals }) => globals), ...functions.flatMap(({ info }) => info.locals)];
  return variables.flatMap((variable) => placeOf(process, variable));
}

function localsOf(thread: Thread): Place[] {
  const { process, stack, kernel } = thread;
  // Which of its frames are there depends on where it was last stopped, and that must not show.
  if (kernel.hardware.cpu.running === thread) return [];
  return [...framesOf(stack)].flatMap((frame) =>
    frame.code.info.locals
      .filter(({ from, to }) => from <= frame.point && frame.point <= to)
      .flatMap((variable) => placeOf(process, variable, frame)),
  );
}

/** The pointer that is the start of an array with an object at `address`. Of several, the nearest is likeliest. */
function elementAt(targets: readonly Place[], address: number): Place | undefined {
  for (const target of targets.filter((each) => each.address < address).sort((a, b) => b.address - a.address)) {
    const index = Math.floor((address - target.address) / sizeOf(target.type));
    const part = index < MAX_ELEMENTS ? partAt(element(target, target.type, index), address) : undefined;
    if (part && isOpaque(part.type)) return part;
  }
  return undefined;
}

function firstPart(places: readonly Place[], address: number, accepts: (part: Place) => boolean): Place | undefined {
  for (const place of places) {
    const part = partAt(place, address);
    if (part && accepts(part)) return part;
  }
  return undefined;
}

/** Follows pointers from the variables, breadth first. */
function findThroughPointers(process: Process, variables: readonly Place[], address: number): Place | undefined {
  const reached: Place[] = [];
  let sources = variables.filter(({ isTarget }) => !isTarget);
  for (let depth = 0; depth < MAX_POINTER_DEPTH; depth++) {
    const targets: Place[] = [];
    for (const source of sources) addTargets(process, source, targets);
    if (depth === 0) targets.push(...variables.filter(({ isTarget }) => isTarget));
    const part = firstPart(targets, address, ({ type }) => isOpaque(type));
    if (part) return part;
    reached.push(...targets);
    sources = targets.slice(0, MAX_POINTERS);
  }
  return elementAt(reached, address);
}

/**
 * Variables come before what pointers lead to, and globals before locals, so that an object keeps its name from one call
 * to the next.
 */
function placeAt(thread: Thread, address: number): Place | undefined {
  const { process } = thread;
  const globals = globalsOf(process);
  const [main] = process.threads;
  const neighbour = process.threads.find(
    ({ stackFloor, threadPointer }) => stackFloor <= address && address < threadPointer,
  );
  const variables = [
    ...globals,
    ...[...new Set([neighbour, thread, main])].flatMap((each) => (each ? localsOf(each) : [])),
  ];
  return (
    firstPart(
      variables.filter(({ isTarget }) => !isTarget),
      address,
      () => true,
    ) ?? findThroughPointers(process, variables, address)
  );
}

/** What the user calls the object at `address`: `lock`, `forks[2]`, `queue->lock`, or `sem` for a pointer variable. */
export function objectName(thread: Thread, address: number): string | undefined {
  return placeAt(thread, address)?.name;
}

/** A pointer to that object, as the user would write it: `&lock`, or just `sem`. */
export function pointerExpression(thread: Thread, address: number): string | undefined {
  const place = placeAt(thread, address);
  return place && (place.isTarget ? place.name : `&${place.name}`);
}

/** The synchronisation objects that have static storage, with the names of their types. */
export function staticObjects(process: Process): { name: string; address: number; typeName: string }[] {
  const within = (place: Place): Place[] => {
    const { type } = place;
    if (isOpaque(type)) return [place];
    if (type.kind === 'record')
      return (type.layout.members ?? []).flatMap((each) => within(member(place, each.name, each.type, each.offset)));
    if (type.kind !== 'array' || within(element(place, type.of, 0)).length === 0) return [];
    const length = Math.min(type.length ?? 0, MAX_ELEMENTS);
    return Array.from({ length }, (_, index) => within(element(place, type.of, index))).flat();
  };
  return globalsOf(process)
    .flatMap(within)
    .map(({ name, address, type }) => ({ name, address, typeName: type.alias! }));
}
