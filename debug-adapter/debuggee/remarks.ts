/**
 * Sysglass's own words on the terminals, each at its position in history and at its place in the programs' text.
 *
 * They are not in checkpoints, as that text is: a log point or a report is not made again when history is searched.
 */
import { ByteQueue, remarkText } from '../../common';
import { afterEvent, compare, type History, type Position } from '../../machine';

const MAX_REMARKS = 10_000;
const NEWLINE = 0x0a;

export interface Remark {
  readonly terminal: number;
  readonly words: string;
  /** The message of the log point that made it, as the user wrote it. */
  readonly logMessage?: string;
}

interface Placed extends Remark {
  readonly position: Position;
  /** How many bytes the programs had sent to the terminal by then. */
  readonly offset: number;
  readonly bytes: Uint8Array;
}

export class Remarks {
  /** In the order of history. */
  private list: Placed[] = [];
  /** How many of them lie before the position that the client is shown. */
  private shownCount = 0;

  constructor(
    private readonly history: History,
    private readonly show: (terminal: number, bytes: Uint8Array) => void,
  ) {}

  /** In the middle of a stretch, history still has the position at which that began. */
  private get here(): Position {
    const { position, machine } = this.history;
    const { moment } = machine.kernel.clock;
    return moment > position.moment ? afterEvent(moment) : position;
  }

  private isPassed({ position, terminal, offset }: Placed): boolean {
    return compare(position, this.here) <= 0 && offset <= this.history.screens.textOf(terminal).total;
  }

  /** Shows those that a replay has passed. */
  catchUp(): void {
    const { list } = this;
    while (this.shownCount < list.length && this.isPassed(list[this.shownCount])) {
      const { terminal, bytes } = list[this.shownCount++];
      this.show(terminal, bytes);
    }
  }

  private shownAtThisMoment(terminal: number): Placed[] {
    const { list, shownCount, here } = this;
    let first = shownCount;
    while (first > 0 && list[first - 1].position.moment === here.moment) first--;
    return list.slice(first, shownCount).filter((each) => each.terminal === terminal);
  }

  /** What is said again at the same moment is shown once. */
  add(remark: Remark): void {
    const { terminal, words } = remark;
    this.catchUp();
    if (this.shownAtThisMoment(terminal).some((each) => each.words === words)) return;
    const { total, tail } = this.history.screens.textOf(terminal);
    const previous = this.list.findLast((each, index) => index < this.shownCount && each.terminal === terminal);
    const isAtLineStart = total === 0 || tail.at(-1) === NEWLINE || previous?.offset === total;
    const bytes = new TextEncoder().encode(remarkText(words, isAtLineStart));
    this.list.splice(this.shownCount, 0, { ...remark, position: this.here, offset: total, bytes });
    this.catchUp();
    if (this.shownCount > 2 * MAX_REMARKS) this.shownCount -= this.list.splice(0, MAX_REMARKS).length;
  }

  /** Follows a journey through history, and returns the terminals that have other remarks for it. */
  arrive(): Set<number> {
    const { list, shownCount: before } = this;
    while (this.shownCount > 0 && !this.isPassed(list[this.shownCount - 1])) this.shownCount--;
    while (this.shownCount < list.length && this.isPassed(list[this.shownCount])) this.shownCount++;
    const crossed = list.slice(Math.min(before, this.shownCount), Math.max(before, this.shownCount));
    return new Set(crossed.map(({ terminal }) => terminal));
  }

  forgetAhead(isOutdated: (remark: Remark) => boolean = () => true): void {
    this.catchUp();
    this.list = this.list.filter((remark, index) => index < this.shownCount || !isOutdated(remark));
  }

  /** The latest text of a terminal, with the remarks in their places. */
  screenOf(terminal: number): Uint8Array {
    const { total, tail } = this.history.screens.textOf(terminal);
    const start = total - tail.length;
    const screen = new ByteQueue();
    let copied = 0;
    for (const remark of this.list.slice(0, this.shownCount)) {
      if (remark.terminal !== terminal || remark.offset < start) continue;
      screen.push(tail.subarray(copied, remark.offset - start));
      screen.push(remark.bytes);
      copied = remark.offset - start;
    }
    screen.push(tail.subarray(copied));
    return screen.peek();
  }
}
