import { isFunctionTrait } from '../../common/formats/function-traits';
import { message } from '../../common/messages/message';
import type { Attributes } from './ast';
import { constantInteger } from './expressions';
import type { Parser } from './parser';

const DEFAULT_PRIORITY = 65535;
const LARGEST_ALIGNMENT = 16;

function integerArgument(parser: Parser, fallback: number): number {
  if (!parser.accept('(')) return fallback;
  const value = Number(constantInteger(parser));
  parser.expect(')');
  return value;
}

export function checkedAlignment(parser: Parser, align: number): number {
  if (align < 0 || align > 1 << 28 || align & (align - 1)) {
    parser.diagnostics.abandon(parser.previous, message('parse.badAlignment'));
  }
  return align;
}

function addTrait(into: Attributes, name: string): void {
  if (isFunctionTrait(name)) into.traits = [...(into.traits ?? []), name];
}

function attribute(parser: Parser, into: Attributes): void {
  const name = parser.advance().text.replace(/^__(.+)__$/, '$1');
  if (name === 'packed' || name === 'weak' || name === 'unused') into[name] = true;
  else if (name === 'noreturn') into.noReturn = true;
  else if (name === 'aligned') into.align = checkedAlignment(parser, integerArgument(parser, LARGEST_ALIGNMENT));
  else if (name === 'constructor') into.runsBeforeMain = integerArgument(parser, DEFAULT_PRIORITY);
  else if (name === 'destructor') into.runsAfterMain = integerArgument(parser, DEFAULT_PRIORITY);
  else if (name === 'alias') into.alias = parser.peek().text.slice(1, -1);
  else if (name === 'warning') into.warning = parser.peek().text.slice(1, -1);
  else if (name === 'sysglass_trait') addTrait(into, parser.peek().text.slice(1, -1));
  else if (name === 'vector_size') parser.diagnostics.abandon(parser.previous, message('parse.vectorType'));
  else if (name === 'cleanup') {
    const binding = parser.scope.find(parser.peek().text);
    if (binding?.kind !== 'variable') return parser.diagnostics.abandon(parser.peek(), message('parse.badCleanup'));
    binding.variable.used = true;
    into.cleanup = binding.variable;
  }
  if (parser.is('(')) parser.skipBalanced();
}

// attributes: ("__attribute__" "(" "(" attribute? ("," attribute?)* ")" ")")*
export function attributes(parser: Parser, into: Attributes = {}): Attributes {
  while (parser.accept('__attribute__')) {
    parser.expect('(');
    parser.expect('(');
    do {
      if (parser.token.kind === 'name') attribute(parser, into);
    } while (parser.accept(','));
    parser.expect(')');
    parser.expect(')');
  }
  return into;
}
