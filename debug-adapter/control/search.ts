import { afterEvent, atTick, compare, START, type Position } from '../../machine';
import type { Arming, Hit } from '../breakpoints/traps';
import type { Debuggee } from '../debuggee';
import type { Motion } from './halt';

export interface Found extends Hit {
  readonly position: Position;
}

/** The search starts this many ticks back, and reaches further each time that it finds nothing. */
const FIRST_SPAN = 1024;
const GROWTH = 8;
/** With more hits than this, it is quicker to start again nearer to the end. */
const MAX_HITS = 2 * FIRST_SPAN;
/** A place that took longer than this to reach is saved, because a search comes back to it. */
const WORTH_SAVING = 1;

/** Goes to a position without stopping on the way. */
export function* travel({ traps, history }: Debuggee, target: Position): Motion<void> {
  traps.disarm();
  yield* history.travel(target);
}

/** Replays from the present position up to `end`, and hands over each hit until `wantsMore` says no. */
export function* scan(
  { traps, history }: Debuggee,
  arming: Arming,
  end: Position,
  wantsMore: (found: Found) => boolean,
): Motion<void> {
  history.machine.reportedBreakpoint = -1;
  traps.arm({ ...arming, isSearch: true });
  try {
    do {
      traps.refresh();
      const hit = traps.check(history.advance(end));
      if (hit && !wantsMore({ ...hit, position: history.position })) return;
      yield;
    } while (compare(history.position, end) < 0);
  } finally {
    traps.disarm();
  }
}

/** A tick at the same moment is the place that one is at already, whatever input came between. */
function isBefore(position: Position, origin: Position): boolean {
  return position.moment < origin.moment || (position.moment === origin.moment && !position.settled && origin.settled);
}

/** The last hit before `origin`, and not before the moment `floor`. The machine is left anywhere. */
export function* findLast(debuggee: Debuggee, arming: Arming, origin: Position, floor = 0): Motion<Found | undefined> {
  const { history } = debuggee;
  let end = origin;
  for (let span = FIRST_SPAN; ;) {
    const saved = history.milestones.at(afterEvent(end.moment - 1)).position;
    const reach = end.moment - span > floor ? atTick(end.moment - span) : afterEvent(floor);
    const start = compare(saved, reach) > 0 ? saved : reach;
    yield* travel(debuggee, start);
    history.saveIfBeyond(WORTH_SAVING);
    const from = history.position;
    let last: Found | undefined;
    let hits = 0;
    if (compare(from, end) < 0) {
      yield* scan(debuggee, arming, end, (found) => {
        if (isBefore(found.position, origin)) last = found;
        return ++hits < MAX_HITS || span <= FIRST_SPAN;
      });
    }
    if (compare(history.position, end) < 0)
      span = Math.max(FIRST_SPAN, Math.floor((end.moment - history.position.moment) / 2));
    else if (last || start.moment <= floor) return last;
    else {
      if (compare(from, end) < 0) end = from;
      if (start === reach) span *= GROWTH;
    }
  }
}

/** The first hit from `start` on, and not after `end`. The machine is left there. */
export function* findFirst(
  debuggee: Debuggee,
  arming: Arming,
  end: Position,
  start = START,
): Motion<Found | undefined> {
  let first: Found | undefined;
  yield* travel(debuggee, start);
  yield* scan(debuggee, arming, end, (found) => {
    first = found;
    return false;
  });
  return first;
}
