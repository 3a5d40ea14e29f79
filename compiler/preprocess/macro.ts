import { message } from '../../common/messages/message';
import type { Diagnostics } from '../source/diagnostics';
import type { Token } from '../source/lexer';
import { refuseStrays } from '../source/look-alikes';

export interface Macro {
  readonly name: Token;
  /** Absent for an object-like macro. */
  readonly parameters?: readonly string[];
  readonly variadic: boolean;
  readonly body: readonly Token[];
}

const MAX_PARAMETERS = 1000;

/** Reads what follows `#define`. */
export function readMacro(directive: Token, line: readonly Token[], diagnostics: Diagnostics): Macro {
  const [name, open] = line;
  if (name) refuseStrays([name], diagnostics);
  if (name?.kind !== 'name') diagnostics.abandon(name ?? directive, message('preprocess.badMacroName'));
  if (open?.text !== '(' || open.spaceBefore)
    return checked({ name, variadic: false, body: line.slice(1) }, diagnostics);
  const parameters: string[] = [];
  let variadic = false;
  let index = 2;
  while (line[index]?.text !== ')') {
    refuseStrays(line.slice(index, index + 2), diagnostics);
    if (parameters.length >= MAX_PARAMETERS)
      diagnostics.abandon(name, message('preprocess.tooManyParameters', { limit: MAX_PARAMETERS }));
    if (variadic || (parameters.length > 0 && line[index++]?.text !== ',')) {
      diagnostics.abandon(name, message('preprocess.unclosedParameters'));
    }
    const named = line[index]?.kind === 'name';
    parameters.push(named ? line[index++].text : '__VA_ARGS__');
    variadic = line[index]?.text === '...';
    if (variadic) index++;
    else if (!named) diagnostics.abandon(line[index] ?? name, message('preprocess.expectedParameter'));
  }
  return checked({ name, parameters, variadic, body: line.slice(index + 1) }, diagnostics);
}

export function closingParenthesis(tokens: readonly Token[], open: number): number {
  let depth = 0;
  for (let index = open; index < tokens.length; index++) {
    if (tokens[index].text === '(') depth++;
    if (tokens[index].text === ')' && --depth === 0) return index;
  }
  return tokens.length;
}

/** `name` is what the tokens belong to: a macro, or a `__VA_OPT__` in one. */
function checkEnds(name: Token, tokens: readonly Token[], diagnostics: Diagnostics): void {
  if (tokens[0]?.text === '##' || tokens.at(-1)?.text === '##')
    diagnostics.abandon(name, message('preprocess.pasteAtEnd', { name: name.text }));
}

function checkOptionalPart(body: readonly Token[], index: number, diagnostics: Diagnostics): void {
  const close = body[index + 1]?.text === '(' ? closingParenthesis(body, index + 1) : body.length;
  if (close === body.length) diagnostics.abandon(body[index], message('preprocess.bareOptional'));
  checkEnds(body[index], body.slice(index + 2, close), diagnostics);
}

function checked(macro: Macro, diagnostics: Diagnostics): Macro {
  const { body, parameters } = macro;
  checkEnds(macro.name, body, diagnostics);
  body.forEach(
    ({ text }, index) => macro.variadic && text === '__VA_OPT__' && checkOptionalPart(body, index, diagnostics),
  );
  const hash =
    parameters && body.find((token, index) => token.text === '#' && !parameters.includes(body[index + 1]?.text));
  if (hash) diagnostics.abandon(hash, message('preprocess.strayHash'));
  return macro;
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.spaceBefore ? ' ' : '') + token.text).join('');
}

export function sameDefinition(a: Macro, b: Macro): boolean {
  return spell(a.body) === spell(b.body) && a.parameters?.join() === b.parameters?.join();
}

export function macroText({ name, parameters, body }: Macro): string {
  const list = parameters ? `(${parameters.join(', ').replace('__VA_ARGS__', '...')})` : '';
  return `#define ${name.text}${list} ${spell(body)}`.trimEnd();
}
