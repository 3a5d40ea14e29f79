/** What a file seems to define and use, judged by its tokens alone. It holds for a file that does not compile, too. */
import { baseNameOf } from '../../common/paths';
import { tokenize, type Token } from './lexer';
import type { SourceFile } from './source-file';

export interface Outline {
  /** The functions and variables that other files can use. */
  readonly defined: ReadonlySet<string>;
  /** Those of them that no `#if` can take away. */
  readonly surelyDefined: ReadonlySet<string>;
  readonly mentioned: ReadonlySet<string>;
  /** The last part of each path after `#include`. */
  readonly included: ReadonlySet<string>;
}

const AFTER_VARIABLE = new Set(['=', ';', ',', '[']);
const AFTER_PROTOTYPE = new Set([';', ',', '(', '__attribute__', '__asm__', 'asm']);
const BEFORE_NO_VARIABLE = new Set(['struct', 'union', 'enum', 'return']);
const NOT_FUNCTIONS = new Set(['if', 'for', 'while', 'switch', 'sizeof', '__attribute__', 'void', 'int', 'char']);
const INCLUDED_PATH = /^#\s*include\s*["<]([^">]+)/;

interface Text {
  /** Without the directives. */
  readonly code: readonly Token[];
  readonly conditional: ReadonlySet<Token>;
  readonly included: ReadonlySet<string>;
}

function separateDirectives(file: SourceFile): Text {
  const tokens = tokenize(file);
  const text = { code: [] as Token[], conditional: new Set<Token>(), included: new Set<string>() };
  let isInDirective = false;
  let openConditions = 0;
  for (const [index, token] of tokens.entries()) {
    if (token.startsLine) isInDirective = token.text === '#';
    if (!isInDirective) {
      text.code.push(token);
      if (openConditions > 0) text.conditional.add(token);
    } else if (token.startsLine) {
      const directive = tokens[index + 1].text;
      if (directive.startsWith('if')) openConditions++;
      if (directive === 'endif') openConditions--;
      const path = INCLUDED_PATH.exec(file.lineText(file.lineAt(token.offset)).trimStart())?.[1];
      if (path) text.included.add(baseNameOf(path));
    }
  }
  return text;
}

/** What follows the parenthesis that opens at `open`. One that is never closed ends at a brace or a semicolon. */
function afterParentheses(code: readonly Token[], open: number): string {
  for (let index = open, depth = 0; index < code.length - 1; index++) {
    const { text } = code[index];
    if (text === '{' || text === ';') return text;
    if (text === '(') depth++;
    if (text === ')' && --depth === 0) return code[index + 1].text;
  }
  return '';
}

/** A function may seem to be inside another, if a brace is missing above it. */
function isFunctionAt(code: readonly Token[], index: number, isNested: boolean): boolean {
  if (code[index + 1].text !== '(' || NOT_FUNCTIONS.has(code[index].text)) return false;
  if (!isNested) return !AFTER_PROTOTYPE.has(afterParentheses(code, index + 1));
  const before = code[index - 1];
  return (before.kind === 'name' || before.text === '*') && afterParentheses(code, index + 1) === '{';
}

function isVariableAt(code: readonly Token[], index: number, parentheses: number): boolean {
  const [before, after] = [code[index - 1], code[index + 1]];
  if (!before || BEFORE_NO_VARIABLE.has(before.text)) return false;
  const isFunctionPointer = before.text === '*' && code[index - 2]?.text === '(';
  if (parentheses > 0) return parentheses === 1 && isFunctionPointer;
  const followsType = before.kind === 'name' || ['*', ',', '}'].includes(before.text);
  return followsType && (AFTER_VARIABLE.has(after.text) || after.startsLine);
}

function definitionsIn(code: readonly Token[]): Token[] {
  const definitions: Token[] = [];
  let [braces, parentheses] = [0, 0];
  let storage: string | undefined;
  for (const [index, token] of code.entries()) {
    const { text, kind } = token;
    if (text === '{') braces++;
    else if (text === '}') braces = Math.max(0, braces - 1);
    else if (text === '(') parentheses++;
    else if (text === ')') parentheses--;
    else if (text === 'static' || text === 'extern' || text === 'typedef') storage = text;
    else if (kind === 'name' && storage !== 'static' && storage !== 'typedef') {
      const isFunction = parentheses === 0 && isFunctionAt(code, index, braces > 0);
      if (isFunction || (braces === 0 && !storage && isVariableAt(code, index, parentheses))) definitions.push(token);
    }
    if (text === ';' || text === '{') [storage, parentheses] = [undefined, 0];
  }
  return definitions;
}

const outlines = new WeakMap<SourceFile, Outline>();

export function outlineOf(file: SourceFile): Outline {
  if (!outlines.has(file)) {
    const { code, conditional, included } = separateDirectives(file);
    const namesOf = (tokens: readonly Token[]): Set<string> => new Set(tokens.map(({ text }) => text));
    const definitions = definitionsIn(code);
    outlines.set(file, {
      defined: namesOf(definitions),
      surelyDefined: namesOf(definitions.filter((token) => !conditional.has(token))),
      mentioned: namesOf(tokenize(file).filter(({ kind }) => kind === 'name')),
      included,
    });
  }
  return outlines.get(file)!;
}
