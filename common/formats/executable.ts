import type { FunctionTrait } from './function-traits';
import type { FunctionInfo, UnitInfo } from './object-file';

export interface Segment {
  readonly address: number;
  readonly size: number;
  /** May be shorter than `size`; the rest is zero. */
  readonly bytes: Uint8Array;
  readonly access: 'execute' | 'read' | 'write';
}

export interface LinkedFunction {
  readonly info: FunctionInfo;
  /** Its place in `Executable.functions`. */
  readonly index: number;
  /** The program-wide number of its point 0. Zero is no function's, so it can mean "nowhere". */
  readonly firstPoint: number;
}

export interface PlacedObject {
  readonly name: string;
  readonly address: number;
  readonly size: number;
  readonly isSystem: boolean;
}

export interface Executable {
  /** Every function's fast body is in the module's table at its index, and its careful body `tableSpan` further on. */
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly tableSpan: number;
  /** The same for the same program, wherever it is built. */
  readonly digest: string;
  /** A checked build reports every memory access to the machine. */
  readonly checked: boolean;
  readonly functions: readonly LinkedFunction[];
  /** In the order of the indexes that the `host` import is given. They follow `functions` in the table. */
  readonly hostFunctions: readonly string[];
  readonly entry: number;
  readonly pointCount: number;
  readonly segments: readonly Segment[];
  /** What each thread's block of thread-local variables starts as. */
  readonly threadImage: Uint8Array;
  /** Where each symbol is. For a thread-local one, its offset in the block. */
  readonly addresses: ReadonlyMap<string, number>;
  /** The traits of the library's functions, under the names by which the user's code calls them. */
  readonly calleeTraits: ReadonlyMap<string, readonly FunctionTrait[]>;
  /** Objects with static storage, by rising address. */
  readonly objects: readonly PlacedObject[];
  readonly units: readonly UnitInfo[];
}

export interface CodePosition {
  readonly function: LinkedFunction;
  /** Counted within the function. */
  readonly point: number;
  readonly line: number;
}

/** Looks up a program-wide point number. */
export function positionOf({ functions }: Executable, programPoint: number): CodePosition | undefined {
  let [low, high] = [0, functions.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (functions[middle].firstPoint <= programPoint) low = middle;
    else high = middle;
  }
  const point = programPoint - functions[low].firstPoint;
  return point < 0 ? undefined : { function: functions[low], point, line: functions[low].info.lines[point] };
}

/** The point whose entry in the cost table decides whether the fast body may run `point`. */
export function gateBefore(gates: readonly number[], point: number): number {
  let [low, high] = [0, gates.length];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (gates[middle] <= point) low = middle;
    else high = middle;
  }
  return gates[low] ?? 0;
}
