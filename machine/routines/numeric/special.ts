/** The error and gamma functions. */
import { wideExp, wideLog } from './exponential';
import { wideSine } from './trigonometry';
import { ONE, PI, series, Wide } from './wide';

const ROOT_OF_PI = PI.root();
/** Where the continued fraction for erfc takes over from the series for erf. */
const FRACTION_START = 2.5;
const FRACTION_DEPTH = 120;
const STIRLING_START = 20;
/** Each Bernoulli number B(2n) over 2n (2n - 1). */
const STIRLING_TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];

function erfBySeries(x: number): Wide {
  const square = Wide.product(x, x).negated();
  const nextTerm = (term: Wide, n: number): Wide => term.times(square).divide(n);
  return series(new Wide(2 * x), nextTerm, (n) => ONE.divide(2 * n + 1)).over(ROOT_OF_PI);
}

export function erfc(x: number): number {
  if (Number.isNaN(x)) return x;
  if (Math.abs(x) < FRACTION_START) return ONE.minus(erfBySeries(x)).high;
  if (x < 0) return 2 - erfc(-x);
  if (x > 30) return 0;
  let fraction = new Wide(x);
  for (let n = FRACTION_DEPTH; n > 0; n--) fraction = new Wide(n / 2).over(fraction).add(x);
  return wideExp(Wide.product(x, -x), ONE.over(fraction.times(ROOT_OF_PI)));
}

export function erf(x: number): number {
  if (x === 0) return x;
  return Math.abs(x) < FRACTION_START ? erfBySeries(x).high : Math.sign(x) * (1 - erfc(Math.abs(x)));
}

function logOf(x: Wide): Wide {
  return wideLog(Math.abs(x.high)).add(x.low / x.high);
}

/** The logarithm of |Γ(x)|, away from the poles. */
function wideLogGamma(x: Wide): Wide {
  if (x.high < 0) {
    const angle = PI.multiply(x.high - Math.round(x.high));
    const sine = wideSine(angle.high).add(angle.low * Math.cos(angle.high));
    return logOf(PI)
      .minus(logOf(sine))
      .minus(wideLogGamma(ONE.minus(x)));
  }
  let product = ONE;
  let z = x;
  for (; z.high < STIRLING_START; z = z.add(1)) product = product.times(z);
  const tail = STIRLING_TERMS.slice(1).reduceRight((sum, term) => (sum + term) / (z.high * z.high), 0) / z.high;
  const leading = z.add(-0.5).times(logOf(z)).minus(z);
  const rest = logOf(PI.multiply(2)).divide(2).minus(logOf(product));
  return leading.plus(rest).plus(ONE.over(z.multiply(12)).add(tail));
}

export function lgamma(x: number): number {
  if (!Number.isFinite(x)) return Math.abs(x);
  if (x <= 0 && Number.isInteger(x)) return Infinity;
  if (x === 1 || x === 2) return 0;
  return x > 1e290 ? x * (Math.log(x) - 1) : wideLogGamma(new Wide(x)).high;
}

export function tgamma(x: number): number {
  if (x === 0) return 1 / x;
  if (x > 172) return Infinity;
  if (!Number.isFinite(x) || (x < 0 && Number.isInteger(x))) return NaN;
  return wideExp(wideLogGamma(new Wide(x))) * (x < 0 && Math.floor(x) % 2 ? -1 : 1);
}
