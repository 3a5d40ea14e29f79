import { Control } from '../../common/abi';
import { gateBefore, positionOf } from '../../common/formats/executable';
import type { PhysicalMemory } from '../memory/physical';
import type { Image } from './image';

/** No budget is as large as this. */
export const BREAKPOINT_COST = 2 ** 30;
const FIRST = Control.costs / 4;

/** Keeps the table of tick costs in step with the running image's breakpoints. So a breakpoint costs nothing until it is hit. */
export class CostTable {
  private readonly breakpoints = new Map<Image, readonly number[]>();
  private shown?: Image;
  private initialized = 0;
  private stopsEverywhere = false;

  constructor(private readonly physical: PhysicalMemory) {}

  /** `points` are program-wide numbers of ticks. */
  setBreakpoints(image: Image, points: readonly number[]): void {
    this.show(undefined);
    const { executable } = image;
    const gates = new Set<number>();
    for (const each of points) {
      const { function: code, point } = positionOf(executable, each) ?? {};
      if (code) gates.add(code.firstPoint + gateBefore(code.info.gates, point!));
    }
    this.breakpoints.set(image, [...points, ...gates]);
  }

  /** Makes the running thread stop at its next tick. It holds until `stopOnlyAtBreakpoints`. */
  stopAtNextTick(): void {
    this.physical.words.fill(BREAKPOINT_COST, FIRST, FIRST + this.initialized);
    this.stopsEverywhere = true;
  }

  isBreakpoint(point: number): boolean {
    return this.physical.words[FIRST + point] === BREAKPOINT_COST;
  }

  stopOnlyAtBreakpoints(): void {
    if (!this.stopsEverywhere) return;
    this.stopsEverywhere = false;
    this.initialized = 0;
    this.shown = undefined;
  }

  show(image: Image | undefined): void {
    if (image === this.shown || this.stopsEverywhere) return;
    const { words } = this.physical;
    const needed = Math.max(this.initialized, image?.executable.pointCount ?? 0);
    words.fill(1, FIRST + this.initialized, FIRST + needed);
    for (const point of (this.shown && this.breakpoints.get(this.shown)) ?? []) words[FIRST + point] = 1;
    for (const point of (image && this.breakpoints.get(image)) ?? []) words[FIRST + point] = BREAKPOINT_COST;
    this.initialized = needed;
    this.shown = image;
  }
}
