/** Splits a double into two halves whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/**
 * A number of about 106 bits, kept as the unevaluated sum of two doubles. Working in these and rounding once gives
 * the nearest double almost always, as glibc does, and gives the same one in every JavaScript engine.
 */
export class Wide {
  // Fields that are only declared never hold `undefined`, which lets the engine keep them as plain doubles.
  declare readonly high: number;
  declare readonly low: number;

  constructor(high: number, low: number = 0) {
    this.high = high;
    this.low = low;
  }

  static sum(a: number, b: number): Wide {
    return new Wide(a + b, sumError(a, b));
  }

  static product(a: number, b: number): Wide {
    return new Wide(a * b, productError(a, b));
  }

  plus(other: Wide): Wide {
    return Wide.sum(this.high + other.high, sumError(this.high, other.high) + this.low + other.low);
  }

  minus(other: Wide): Wide {
    return Wide.sum(this.high - other.high, sumError(this.high, -other.high) + this.low - other.low);
  }

  add(value: number): Wide {
    return Wide.sum(this.high + value, sumError(this.high, value) + this.low);
  }

  negated(): Wide {
    return new Wide(-this.high, -this.low);
  }

  times(other: Wide): Wide {
    const rest = productError(this.high, other.high) + (this.high * other.low + this.low * other.high);
    return Wide.sum(this.high * other.high, rest);
  }

  multiply(value: number): Wide {
    return Wide.sum(this.high * value, productError(this.high, value) + this.low * value);
  }

  over(other: Wide): Wide {
    const guess = this.high / other.high;
    const rest = this.high - guess * other.high - productError(guess, other.high) + this.low - guess * other.low;
    return Wide.sum(guess, rest / other.high);
  }

  divide(value: number): Wide {
    return this.over(new Wide(value));
  }

  root(): Wide {
    const guess = Math.sqrt(this.high);
    return guess ? Wide.sum(guess, this.minus(Wide.product(guess, guess)).high / (2 * guess)) : ZERO;
  }
}

/** What rounding takes from `a + b`. */
export function sumError(a: number, b: number): number {
  const fromB = a + b - a;
  return a - (a + b - fromB) + (b - fromB);
}

/** What rounding takes from `a * b`. */
export function productError(a: number, b: number): number {
  const aTop = a * SPLITTER - (a * SPLITTER - a);
  const bTop = b * SPLITTER - (b * SPLITTER - b);
  return aTop * bTop - a * b + aTop * (b - bTop) + (a - aTop) * bTop + (a - aTop) * (b - bTop);
}

export const ZERO = new Wide(0);
export const ONE = new Wide(1);
export const PI = new Wide(Math.PI, 1.2246467991473532e-16);
export const LN2 = new Wide(Math.LN2, 2.3190468138462996e-17);

/** Adds terms until they no longer matter. `next` makes term `n` from the one before; `weight` scales it in the sum. */
export function series(first: Wide, next: (term: Wide, n: number) => Wide, weight?: (n: number) => Wide): Wide {
  let total = ZERO;
  for (let n = 0, term = first; Math.abs(term.high) > Math.abs(total.high) * 1e-34; term = next(term, ++n)) {
    total = total.plus(weight ? term.times(weight(n)) : term);
  }
  return total;
}

/** A table whose entries are worked out when first asked for. */
export function lazyTable<T>(size: number, entry: (index: number) => T): (index: number) => T {
  const entries = new Array<T | undefined>(size).fill(undefined);
  return (index) => (entries[index] ??= entry(index));
}
