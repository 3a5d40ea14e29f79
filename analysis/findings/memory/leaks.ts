import { message } from '../../../common/messages/message';
import type { Process } from '../../../kernel/process/process';
import { located } from '../finding';
import { report } from '../log';
import type { HeapBlock } from './blocks';
import { wordsAt, wordsOfLocals, wordsOutsideHeap } from './roots';
import { Shadows } from './shadow';

/** Marks the blocks that anything which looks like a pointer leads to. */
class Marker {
  readonly marked = new Set<HeapBlock>();

  constructor(
    private readonly process: Process,
    /** By rising address. */
    private readonly blocks: readonly HeapBlock[],
  ) {}

  private blockAt(address: number): HeapBlock | undefined {
    let [low, high] = [0, this.blocks.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.blocks[middle].address <= address) low = middle;
      else high = middle;
    }
    const block = this.blocks[low];
    return address >= block.address && address <= block.address + block.size ? block : undefined;
  }

  markFrom(roots: ArrayLike<number>[]): void {
    for (let words = roots.pop(); words; words = roots.pop()) {
      for (let index = 0; index + 1 < words.length; index += 2) {
        const block =
          words[index + 1] === 0 ? undefined : this.blockAt(words[index + 1] * 2 ** 32 + (words[index] >>> 0));
        if (!block || this.marked.has(block)) continue;
        this.marked.add(block);
        roots.push(wordsAt(this.process, block.address, block.size));
      }
    }
  }
}

/** A block that the program can still reach when it exits is left to `exit`, and is no leak. */
export function reportMemoryLeaks(process: Process): void {
  const blocks = process.kernel.subsystem(Shadows).ofProcess(process).blocks.values();
  const isSuspect = ({ isLibrarys, madeBy }: HeapBlock): boolean => !isLibrarys && madeBy === process.pid;
  if (!blocks.some(isSuspect)) return;
  const marker = new Marker(process, blocks);
  const others = blocks
    .filter((block) => !isSuspect(block))
    .map(({ address, size }) => wordsAt(process, address, size));
  marker.markFrom([...wordsOfLocals(process), ...wordsOutsideHeap(process), ...others]);
  const lostBySite = new Map<number, { count: number; bytes: number }>();
  for (const { madeAt, size } of blocks.filter((block) => isSuspect(block) && !marker.marked.has(block))) {
    const { count, bytes } = lostBySite.get(madeAt) ?? { count: 0, bytes: 0 };
    lostBySite.set(madeAt, { count: count + 1, bytes: bytes + size });
  }
  for (const [madeAt, { count, bytes }] of lostBySite) {
    report(process.kernel, {
      kind: 'memory-leak',
      message: message('finding.lostBlocks', { count, bytes: message('object.bytes', { count: bytes }) }),
      advice: message('advice.lostBlocks'),
      locations: [located(process.image.callSite(madeAt), message('place.allocated'))],
    });
  }
}
