/** Operations whose result is exact, or is rounded once from an exact one. */

const scratch = new DataView(new ArrayBuffer(8));
const MIN_EXPONENT = -1074;

/** Its low half stays zero. */
const power = new DataView(new ArrayBuffer(8));

/** For `exponent` from -1022 to 1023. */
function powerOfTwo(exponent: number): number {
  power.setUint32(0, (exponent + 1023) << 20);
  return power.getFloat64(0);
}

/** The floor of the binary logarithm of a finite, nonzero number's magnitude. */
export function exponentOf(x: number): number {
  scratch.setFloat64(0, x);
  const field = (scratch.getUint32(0) >>> 20) & 0x7ff;
  return field ? field - 1023 : exponentOf(x * powerOfTwo(64)) - 64;
}

export function scale(x: number, exponent: number): number {
  if (exponent > 1023) return scale(x * powerOfTwo(1023), Math.min(exponent, 2200) - 1023);
  // A first step that stays clear of the subnormal range avoids rounding twice.
  if (exponent < -1022) return scale(x * powerOfTwo(-969), Math.max(exponent, -2200) + 969);
  return x * powerOfTwo(exponent);
}

/** A finite number as an integer and a power of two. */
export function decompose(x: number): [bigint, number] {
  const exponent = x === 0 ? 0 : exponentOf(x) - 52;
  return [BigInt(scale(x, -exponent)), exponent];
}

function roundToDouble(integer: bigint, exponent: number): number {
  if (integer < 0n) return -roundToDouble(-integer, exponent);
  const dropped = Math.max(integer.toString(2).length - 53, MIN_EXPONENT - exponent, 0);
  const kept = integer >> BigInt(dropped);
  const twiceRest = 2n * (integer - (kept << BigInt(dropped)));
  const roundsUp = twiceRest + (kept & 1n) > 1n << BigInt(dropped);
  return scale(Number(roundsUp ? kept + 1n : kept), exponent + dropped);
}

/** Two numbers as integer multiples of one power of two, which comes last. */
function aligned([a, aExponent]: [bigint, number], [b, bExponent]: [bigint, number]): [bigint, bigint, number] {
  const exponent = Math.min(aExponent, bExponent);
  return [a << BigInt(aExponent - exponent), b << BigInt(bExponent - exponent), exponent];
}

export function fusedMultiplyAdd(x: number, y: number, z: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || x === 0 || y === 0) return x * y + z;
  if (!Number.isFinite(z)) return z;
  const [[a, aExponent], [b, bExponent]] = [decompose(x), decompose(y)];
  const [product, addend, exponent] = aligned([a * b, aExponent + bExponent], decompose(z));
  return roundToDouble(product + addend, exponent);
}

export function roundToEven(x: number): number {
  const rounded = Math.round(x);
  return rounded - x === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

/** The low three bits of |x / y|, rounded towards zero. */
export function lowQuotientBits(x: number, y: number): number {
  if (!Number.isFinite(x) || !Number.isFinite(y) || y === 0) return 0;
  const [dividend, divisor] = aligned(decompose(Math.abs(x)), decompose(Math.abs(y)));
  return Number((dividend / divisor) & 7n);
}
