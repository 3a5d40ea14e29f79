import { isAllocatorTrait, type FunctionTrait } from '../../../common/formats/function-traits';
import type { FunctionInfo } from '../../../common/formats/object-file';
import { message, type Message } from '../../../common/messages/message';
import type { CallSite } from '../../../kernel/cpu/image';
import { pageCeiling } from '../../../kernel/memory/address-space';
import type { Process } from '../../../kernel/process/process';
import type { Thread } from '../../../kernel/process/thread';
import { traitsAt } from '../callees';
import { located } from '../finding';
import { currentPoint, currentSite, report } from '../log';
import { forgetAccesses } from '../races/accesses';
import { HeapBlock } from './blocks';
import { heapObject, objectAt, sized, type KnownObject } from './objects';
import { Poison, Shadows, type AllocatorCall, type SpaceShadow } from './shadow';

const HEADER_BYTES = 8;

function shadowOf({ kernel, process }: Thread): SpaceShadow {
  return kernel.subsystem(Shadows).ofProcess(process);
}

function describePointer(address: number, object: KnownObject | undefined): Message {
  if (!object) return message('object.address');
  const count = address - object.address;
  return count === 0 ? sized(object) : message('object.innerPointer', { count, object: sized(object) });
}

function reportBadFree(thread: Thread, address: number, name: string): void {
  const { process } = thread;
  const here = located(currentSite(thread, true), message('place.freed'));
  const earlier = shadowOf(thread).blocks.at(address);
  const object = objectAt(process, address) ?? (earlier && heapObject(process, earlier));
  if (earlier && object?.address === address) {
    return report(thread.kernel, {
      kind: 'bad-free',
      message: message('finding.freedTwice', { function: name, object: sized(object) }),
      advice: message('advice.freedTwice'),
      locations: [
        here,
        located(process.image.callSite(earlier.freed?.at ?? 0), message('place.firstFreed')),
        object.origin,
      ],
    });
  }
  report(thread.kernel, {
    kind: 'bad-free',
    message: message('finding.notABlock', { function: name, object: describePointer(address, object) }),
    advice: message('advice.notABlock'),
    locations: [here, object?.origin],
  });
}

function noteFreed(thread: Thread, address: number, name: string): void {
  const shadow = shadowOf(thread);
  const block = shadow.blocks.at(address);
  if (!block || block.freed) return reportBadFree(thread, address, currentSite(thread, true)?.callee ?? name);
  shadow.blocks.free(block, currentPoint(thread, true));
  const end = Math.min(address + block.size, thread.process.space.find(address)?.end ?? address);
  shadow.poison(address, end, Poison.freed);
}

function givesBlock(trait: FunctionTrait): boolean {
  return trait === 'givesBlock' || isAllocatorTrait(trait);
}

/** A call through a pointer is taken to be of the allocator itself. */
function isForCaller(process: Process, site: CallSite | undefined): boolean {
  return site !== undefined && (site.callee === undefined || traitsAt(process, site).some(givesBlock));
}

function noteAllocated(thread: Thread, address: number, size: number): void {
  const { process } = thread;
  const shadow = shadowOf(thread);
  const madeAt = currentPoint(thread, true);
  const isLibrarys = !isForCaller(process, process.image.callSite(madeAt));
  shadow.blocks.add(new HeapBlock(address, size, madeAt, process.pid, isLibrarys));
  shadow.poison(address - HEADER_BYTES, address, Poison.heap);
  shadow.poison(address, address + size, Poison.none);
  // The next block's header, at the least, lies between this block and the next.
  shadow.poison(address + size, Math.min(address + size + HEADER_BYTES, pageCeiling(address + size)), Poison.heap);
  forgetAccesses(process, address, address + size);
}

/** The library's allocator is left as it is, so that a checked run is the same run. Its doors are watched instead. */
export function enterAllocator(thread: Thread, { name, traits }: FunctionInfo, args: number[]): void {
  const own = thread.kernel.subsystem(Shadows).ofThread(thread);
  if (own.allocatorCall) return void own.allocatorCall.depth++;
  const trait = traits!.find(isAllocatorTrait)!;
  own.allocatorCall = { trait, args, depth: 1 };
  // At once, since another thread may be given the block before this one is out of the allocator.
  if ((trait === 'frees' || trait === 'reallocates') && args[0] !== 0) noteFreed(thread, args[0], name);
}

function noteResult(thread: Thread, { trait, args }: AllocatorCall, result: number): void {
  const { 0: first, 1: second } = args;
  const hasKeptOldBlock = trait === 'reallocates' && result === 0 && second !== 0;
  const old = hasKeptOldBlock ? shadowOf(thread).blocks.at(first) : undefined;
  if (old) return noteAllocated(thread, old.address, old.size);
  if (result === 0) return;
  if (trait === 'allocates') noteAllocated(thread, result, first);
  else if (trait === 'allocatesArray') noteAllocated(thread, result, first * second);
  else if (trait === 'reallocates' || trait === 'allocatesAligned') noteAllocated(thread, result, second);
  else if (trait === 'measuresBlock') shadowOf(thread).poison(first, first + result, Poison.none);
}

/** Returns whether the thread is now outside the allocator. */
export function leaveAllocator(thread: Thread, result: number): boolean {
  const own = thread.kernel.subsystem(Shadows).ofThread(thread);
  const call = own.allocatorCall;
  if (!call || --call.depth > 0) return !call;
  own.allocatorCall = undefined;
  noteResult(thread, call, result);
  return true;
}
