/** A place in history at which the machine can be stopped. */
export interface Position {
  readonly moment: number;
  /** How many inputs have come so far. Several can come at one moment. */
  readonly inputs: number;
  /** False right after an event or an input. True once the machine has gone on to a tick, or found nothing to run. */
  readonly settled: boolean;
}

export const START: Position = { moment: 0, inputs: 0, settled: false };

/** Negative if `a` comes first. */
export function compare(a: Position, b: Position): number {
  return a.moment - b.moment || a.inputs - b.inputs || Number(a.settled) - Number(b.settled);
}

export function earlier(a: Position | undefined, b: Position | undefined): Position | undefined {
  return !a || (b && compare(b, a) < 0) ? b : a;
}

/** Right after the event that gave the machine this moment. */
export function afterEvent(moment: number): Position {
  return { moment, inputs: 0, settled: false };
}

/** Leads to the first tick at or after this moment. */
export function atTick(moment: number): Position {
  return { moment, inputs: 0, settled: true };
}
