import type { Range } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import {
  tokenize,
  writtenAt,
  writtenFrom,
  type Analysis,
  type Macro,
  type Reference,
  type SourceFile,
  type Token,
} from '../../compiler';
import type { Pasted } from './pasted';

export type Meaning = Reference['to'] | { readonly kind: 'macro'; readonly macro: Macro };

/** The call that a position is inside the parentheses of. */
export interface EnclosingCall {
  readonly callee: Token;
  readonly argumentIndex: number;
}

export function rangeOf({ file, offset }: Pick<Token, 'file' | 'offset'>, length: number): Range {
  const start = { line: file.lineAt(offset) - 1, character: file.columnAt(offset) - 1 };
  return { start, end: { line: file.lineAt(offset + length) - 1, character: file.columnAt(offset + length) - 1 } };
}

export function declarationOf(meaning: Meaning): Token | undefined {
  if (meaning.kind === 'tag') return meaning.type.kind === 'record' ? meaning.type.layout.at : undefined;
  if (meaning.kind === 'macro') return meaning.macro.name;
  return meaning.kind === 'variable' ? meaning.variable.at : meaning.kind === 'member' ? meaning.member.at : meaning.at;
}

/** A header's macro such as `st_mtime` or `h_addr` stands for a field, and is one to its user. */
function fieldBehind({ name, parameters, body }: Macro, parts: readonly Reference['to'][]): Meaning | undefined {
  const [first, last] = [parts[0], parts[parts.length - 1]];
  if (parameters || first.kind !== 'member' || last.kind !== 'member') return undefined;
  const whole = last.member.type;
  const element = whole.kind === 'array' ? whole.of : whole.kind === 'pointer' ? whole.to : whole;
  const type = body.at(-1)?.text === ']' ? element : whole;
  return { kind: 'member', owner: first.owner, member: { ...last.member, name: name.text, at: name, type } };
}

/** What the compiler made of one version of a document. */
export class Understanding {
  readonly version: number;
  private readonly meanings = new Map<number, Meaning>();

  constructor(
    readonly document: TextDocument,
    /** The document's text, with pasted characters mended. */
    readonly file: SourceFile,
    readonly analysis: Analysis,
    readonly pasted: readonly Pasted[],
  ) {
    this.version = document.version;
    const isWritten = (at: Token): boolean => at.file === file && writtenAt(at).text === at.text;
    for (const { at, macro } of analysis.preprocessor.uses) {
      // A header's macro that only speeds up its function of the same name, as `isalpha` does, stands for that function.
      const declared = macro.parameters && macro.name.file.isSystem ? analysis.unit?.fileScope.get(at.text) : undefined;
      if (isWritten(at)) this.meanings.set(at.offset, declared ?? { kind: 'macro', macro });
    }
    const expansions = new Map<number, Reference['to'][]>();
    for (const { at, to } of analysis.unit?.references ?? []) {
      const known = at.file === file ? this.meanings.get(at.offset) : undefined;
      const isUsersMacro = known?.kind === 'macro' && !known.macro.name.file.isSystem;
      if (isUsersMacro) continue;
      if (isWritten(at)) this.meanings.set(at.offset, to);
      else if (known) expansions.set(at.offset, [...(expansions.get(at.offset) ?? []), to]);
    }
    for (const [offset, parts] of expansions) {
      const known = this.meanings.get(offset)!;
      if (known.kind === 'macro') this.meanings.set(offset, fieldBehind(known.macro, parts) ?? known);
    }
  }

  /** The name or number that an offset is in, or just after. */
  wordAt(offset: number): Token | undefined {
    const { tokens, index } = writtenFrom({ file: this.file, offset: offset + 1 });
    const touches = (token?: Token): boolean =>
      (token?.kind === 'name' || token?.kind === 'number') && offset <= token.offset + token.text.length;
    return [tokens[index - 1], tokens[index - 2]].find(touches);
  }

  /** Whether the compiler itself found what a word means. */
  isResolved(word: Token): boolean {
    return this.meanings.has(word.offset);
  }

  /** In a statement that could not be read, it falls back on the nearest declaration of that name. */
  meaningOf(word: Token): Meaning | undefined {
    const known = this.meanings.get(word.offset);
    const [before] = this.tokensBefore(word.offset, 1);
    if (known || before?.text === '.' || before?.text === '->') return known;
    const macro = this.analysis.preprocessor.macros.get(word.text);
    const isUsersMacro = macro?.name.file === this.file && macro.name.offset < word.offset && !macro.parameters;
    return isUsersMacro ? { kind: 'macro', macro } : this.namesAt(word.offset).get(word.text);
  }

  /** Nearest first. */
  tokensBefore(offset: number, count = Infinity): Token[] {
    const { tokens, index } = writtenFrom({ file: this.file, offset });
    return tokens.slice(Math.max(0, index - count), index).reverse();
  }

  /**
   * Macros, the names of file scope, and what the function around an offset has declared in the blocks that are open
   * there.
   */
  namesAt(offset: number): Map<string, Meaning> {
    const { unit, preprocessor } = this.analysis;
    const names = new Map<string, Meaning>(unit?.fileScope);
    const scopes: [string, Meaning][][] = [[]];
    for (const token of tokenize(this.file)) {
      if (token.offset >= offset) break;
      const meaning = this.meanings.get(token.offset);
      if (token.text === '{') scopes.push([]);
      else if (token.text === '}' && scopes.length > 1) scopes.pop();
      else if (meaning?.kind === 'variable' && meaning.variable.at.offset === token.offset)
        scopes[scopes.length - 1].push([token.text, meaning]);
      // What is declared outside all braces and is not at file scope is a parameter.
      if (scopes.length === 1 && (token.text === '}' || token.text === ';')) scopes[0] = [];
    }
    for (const [name, meaning] of scopes.flat()) names.set(name, meaning);
    for (const [name, macro] of preprocessor.macros) if (!names.has(name)) names.set(name, { kind: 'macro', macro });
    return names;
  }

  callAround(offset: number): EnclosingCall | undefined {
    const before = this.tokensBefore(offset, 500);
    let [depth, argumentIndex] = [0, 0];
    for (const [index, { text }] of before.entries()) {
      if (text === ';' || text === '{' || text === '}') return undefined;
      if (text === ')' || text === ']') depth++;
      else if (text === ',' && depth === 0) argumentIndex++;
      else if ((text === '(' || text === '[') && --depth < 0) {
        const callee = before.at(index + 1);
        if (text === '(' && callee?.kind === 'name' && callee.text !== 'sizeof') return { callee, argumentIndex };
        [depth, argumentIndex] = [0, 0];
      }
    }
    return undefined;
  }
}
