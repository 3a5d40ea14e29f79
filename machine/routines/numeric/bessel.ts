import { wideLog } from './exponential';
import { wideSine } from './trigonometry';
import { LN2, ONE, PI, series, Wide, ZERO } from './wide';

const EULER_GAMMA = new Wide(0.5772156649015329, -4.942915152430645e-18);
/** From here on the asymptotic expansion is accurate, and the power series soon is not. */
const LARGE = 25;

/** Hankel's expansion of J, or of Y, which lags a quarter turn behind. */
function asymptotic(order: number, x: number, lag: number): Wide {
  let total = ZERO;
  for (let k = 0, term = ONE; k < 2 * LARGE && Math.abs(term.high) > 1e-24; k++) {
    const quarters = k - order - lag;
    total = total.plus(term.times(wideSine(x, quarters).plus(wideSine(x, quarters + 1))));
    term = term.multiply((4 * order * order - (2 * k + 1) ** 2) / 8 / x).divide(k + 1);
  }
  return total.over(PI.root()).divide(Math.sqrt(x));
}

function powerSeries(order: number, x: number, weight?: (n: number) => Wide): Wide {
  const ratio = Wide.product(x, -x / 4);
  let first = ONE;
  for (let n = 1; n <= order && first.high !== 0; n++) first = first.multiply(x / 2).divide(n);
  return series(first, (term, n) => term.times(ratio).divide(n * (n + order)), weight);
}

function harmonic(n: number): Wide {
  return n === 0 ? ZERO : harmonic(n - 1).plus(ONE.divide(n));
}

/** For orders 0 and 1. */
function secondKind(order: number, x: number): Wide {
  if (x >= LARGE) return asymptotic(order, x, 1);
  const logarithm = wideLog(x).minus(LN2).plus(EULER_GAMMA).multiply(2);
  const sum = powerSeries(order, x, (n) => logarithm.minus(harmonic(n)).minus(harmonic(n + order)));
  return (order ? sum.minus(new Wide(2).divide(x)) : sum).over(PI);
}

function recurUpwards(order: number, x: number, start: (order: number) => Wide): number {
  let [current, next] = [start(0), start(1)];
  for (let n = 1; n <= order && !Number.isNaN(current.high); n++) {
    const scaled = next.multiply(2 * n).divide(x);
    [current, next] = [next, scaled.minus(current)];
  }
  return Number.isNaN(current.high) ? -Infinity : current.high;
}

/** Past the order `x` the recurrence is stable only downwards, so it gives the ratios of neighbours. */
function firstKindOfHighOrder(order: number, x: number): number {
  const base = Math.floor(x);
  if (order > 2 * base + 1000) return 0;
  let product = ONE;
  for (let n = 2 * order + 50, ratio = ZERO; n > base; n--) {
    ratio = ONE.over(new Wide(2 * n).divide(x).minus(ratio));
    if (n <= order) product = product.times(ratio);
  }
  return product.multiply(besselJ(base, x)).high;
}

export function besselJ(order: number, x: number): number {
  if (order < 0 || x < 0) return besselJ(Math.abs(order), Math.abs(x)) * (order % 2 && order < 0 !== x < 0 ? -1 : 1);
  if (!Number.isFinite(x)) return 1 / x;
  if (x < LARGE) return powerSeries(order, x).high;
  return order > x ? firstKindOfHighOrder(order, x) : recurUpwards(order, x, (low) => asymptotic(low, x, 0));
}

export function besselY(order: number, x: number): number {
  if (order < 0) return besselY(-order, x) * (order % 2 ? -1 : 1);
  if (!(x > 0)) return x === 0 ? -Infinity : NaN;
  return x === Infinity ? 0 : recurUpwards(order, x, (low) => secondKind(low, x));
}
