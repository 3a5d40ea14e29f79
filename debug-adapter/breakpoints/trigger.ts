import { errors, RequestError } from '../errors';
import { evaluateText, isTrue } from '../inspect/evaluate';
import { formatValue } from '../inspect/format';
import type { FrameScope } from '../inspect/scope';

export interface TriggerSettings {
  readonly condition?: string;
  readonly hitCondition?: string;
  readonly logMessage?: string;
}

const HIT_TESTS: Record<string, (hits: number, count: number) => boolean> = {
  '': (hits, count) => hits === count,
  '=': (hits, count) => hits === count,
  '==': (hits, count) => hits === count,
  '>': (hits, count) => hits > count,
  '>=': (hits, count) => hits >= count,
  '<': (hits, count) => hits < count,
  '<=': (hits, count) => hits <= count,
  '%': (hits, count) => hits % count === 0,
};

/** What every kind of breakpoint has: a condition, a hit count and a log message. */
export class Trigger {
  /** Why its settings make no sense. It then never fires. */
  readonly problem?: string;
  isCountedFromStart = false;
  private readonly hitTest?: (hits: number) => boolean;
  /** The moments of its hits, in order. A count would be wrong after going back. */
  private hits: number[] = [];

  constructor(
    readonly id: number,
    readonly settings: TriggerSettings,
  ) {
    if (!settings.hitCondition?.trim()) return;
    const [, operator, count] = /^\s*(==?|[<>]=?|%|)\s*(\d+)\s*$/.exec(settings.hitCondition) ?? [];
    if (count) this.hitTest = (hits) => HIT_TESTS[operator](hits, Number(count));
    else
      this.problem = errors.badArgument('hit count', 'a number, after one of ==, >, >=, <, <= and % or none').message;
  }

  /** Going back to one of its hits needs those before it to be counted first. */
  get needsCounting(): boolean {
    return this.hitTest !== undefined && !this.isCountedFromStart;
  }

  forgetAfter(moment: number): void {
    this.hits = this.hits.filter((hit) => hit <= moment);
  }

  private count(moment: number): number {
    let [low, high] = [0, this.hits.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.hits[middle] < moment) low = middle + 1;
      else high = middle;
    }
    if (this.hits[low] !== moment) this.hits.splice(low, 0, moment);
    return low + 1;
  }

  private message(scope: FrameScope): string {
    return this.settings.logMessage!.replace(/\{([^{}]+)\}/g, (_, text: string) => {
      try {
        return formatValue(evaluateText(text, scope), { isBrief: true });
      } catch (error) {
        if (error instanceof RequestError) return `<${error.message}>`;
        throw error;
      }
    });
  }

  /** Whether a hit stops the machine. A condition that cannot be evaluated does, and says why. */
  fires(scopeOf: () => FrameScope, moment: number, say: (message: string) => void): boolean {
    const { condition, logMessage } = this.settings;
    if (this.problem) return false;
    try {
      if (condition?.trim() && !isTrue(evaluateText(condition, scopeOf()))) return false;
    } catch (error) {
      if (!(error instanceof RequestError)) throw error;
      say(`The breakpoint's condition "${condition}" failed: ${error.message}`);
      return true;
    }
    if (this.hitTest && !this.hitTest(this.count(moment))) return false;
    if (logMessage) say(this.message(scopeOf()));
    return !logMessage;
  }
}
