import { PAGE_SIZE } from '../../../common/abi';
import { Protection } from '../../../common/constants/memory';
import { sizeOf } from '../../../common/types/ctype';
import { framesOf, type Frame } from '../../../kernel/cpu/frame';
import { MemoryFault } from '../../../kernel/errors';
import type { Process } from '../../../kernel/process/process';
import { Shadows } from './shadow';

/** The 32-bit words of a range that starts on a word. Memory that is not there has none. */
export function wordsAt({ unobservedMemory }: Process, address: number, size: number): Int32Array {
  try {
    return new Int32Array(unobservedMemory.read(address, size - (size % 4)).buffer);
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    return new Int32Array();
  }
}

/** What the variables that are in scope in a frame hold. A library function's are not known, so all its registers count. */
export function wordsOfFrame(process: Process, frame: Frame): ArrayLike<number>[] {
  const { info } = frame.code;
  if (info.isSystem) return [frame.words];
  return info.locals
    .filter(({ from, to }) => frame.point >= from && frame.point <= to)
    .map(({ location, type }) => {
      if (location.kind === 'register') return frame.words.slice(2 * location.register, 2 * location.register + 2);
      if (location.kind === 'dynamic')
        return wordsAt(process, frame.long(location.register), frame.long(location.sizeRegister));
      return location.kind === 'frame' ? wordsAt(process, frame.base + location.offset, sizeOf(type)) : [];
    });
}

/** The user's own variables: those of every frame, and those that `main` had when it returned. */
export function wordsOfLocals(process: Process): ArrayLike<number>[] {
  const frames = process.threads.flatMap(({ stack }) => [...framesOf(stack)]);
  return [
    ...process.kernel.subsystem(Shadows).ofProcess(process).lastWordsOfMain,
    ...frames.flatMap((frame) => wordsOfFrame(process, frame)),
  ];
}

/** All writable memory that has been touched, but for the heap and what the main stack has left behind. */
export function wordsOutsideHeap(process: Process): Int32Array[] {
  const { space, threads, image } = process;
  const { blocks } = process.kernel.subsystem(Shadows).ofProcess(process);
  const large = blocks.values().filter(({ address }) => space.find(address)?.label !== '[heap]');
  const isRoot = (address: number): boolean => {
    const mapping = space.find(address);
    if (
      !mapping ||
      !(mapping.protection & Protection.PROT_WRITE) ||
      mapping.label === '[heap]' ||
      mapping.label === '[stack]'
    )
      return false;
    return !large.some((block) => address + PAGE_SIZE > block.address && address < block.address + block.size);
  };
  const shared = space.mappings.filter((mapping) => mapping.shared && mapping.end - mapping.start <= 1 << 20);
  return [
    ...[...space.pages.indexes()]
      .map((page) => page * PAGE_SIZE)
      .filter(isRoot)
      .map((address) => wordsAt(process, address, PAGE_SIZE)),
    ...shared.map(({ start, end }) => wordsAt(process, start, end - start)),
    ...threads.map(({ threadPointer }) => wordsAt(process, threadPointer, image.executable.threadImage.length)),
  ];
}
