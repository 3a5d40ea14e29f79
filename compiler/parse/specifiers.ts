import { message } from '../../common/messages/message';
import type { CType } from '../../common/types/ctype';
import type { Token } from '../source/lexer';
import { complexOf } from '../types/complex';
import * as types from '../types/ctype';
import type { Attributes } from './ast';
import { attributes, checkedAlignment } from './attributes';
import { typeName } from './declarators';
import { constantInteger, expression } from './expressions';
import type { Parser } from './parser';
import { enumSpecifier, keywordOf, recordSpecifier } from './tagged-types';
import { isIdentifier } from './token-cursor';

export interface Specifiers {
  type: CType;
  storage?: string;
  isThreadLocal?: boolean;
  isInline?: boolean;
  /** No type was given, so it is `int`. */
  isImplicit?: boolean;
  /** `__auto_type`: the initializer gives the type. */
  isInferred?: boolean;
  /** `signed` was said, here or in the typedef that is named. */
  saysSigned?: boolean;
  attributes: Attributes;
}

const STORAGE_CLASSES = new Set(['typedef', 'extern', 'static', 'auto', 'register']);
const TYPE_WORDS = new Set('void _Bool char short int long float double signed unsigned _Complex'.split(' '));
const SIZE_AND_SIGN_WORDS = new Set(['short', 'long', 'signed', 'unsigned']);
const QUALIFIERS = new Set(['const', 'volatile', '__restrict__', '_Atomic']);
const SPECIFIER_STARTS = new Set([
  ...STORAGE_CLASSES,
  ...TYPE_WORDS,
  ...QUALIFIERS,
  ...'struct union enum __typeof__ __auto_type __attribute__ __inline__ __int128'.split(' '),
  ...'_Alignas _Noreturn _Thread_local'.split(' '),
]);

/** Keyed by the sorted words, without an `int` that adds nothing. */
const BASIC_TYPES: Record<string, CType> = {
  void: types.VOID,
  _Bool: types.BOOL,
  char: types.CHAR,
  'char signed': types.SCHAR,
  'char unsigned': types.UCHAR,
  short: types.SHORT,
  'short signed': types.SHORT,
  'short unsigned': types.USHORT,
  int: types.INT,
  signed: types.INT,
  unsigned: types.UINT,
  long: types.LONG,
  'long signed': types.LONG,
  'long unsigned': types.ULONG,
  'long long': types.LLONG,
  'long long signed': types.LLONG,
  'long long unsigned': types.ULLONG,
  float: types.FLOAT,
  double: types.DOUBLE,
  'double long': types.LDOUBLE,
  _Complex: complexOf(types.DOUBLE),
  '_Complex float': complexOf(types.FLOAT),
  '_Complex double': complexOf(types.DOUBLE),
  '_Complex double long': complexOf(types.LDOUBLE),
};

const CPP_WORDS = new Set(['class', 'namespace', 'using', 'template']);

export function startsSpecifiers(parser: Parser, token = parser.token): boolean {
  return (
    token.kind === 'name' && (SPECIFIER_STARTS.has(token.text) || parser.scope.find(token.text)?.kind === 'typedef')
  );
}

/** Whether an undeclared name stands where only a type could: `Foo x`, or `Foo *x;`. */
export function startsUnknownType(parser: Parser): boolean {
  if (!isIdentifier(parser.token) || parser.scope.find(parser.token.text)) return false;
  let ahead = 1;
  while (parser.peek(ahead).text === '*') ahead++;
  return isIdentifier(parser.peek(ahead)) && (ahead === 1 || !parser.scope.find(parser.peek(ahead).text));
}

function basicType(parser: Parser, words: string[], at: Token): CType {
  const significant = words.length > 1 && words.includes('int') ? words.toSpliced(words.indexOf('int'), 1) : words;
  const type = BASIC_TYPES[significant.sort().join(' ')] as CType | undefined;
  const valid =
    type && (significant === words || (type.kind === 'integer' && type.size > 1 && !significant.includes('int')));
  if (valid) return type === types.CHAR ? types.plainCharOf(parser.dialect) : type;
  const isInteger = words.includes('_Complex') && !words.includes('float') && !words.includes('double');
  return parser.diagnostics.abandon(at, isInteger ? message('parse.complexInteger') : message('parse.twoTypes'));
}

// type-or-expression: "(" (type-name | expression) ")"
function typeOfOperand(parser: Parser): CType {
  parser.expect('(');
  const type = startsSpecifiers(parser) ? typeName(parser) : expression(parser).type;
  parser.expect(')');
  return type;
}

// alignas: "(" (type-name | constant) ")"
function alignment(parser: Parser): number {
  parser.expect('(');
  const align = startsSpecifiers(parser) ? types.alignOf(typeName(parser)) : Number(constantInteger(parser));
  parser.expect(')');
  return checkedAlignment(parser, align);
}

function qualifierOf(word: string): types.Qualifiers {
  return { isConst: word === 'const', isVolatile: word === 'volatile', isAtomic: word === '_Atomic' };
}

// qualifiers: ("const" | "volatile" | "restrict" | "_Atomic" | attributes)*
export function qualifiers(parser: Parser, base: CType, into?: Attributes): CType {
  let type = base;
  for (attributes(parser, into); QUALIFIERS.has(parser.token.text); attributes(parser, into)) {
    type = types.qualify(type, qualifierOf(parser.advance().text));
  }
  return type;
}

function namedType(parser: Parser): CType | undefined {
  const { token } = parser;
  const binding = parser.scope.find(token.text);
  if (binding?.kind === 'typedef') {
    parser.refer(parser.advance(), binding);
    return binding.type;
  }
  if (!startsUnknownType(parser)) return undefined;
  if (CPP_WORDS.has(token.text)) parser.diagnostics.fatal(token, message('parse.cppWord', { word: token.text }));
  const tagged = parser.scope.findTag(token.text);
  const said = tagged
    ? message('parse.tagAsType', { name: token.text, keyword: keywordOf(tagged) })
    : parser.aboutUnknown(token, 'parse.unknownType');
  parser.diagnostics.error(parser.advance(), said);
  return tagged ?? types.INT;
}

/** The library's typedefs, such as `int32_t`, say `signed` in glibc. */
function isSignedTypedef(parser: Parser, name: Token): boolean {
  const binding = parser.scope.find(name.text);
  return binding?.kind === 'typedef' && (binding.saysSigned === true || binding.at.file.isSystem);
}

function compoundType(parser: Parser): CType | undefined {
  const { token } = parser;
  if (token.text === 'struct' || token.text === 'union') return recordSpecifier(parser, token.text);
  if (token.text === 'enum') return enumSpecifier(parser);
  if (parser.accept('__typeof__')) return typeOfOperand(parser);
  if (parser.peek().text === '(' && parser.accept('_Atomic'))
    return types.qualify(typeOfOperand(parser), { isAtomic: true });
  if (token.text === '__int128')
    parser.diagnostics.fatal(token, message('parse.unsupportedType', { type: token.text }));
  return undefined;
}

// specifiers: (storage-class | qualifier | type-specifier | function-specifier | alignas | attributes)*
export function specifiers(parser: Parser): Specifiers {
  const result: Specifiers = { type: types.INT, attributes: {} };
  const words: string[] = [];
  const qualifierWords: string[] = [];
  let named: CType | undefined;
  for (;;) {
    const { token } = parser;
    if (token.kind !== 'name') break;
    const hasType = named !== undefined || words.length > 0 || result.isInferred;
    if (!hasType) parser.awaits('type');
    else if (SIZE_AND_SIGN_WORDS.has(parser.previous.text)) parser.awaits('typeWord');
    const found = compoundType(parser) ?? (hasType ? undefined : namedType(parser));
    if ((found && hasType) || (named && TYPE_WORDS.has(token.text))) {
      parser.diagnostics.abandon(token, message('parse.twoTypesInARow'));
    }
    if (token.text === 'signed' || (found && parser.dialect.unsignedBitFields && isSignedTypedef(parser, token)))
      result.saysSigned = true;
    if (found) named = found;
    else if (TYPE_WORDS.has(token.text)) words.push(parser.advance().text);
    else if (QUALIFIERS.has(token.text)) qualifierWords.push(parser.advance().text);
    else if (STORAGE_CLASSES.has(token.text)) {
      if (result.storage) parser.diagnostics.error(token, message('parse.twoStorageClasses'));
      result.storage = parser.advance().text;
    } else if (parser.accept('_Thread_local')) result.isThreadLocal = true;
    else if (parser.accept('__inline__')) result.isInline = true;
    else if (parser.accept('__auto_type')) result.isInferred = true;
    else if (parser.accept('_Noreturn')) result.attributes.noReturn = true;
    else if (parser.accept('_Alignas'))
      result.attributes.align = Math.max(result.attributes.align ?? 1, alignment(parser));
    else if (parser.is('__attribute__')) attributes(parser, result.attributes);
    else break;
  }
  result.isImplicit = !named && words.length === 0 && !result.isInferred;
  const base = named ?? (words.length ? basicType(parser, words, parser.previous) : types.INT);
  result.type = qualifierWords.map(qualifierOf).reduce(types.qualify, base);
  return result;
}
