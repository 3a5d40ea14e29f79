import { FUNCTION_SPACING, PAGE_SIZE, TEXT_BASE } from '../../common/abi';
import type { ByteString } from '../../common/bytes';
import { Protection } from '../../common/constants/memory';
import { Resource } from '../../common/constants/processes';
import type { Image } from '../cpu/image';
import { AddressSpace, pageCeiling, STACK_TOP } from '../memory/address-space';
import type { Process } from './process';
import type { Thread } from './thread';

const { PROT_READ, PROT_WRITE, PROT_EXEC } = Protection;
const PROTECTIONS = { execute: PROT_READ | PROT_EXEC, read: PROT_READ, write: PROT_READ | PROT_WRITE };
const STACK_LABEL = '[stack]';
const POINTER_BYTES = 8;
const MIN_STACK = 128 * 1024;
const MAX_STACK = 2 ** 27 - PAGE_SIZE;

function mapSegments(space: AddressSpace, { executable }: Image): void {
  for (const { address, size, bytes, access } of executable.segments) {
    const end = pageCeiling(address + size);
    if (end > address) space.map({ start: address, end, protection: PROTECTIONS[access], shared: false, offset: 0 });
    space.pages.write(address, bytes);
    space.heapStart = space.heapEnd = end;
  }
}

/** What strings take on the stack, each with its terminator and its pointer. */
export function vectorBytes(strings: readonly ByteString[]): number {
  return strings.reduce((sum, text) => sum + text.length + 1 + POINTER_BYTES, 0);
}

/** Lays out the top of the stack: the strings, the thread's own variables, then `argv` and `envp`. */
function buildStack(thread: Thread, argv: readonly ByteString[], environment: readonly ByteString[]): void {
  const { image, unobservedMemory: memory } = thread.process;
  const { threadImage, entry } = image.executable;
  const strings = [...argv, ...environment];
  let next = STACK_TOP - POINTER_BYTES - strings.reduce((sum, text) => sum + text.length + 1, 0);
  const alignDown = (address: number, alignment: number): number => address - (address % alignment);
  thread.threadPointer = alignDown(next - threadImage.length, 64);
  memory.write(thread.threadPointer, threadImage);
  const vector = alignDown(thread.threadPointer - POINTER_BYTES * (strings.length + 2), 16);
  strings.forEach((text, index) => {
    memory.writeString(next, text);
    memory.writeLong(vector + POINTER_BYTES * (index < argv.length ? index : index + 1), next);
    next += text.length + 1;
  });
  const args = [argv.length, vector, vector + POINTER_BYTES * (argv.length + 1)];
  thread.entryCall = { address: TEXT_BASE + FUNCTION_SPACING * entry, stackPointer: vector, args };
}

function stackFloorFor(process: Process, leastSize: number): number {
  return STACK_TOP - pageCeiling(Math.min(Math.max(process.limit(Resource.RLIMIT_STACK), leastSize), MAX_STACK));
}

/** A new RLIMIT_STACK holds for the first thread's stack at once. */
export function followStackLimit(process: Process): void {
  const { space, threads } = process;
  const thread = threads.find(({ stackFloor }) => space.find(stackFloor)?.label === STACK_LABEL);
  if (!thread) return;
  const floor = stackFloorFor(process, MIN_STACK);
  const mapping = space.find(thread.stackFloor)!;
  if (floor < mapping.start && !space.isFree(floor, mapping.start)) return;
  mapping.start = Math.min(mapping.start, floor);
  thread.stackFloor = floor;
}

/** Gives the thread's process a fresh address space with the program in it, and points the thread at its start. */
export function loadProgram(
  thread: Thread,
  image: Image,
  argv: readonly ByteString[],
  environment: readonly ByteString[],
): void {
  const { process, kernel } = thread;
  const space = new AddressSpace(kernel.pageAccount);
  const stringBytes = vectorBytes([...argv, ...environment]) + image.executable.threadImage.length;
  const stackFloor = stackFloorFor(process, MIN_STACK + stringBytes);
  mapSegments(space, image);
  space.map({
    start: stackFloor,
    end: STACK_TOP,
    protection: PROTECTIONS.write,
    shared: false,
    offset: 0,
    label: STACK_LABEL,
  });
  Object.assign(process, { image, space, argv, environment });
  Object.assign(thread, { stack: undefined, site: 0, statement: 0, stackFloor });
  buildStack(thread, argv, environment);
}
