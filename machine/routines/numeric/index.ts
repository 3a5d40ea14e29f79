import type { Routine, Routines } from '../../../kernel/cpu/routine';
import { besselJ, besselY } from './bessel';
import { exponentOf, fusedMultiplyAdd, lowQuotientBits, roundToEven, scale } from './exact';
import { exp, exp10, exp2, hypot, log, log2, pow } from './exponential';
import { erf, erfc, lgamma, tgamma } from './special';
import { acos, asin, atan, atan2, cos, sin, tan } from './trigonometry';
import { zoneTime } from './zones';

const { sqrt, cbrt, floor, ceil, trunc, sinh, cosh, tanh, asinh, acosh, atanh, expm1, log1p, log10 } = Math;

/** Functions of up to three doubles. The library's C code sets errno and the sign of a NaN. */
const FUNCTIONS: Record<string, (x: number, y: number, z: number) => number> = {
  ...{ sqrt, cbrt, hypot, exp, exp2, exp10, expm1, pow, log, log2, log10, log1p },
  ...{ sin, cos, tan, asin, acos, atan, atan2, sinh, cosh, tanh, asinh, acosh, atanh },
  ...{ erf, erfc, lgamma, tgamma, floor, ceil, trunc, scale },
  low_quotient_bits: lowQuotientBits,
  jn: besselJ,
  yn: besselY,
  logb: exponentOf,
  roundeven: roundToEven,
  fma: fusedMultiplyAdd,
  fmod: (x, y) => x % y,
};

function routineFor(compute: (x: number, y: number, z: number) => number): Routine['run'] {
  return (call) => call.returnDouble(compute(call.double(0), call.double(1), call.double(2)));
}

export const NUMERIC_ROUTINES: Routines = {
  ...Object.fromEntries(Object.entries(FUNCTIONS).map(([name, compute]) => [name, routineFor(compute)])),
  /** Fills a `struct local_rule`, and returns whether the zone exists. */
  zone_time(call) {
    const time = zoneTime(call.memory.readString(call.long(0), 64), call.long(1));
    if (!time) return 0;
    call.memory.writeInt(call.long(2), time.offset);
    call.memory.writeInt(call.long(2) + 4, Number(time.isSummer));
    call.memory.writeString(call.long(2) + 8, time.abbreviation);
    return 1;
  },
};
