import { exponentOf, scale } from './exact';
import { lazyTable, LN2, ONE, productError, series, sumError, Wide } from './wide';

/** Arguments are reduced to within half a step of a table's entry. */
const STEPS = 256;
const LN2_STEP = LN2.divide(STEPS);
/** Beyond this, e^x is outside the range of doubles. */
const EXP_LIMIT = 800;

const rootOfTwo = lazyTable(STEPS, (index) => {
  const x = LN2_STEP.multiply(index);
  return series(ONE, (term, n) => term.times(x).divide(n));
});

/** log(x) is 2 atanh((x - 1) / (x + 1)). */
const logOfStep = lazyTable(2 * STEPS, (index) => {
  const z = new Wide(index - STEPS).divide(index + STEPS);
  const square = z.times(z);
  const nextTerm = (term: Wide, n: number): Wide => term.times(square).times(new Wide(2 * n - 1).divide(2 * n + 1));
  return series(z.multiply(2), nextTerm);
});

/** `factor` times e^x. The factor lets a result be in range although e^x is not. */
export function wideExp(x: Wide, factor: Wide = ONE): number {
  if (!(Math.abs(x.high) < EXP_LIMIT)) return Math.exp(x.high) * factor.high;
  const steps = Math.floor(x.high / LN2_STEP.high + 0.5);
  const r = x.high - steps * LN2_STEP.high;
  const low = x.low - productError(steps, LN2_STEP.high) - steps * LN2_STEP.low;
  const tail = r * r * (1 / 2 + r * (1 / 6 + r * (1 / 24 + r * (1 / 120 + r / 720))));
  const value = Wide.sum(1 + r, sumError(1, r) + tail + low * (1 + r + tail));
  const root = rootOfTwo(steps & (STEPS - 1));
  return scale(value.times(factor === ONE ? root : root.times(factor)).high, Math.floor(steps / STEPS));
}

/** For a positive, finite `x`. */
export function wideLog(x: number): Wide {
  let exponent = exponentOf(x);
  if (scale(x, -exponent) >= 1.5) exponent++;
  const mantissa = scale(x, -exponent);
  const index = Math.floor(mantissa * STEPS + 0.5);
  const z = new Wide(2 * (mantissa - index / STEPS)).over(Wide.sum(mantissa, index / STEPS));
  const square = z.high * z.high;
  const tail = z.low + z.high * square * (1 / 12 + square * (1 / 80 + square / 448));
  const { high, low } = logOfStep(index);
  const whole = exponent * LN2.high;
  const errors = productError(exponent, LN2.high) + sumError(whole, high) + sumError(whole + high, z.high);
  return Wide.sum(whole + high + z.high, errors + exponent * LN2.low + low + tail);
}

const isOrdinary = (x: number): boolean => x > 0 && x < Infinity;

export const exp = (x: number): number => wideExp(new Wide(x));
export const exp2 = (x: number): number => pow(2, x);
export const exp10 = (x: number): number => pow(10, x);
export const log = (x: number): number => (isOrdinary(x) ? wideLog(x).high : Math.log(x));
export const log2 = (x: number): number => (isOrdinary(x) ? wideLog(x).over(LN2).high : Math.log(x));

export function pow(x: number, y: number): number {
  if (y === 2) return x * x;
  // Here C differs from JavaScript.
  if (x === 1 || (x === -1 && Math.abs(y) === Infinity)) return 1;
  if (!isOrdinary(Math.abs(x)) || !(Math.abs(y) < 1e30)) return x ** y;
  if (x < 0) return Number.isInteger(y) ? pow(-x, y) * (y % 2 ? -1 : 1) : NaN;
  return wideExp(wideLog(x).multiply(y));
}

export function hypot(x: number, y: number): number {
  const larger = Math.max(Math.abs(x), Math.abs(y));
  if (!isOrdinary(larger)) return Math.hypot(x, y);
  const exponent = exponentOf(larger);
  const [a, b] = [scale(x, -exponent), scale(y, -exponent)];
  return scale(Wide.product(a, a).plus(Wide.product(b, b)).root().high, exponent);
}
