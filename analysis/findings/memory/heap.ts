import { message, type Message } from '../../../common/messages/message';
import { pageCeiling } from '../../../kernel/memory/address-space';
import type { Thread } from '../../../kernel/process/thread';
import { located } from '../finding';
import { currentPoint, currentSite, report } from '../log';
import { forgetAccesses } from '../races/accesses';
import { HeapBlock } from './blocks';
import { heapObject, objectAt, sized, type KnownObject } from './objects';
import { Poison, Shadows, type AllocatorCall, type SpaceShadow } from './shadow';

/** What the library allocates inside any other function is its own. */
const GIVES_A_BLOCK =
  /^(\w*alloc\w*|\w*memalign|(str|wcs)n?dup|v?asprintf|getline|getdelim|realpath|getcwd|get_current_dir_name|scandir)$/;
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

function noteAllocated(thread: Thread, address: number, size: number): void {
  const { process } = thread;
  const shadow = shadowOf(thread);
  const madeAt = currentPoint(thread, true);
  const site = process.image.callSite(madeAt);
  const isLibrarys =
    !site || (site.callee !== undefined && site.callee !== 'malloc' && !GIVES_A_BLOCK.test(site.callee));
  shadow.blocks.add(new HeapBlock(address, size, madeAt, process.pid, isLibrarys));
  shadow.poison(address - HEADER_BYTES, address, Poison.heap);
  shadow.poison(address, address + size, Poison.none);
  // The next block's header, at the least, lies between this block and the next.
  shadow.poison(address + size, Math.min(address + size + HEADER_BYTES, pageCeiling(address + size)), Poison.heap);
  forgetAccesses(process, address, address + size);
}

/** The library's allocator is left as it is, so that a checked run is the same run. Its doors are watched instead. */
export function enterAllocator(thread: Thread, name: string, args: number[]): void {
  const own = thread.kernel.subsystem(Shadows).ofThread(thread);
  if (own.allocatorCall) return void own.allocatorCall.depth++;
  own.allocatorCall = { name, args, depth: 1 };
  // At once, since another thread may be given the block before this one is out of the allocator.
  if ((name === 'free' || name === 'realloc') && args[0] !== 0) noteFreed(thread, args[0], name);
}

function noteResult(thread: Thread, { name, args }: AllocatorCall, result: number): void {
  const { 0: first, 1: second, 2: third } = args;
  const old = name === 'realloc' && result === 0 && second !== 0 ? shadowOf(thread).blocks.at(first) : undefined;
  if (old) return noteAllocated(thread, old.address, old.size);
  if (name === 'posix_memalign')
    return result === 0 ? noteAllocated(thread, thread.process.unobservedMemory.readLong(first), third) : undefined;
  if (result === 0) return;
  if (name === 'malloc' || name === 'valloc') noteAllocated(thread, result, first);
  else if (name === 'pvalloc') noteAllocated(thread, result, pageCeiling(first));
  else if (name === 'calloc') noteAllocated(thread, result, first * second);
  else if (name === 'realloc' || name === 'memalign' || name === 'aligned_alloc') noteAllocated(thread, result, second);
  else if (name === 'malloc_usable_size') shadowOf(thread).poison(first, first + result, Poison.none);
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
