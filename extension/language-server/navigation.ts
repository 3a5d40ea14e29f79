import { SymbolKind, type DocumentSymbol, type Location } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import type { Token } from '../../compiler';
import { spellingOf } from './hover';
import type { Library } from './library';
import { HEADER_SCHEME } from './protocol';
import { declarationOf, rangeOf, type Meaning, type Understanding } from './understanding';

export function definitionAt(
  offset: number,
  understanding: Understanding,
  { isSysglass }: Library,
): Location | undefined {
  const word = understanding.wordAt(offset);
  const meaning = word && understanding.meaningOf(word);
  const at = meaning && declarationOf(meaning);
  if (!at?.file.path.includes('/') && at?.file !== understanding.file) return undefined;
  const { path, isSystem } = at.file;
  if (isSystem && !isSysglass) return undefined;
  const uri = isSystem
    ? URI.from({ scheme: HEADER_SCHEME, path })
    : URI.parse(understanding.document.uri).with({ path });
  return {
    uri: at.file === understanding.file ? understanding.document.uri : uri.toString(),
    range: rangeOf(at, at.text.length),
  };
}

function kindOf(meaning: Meaning): SymbolKind {
  if (meaning.kind === 'variable')
    return meaning.variable.type.kind === 'function' ? SymbolKind.Function : SymbolKind.Variable;
  return meaning.kind === 'tag'
    ? SymbolKind.Struct
    : meaning.kind === 'typedef'
      ? SymbolKind.Class
      : SymbolKind.Constant;
}

export function symbolsOf({ file, analysis: { unit, preprocessor } }: Understanding): DocumentSymbol[] {
  const ends = new Map(unit?.functions.map(({ variable, body }) => [variable.at, body.end]));
  const meanings: [string, Meaning][] = [
    ...(unit?.fileScope ?? []),
    ...[...(unit?.fileTags ?? [])].map(([name, type]): [string, Meaning] => [name, { kind: 'tag', type }]),
    ...[...preprocessor.macros].map(([name, macro]): [string, Meaning] => [name, { kind: 'macro', macro }]),
  ];
  const symbolAt = (at: Token, name: string, meaning: Meaning): DocumentSymbol => {
    const selectionRange = rangeOf(at, name.length);
    const range = rangeOf(at, Math.max(name.length, (ends.get(at)?.offset ?? 0) + 1 - at.offset));
    return { name, kind: kindOf(meaning), detail: spellingOf(name, meaning), range, selectionRange };
  };
  return meanings
    .flatMap(([name, meaning]) => {
      const at = declarationOf(meaning);
      return at?.file === file && !(meaning.kind === 'variable' && meaning.variable.implicit)
        ? [symbolAt(at, name, meaning)]
        : [];
    })
    .sort((a, b) => a.range.start.line - b.range.start.line);
}
