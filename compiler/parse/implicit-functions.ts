import type { CType } from '../../common/types/ctype';
import { isBuiltin, type Dialect } from '../options';
import type { Token } from '../source/lexer';
import * as types from '../types/ctype';
import { newVariable, type Variable } from './ast';
import type { Parser } from './parser';

const TYPE_BY_LETTER: Record<string, CType> = {
  v: types.VOID,
  i: types.INT,
  u: types.UINT,
  l: types.LONG,
  z: types.ULONG,
  d: types.DOUBLE,
  f: types.FLOAT,
  p: types.VOID_POINTER,
};

/**
 * gcc gives these their true type even when no header declares them. The first letter is the result; `s` is a string,
 * and a dot is `...`.
 */
const KNOWN_SIGNATURES: Record<string, string> = {
  pz: 'malloc',
  pzz: 'calloc aligned_alloc',
  ppz: 'realloc',
  vp: 'free',
  vi: 'exit _exit _Exit',
  v: 'abort',
  pppz: 'memcpy memmove mempcpy',
  ppiz: 'memset memchr',
  ippz: 'memcmp strncmp strncasecmp bcmp',
  vpz: 'bzero',
  zp: 'strlen',
  zpz: 'strnlen',
  zpp: 'strspn strcspn',
  sp: 'strdup',
  spz: 'strndup',
  spi: 'strchr strrchr index rindex',
  spp: 'strcpy strcat stpcpy strstr strpbrk',
  sppz: 'strncpy strncat',
  ipp: 'strcmp strcasecmp',
  zpzzp: 'fwrite',
  'ip.': 'printf scanf',
  'ipp.': 'sprintf fprintf sscanf fscanf',
  'ipzp.': 'snprintf',
  ip: 'puts',
  ll: 'labs llabs',
  dd: `sqrt cbrt sin cos tan asin acos atan sinh cosh tanh exp exp2 expm1 log log2 log10 log1p fabs floor ceil round trunc
    rint nearbyint erf erfc tgamma lgamma`,
  ddd: 'pow atan2 fmod hypot fmin fmax copysign remainder',
  ddi: 'ldexp',
  ddp: 'frexp modf',
  ld: 'lround lrint llround',
  ff: 'sqrtf sinf cosf tanf expf logf fabsf floorf ceilf roundf',
  fff: 'powf fmodf',
  ii: 'abs ffs putchar',
  iu: '__builtin_clz __builtin_ctz __builtin_popcount __builtin_parity',
  iz: `__builtin_clzl __builtin_ctzl __builtin_popcountl __builtin_parityl ffsl
    __builtin_clzll __builtin_ctzll __builtin_popcountll __builtin_parityll ffsll`,
  uu: '__builtin_bswap16 __builtin_bswap32',
  zz: '__builtin_bswap64',
  llli: '__builtin_trapping_add __builtin_trapping_subtract __builtin_trapping_multiply',
};

const SIGNATURE_BY_NAME = new Map(
  Object.entries(KNOWN_SIGNATURES).flatMap(([signature, names]) =>
    names.split(/\s+/).map((name) => [name, signature] as const),
  ),
);

function knownType(name: string, at: Token, dialect: Dialect): CType | undefined {
  const signature = SIGNATURE_BY_NAME.get(name);
  if (!signature || !(at.text.startsWith('__builtin_') || isBuiltin(dialect, name))) return undefined;
  const typeOf = (letter: string): CType =>
    letter === 's' ? types.pointerTo(types.plainCharOf(dialect)) : TYPE_BY_LETTER[letter];
  const [returns, ...parameters] = [...signature.replace('.', '')].map(typeOf);
  const variadic = signature.endsWith('.');
  return {
    kind: 'function',
    returns,
    parameters: parameters.map((type) => newVariable('', type, at)),
    variadic,
    prototyped: true,
  };
}

/**
 * Declares a function that is called without a declaration. `__builtin_memcpy` and its kin mean the library's function.
 */
export function declareImplicitly(parser: Parser, at: Token): Variable {
  const name = SIGNATURE_BY_NAME.has(at.text) ? at.text : at.text.replace(/^__builtin_/, '');
  if (!at.text.startsWith('__builtin_'))
    parser.diagnostics.warn(at, parser.aboutUnknown(at, 'parse.implicitFunction'), 'implicit-function-declaration');
  let variable = parser.linked.get(name);
  if (!variable) {
    variable = newVariable(name, knownType(name, at, parser.dialect) ?? types.unprototyped(types.INT), at, 'static');
    Object.assign(variable, { linkage: 'external', symbol: name, implicit: true });
    parser.linked.set(name, variable);
    parser.statics.push(variable);
  }
  const binding = { kind: 'variable', variable } as const;
  parser.fileScope.names.set(at.text, binding);
  parser.refer(at, binding);
  return variable;
}
