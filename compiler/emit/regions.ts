import { targetsOf } from '../ir/flow';
import type { Instruction } from '../ir/ir';

/** A loop, or the whole function: a run of instructions that WebAssembly can enter only at its start. */
export interface Region {
  readonly start: number;
  end: number;
  parent?: Region;
  /** The points directly inside that forward jumps go to. Each needs a block that ends there. */
  readonly stops: Set<number>;
  /** The points inside that are reached from outside, by way of a dispatch at the start. */
  readonly entries: Set<number>;
}

function newRegion(start: number, end: number): Region {
  return { start, end, stops: new Set(), entries: new Set() };
}

/** Turns arbitrary jumps into WebAssembly's nested loops and blocks. */
export class Regions {
  readonly root: Region;
  readonly loops = new Map<number, Region>();
  private readonly innermost: Region[];

  constructor(instructions: readonly Instruction[]) {
    this.root = newRegion(0, instructions.length);
    const jumps = instructions.flatMap((instruction, from) =>
      targetsOf(instruction).map(({ point }) => ({ from, to: point })),
    );
    for (const { from, to } of jumps) if (to <= from) this.loops.set(to, newRegion(to, from));
    const ordered = [...this.loops.values()].sort((a, b) => a.start - b.start);
    this.nest(ordered);
    this.innermost = new Array<Region>(instructions.length).fill(this.root);
    for (const loop of ordered) this.innermost.fill(loop, loop.start, loop.end + 1);
    for (const { from, to } of jumps) if (to > from) this.route(this.enclosing(from, to), to);
    for (const { start } of ordered) {
      this.root.entries.add(start);
      this.route(this.root, start);
    }
  }

  /** Stretches each loop over those that start inside it. */
  private nest(ordered: Region[]): void {
    const outermost: Region[] = [];
    for (const loop of ordered.toReversed()) {
      for (let inner = outermost.at(-1); inner && inner.start <= loop.end; inner = outermost.at(-1)) {
        loop.end = Math.max(loop.end, inner.end);
        inner.parent = loop;
        outermost.pop();
      }
      loop.parent = this.root;
      outermost.push(loop);
    }
  }

  /** The smallest region that holds both ends of a forward jump. */
  enclosing(from: number, to: number): Region {
    let region = this.innermost[from];
    while (to > region.end) region = region.parent!;
    return region;
  }

  /** Where to branch within `region` on the way to `point`: there, or to the start of the loop that hides it. */
  stepTowards(region: Region, point: number): number {
    let child = this.innermost[point];
    if (child === region) return point;
    while (child.parent !== region) child = child.parent!;
    return child.start;
  }

  private route(region: Region, point: number): void {
    const step = this.stepTowards(region, point);
    region.stops.add(step);
    if (step === point) return;
    const child = this.loops.get(step)!;
    child.entries.add(point);
    this.route(child, point);
  }
}
