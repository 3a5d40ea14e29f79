import { decompose, exponentOf, scale } from './exact';
import { lazyTable, ONE, PI, productError, series, sumError, Wide } from './wide';

const STEPS = 256;
const HALF_PI = PI.divide(2);
/** What `HALF_PI` lacks. */
const HALF_PI_REST = -1.4973849048591698e-33;
/** Below this, the sine, the tangent and their inverses round to the argument itself. */
const TINY = 1e-9;
/** Enough bits of π to reduce the largest double. */
const PI_BITS = 1300n;

function arccotangent(x: bigint): bigint {
  let total = 0n;
  for (let n = 1n, power = (1n << PI_BITS) / x; power !== 0n; n += 2n, power /= -x * x) total += power / n;
  return total;
}

/** Machin's formula. */
const longHalfPi = lazyTable(1, () => 8n * arccotangent(5n) - 2n * arccotangent(239n));

/** Splits a huge `x` into whole quarter turns and an angle of at most an eighth of a turn. */
function reduceExactly(x: number): [number, Wide] {
  const [integer, exponent] = decompose(x);
  const scaled = integer << (PI_BITS + BigInt(exponent));
  const turns = (scaled + longHalfPi(0) / 2n) / longHalfPi(0);
  const rest = (scaled - turns * longHalfPi(0)) >> (PI_BITS - 200n);
  const high = Number(rest);
  return [Number(turns & 3n), new Wide(scale(high, -200), scale(Number(rest - BigInt(high)), -200))];
}

function taylor(x: number, firstPower: number): Wide {
  const nextTerm = (term: Wide, n: number): Wide =>
    term.multiply(-x * x).divide((2 * n + firstPower) * (2 * n + firstPower - 1));
  return series(firstPower ? new Wide(x) : ONE, nextTerm);
}

const sineOfStep = lazyTable(2 * STEPS, (index) => taylor(index / STEPS - 1, 1));
const cosineOfStep = lazyTable(2 * STEPS, (index) => taylor(index / STEPS - 1, 0));

/** The sine of some quarter turns plus a small angle, which is `high + low`. It starts from the nearest step. */
function sineNear(quarters: number, high: number, low: number): Wide {
  const steps = Math.floor(high * STEPS + 0.5);
  const rest = high - steps / STEPS;
  const square = rest * rest;
  const sineTail = low + rest * square * (-1 / 6 + square * (1 / 120 - square / 5040));
  const cosineTail = square * (-1 / 2 + square * (1 / 24 - square / 720)) - rest * low;
  const isOdd = quarters & 1;
  const value = isOdd ? cosineOfStep(STEPS + steps) : sineOfStep(STEPS + steps);
  const slope = isOdd ? sineOfStep(STEPS - steps) : cosineOfStep(STEPS + steps);
  const rise = slope.high * rest;
  const errors = sumError(value.high, rise) + productError(slope.high, rest) + value.low + slope.low * rest;
  const sign = 1 - (quarters & 2);
  return Wide.sum(sign * (value.high + rise), sign * (errors + value.high * cosineTail + slope.high * sineTail));
}

/** The sine of `x` plus some quarter turns, for a finite `x`. */
export function wideSine(x: number, quarters = 0): Wide {
  if (x < 0) return wideSine(-x, 2 - quarters);
  if (x > 1e9) {
    const [turns, { high, low }] = reduceExactly(x);
    return sineNear(turns + quarters, high, low);
  }
  const turns = Math.floor(x / HALF_PI.high + 0.5);
  const rough = x - turns * HALF_PI.high - productError(turns, HALF_PI.high);
  const shift = -turns * HALF_PI.low;
  const low = sumError(rough, shift) - productError(turns, HALF_PI.low) - turns * HALF_PI_REST;
  return sineNear(turns + quarters, rough + shift, low);
}

const isOrdinary = (x: number): boolean => Math.abs(x) > TINY && Math.abs(x) < Infinity;

export const sin = (x: number): number => (isOrdinary(x) ? wideSine(x).high : Math.sin(x));
export const cos = (x: number): number => (isOrdinary(x) ? wideSine(x, 1).high : Math.cos(x));
export const tan = (x: number): number => (isOrdinary(x) ? wideSine(x).over(wideSine(x, 1)).high : Math.tan(x));

/** Turns the point back by a first guess at its angle; the angle that remains corrects the guess. */
function angleOf(y: Wide, x: Wide): number {
  const guess = Math.atan2(y.high, x.high);
  const sine = wideSine(guess);
  const cosine = wideSine(guess, 1);
  return guess + y.times(cosine).minus(x.times(sine)).high / (x.high * cosine.high + y.high * sine.high);
}

export function atan2(y: number, x: number): number {
  const ratio = Math.abs(y / x);
  if (!(ratio > 1e-100 && ratio < 1e100)) return Math.atan2(y, x);
  return angleOf(new Wide(scale(y, -exponentOf(x))), new Wide(scale(x, -exponentOf(x))));
}

const otherLeg = (x: number): Wide => ONE.minus(Wide.product(x, x)).root();

export const atan = (x: number): number => atan2(x, 1);
export const asin = (x: number): number =>
  isOrdinary(x) && Math.abs(x) < 1 ? angleOf(new Wide(x), otherLeg(x)) : Math.asin(x);
export const acos = (x: number): number => (Math.abs(x) < 1 ? angleOf(otherLeg(x), new Wide(x)) : Math.acos(x));
