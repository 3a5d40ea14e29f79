import { PAGE_SIZE } from '../../common/abi';
import type { Machine } from '../../kernel/machine';
import type { Checkpoint } from '../../kernel/state/checkpoint';
import { compare, type Position } from '../run/position';
import type { SavedScreens } from './screens';

export interface Milestone {
  readonly position: Position;
  readonly checkpoint: Checkpoint;
  readonly screens: SavedScreens;
  /** Milliseconds that running to here from the start takes. */
  readonly effort: number;
  /** A guess at what it holds apart from guest pages. */
  readonly bytes: number;
}

const MAX_COUNT = 64;
const MAX_BYTES = 96 * 2 ** 20;

/** The checkpoints of a history, in order. They are dense around the present, and ever sparser away from it. */
export class Milestones {
  private list: Milestone[] = [];

  constructor(private readonly machine: Machine) {}

  /** What they keep alive that the running machine does not need. */
  get bytes(): number {
    const { hardware, kernel } = this.machine;
    const pages = Math.max(0, hardware.physical.framesInUse - kernel.pageAccount.used);
    return this.list.reduce((sum, { bytes }) => sum + bytes, pages * PAGE_SIZE);
  }

  private indexAt(position: Position): number {
    return this.list.findLastIndex((milestone) => compare(milestone.position, position) <= 0);
  }

  /** The latest that is not after `position`. The start always has one. */
  at(position: Position): Milestone {
    return this.list[Math.max(0, this.indexAt(position))];
  }

  add(milestone: Milestone): void {
    this.list.splice(this.indexAt(milestone.position) + 1, 0, milestone);
    while (this.list.length > 2 && (this.list.length > MAX_COUNT || this.bytes > MAX_BYTES)) this.dropOne(milestone);
  }

  dropAfter(position: Position): void {
    for (const { checkpoint } of this.list.splice(this.indexAt(position) + 1)) checkpoint.discard();
  }

  /** Drops the one whose loss leaves the smallest gap for its distance from the present. */
  private dropOne(present: Milestone): void {
    const losses = this.list.map((milestone, index, list) => {
      if (index === 0 || milestone === present) return Infinity;
      const gap = Math.abs((list.at(index + 1) ?? milestone).effort - list[index - 1].effort);
      return gap / (Math.abs(present.effort - milestone.effort) + 1);
    });
    this.list.splice(losses.indexOf(Math.min(...losses)), 1)[0].checkpoint.discard();
  }
}
