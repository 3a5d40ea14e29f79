import { MarkupKind, type MarkupContent, type SignatureHelp } from 'vscode-languageserver';
import { isSystems, spellingOf } from './hover';
import type { Library } from './library';
import type { EnclosingCall, Understanding } from './understanding';

export function markdown(value: string | undefined): MarkupContent | undefined {
  return value === undefined ? undefined : { kind: MarkupKind.Markdown, value };
}

interface Signature {
  readonly label: string;
  readonly parameters: readonly string[];
  readonly isLibrarys: boolean;
}

/** For the library's functions it comes from the headers, even if the program forgot to include them. */
export function signatureOf(
  { callee }: EnclosingCall,
  understanding: Understanding,
  { declarations }: Library,
): Signature | undefined {
  const meaning = understanding.meaningOf(callee);
  const declared = isSystems(meaning) ? declarations.find(callee.text) : undefined;
  const label = (declared?.text ?? (meaning && spellingOf(callee.text, meaning)))
    ?.replace(/;$/, '')
    .replace(/^#define ([^ ]*\([^)]*\)).*/, '$1');
  const list =
    label &&
    new RegExp(`${callee.text.replaceAll('$', '\\$')}\\)?\\(((?:[^()]|\\((?:[^()]|\\([^()]*\\))*\\))*)\\)`).exec(
      label,
    )?.[1];
  if (!label || list === undefined) return undefined;
  const parameters =
    list === 'void'
      ? []
      : (list.match(/(?:[^,( ]|\((?:[^()]|\([^()]*\))*\))(?:[^,(]|\((?:[^()]|\([^()]*\))*\))*/g) ?? []);
  return { label, parameters, isLibrarys: declared !== undefined };
}

export function parameterName(parameter = ''): string {
  return /\(\*(\w+)\)/.exec(parameter)?.[1] ?? /(\w+|\.\.\.)(\[\d*\])?$/.exec(parameter)?.[1] ?? '';
}

export function signatureHelpAt(
  offset: number,
  understanding: Understanding,
  library: Library,
): SignatureHelp | undefined {
  const call = understanding.callAround(offset);
  const signature = call && signatureOf(call, understanding, library);
  if (!call || !signature) return undefined;
  const { label, parameters, isLibrarys } = signature;
  const name = call.callee.text;
  const said = (parameter: string): string | undefined =>
    isLibrarys ? library.manual.remark(name, 'Arguments', parameterName(parameter)) : undefined;
  let from = label.indexOf(`${name}(`) + name.length;
  const places = parameters.map((parameter) => {
    const start = label.indexOf(parameter, from);
    from = start + parameter.length;
    return { label: [start, from] as [number, number], documentation: markdown(said(parameter)) };
  });
  return {
    signatures: [
      { label, parameters: places, documentation: markdown(isLibrarys ? library.manual.entry(name)?.text : undefined) },
    ],
    activeSignature: 0,
    activeParameter:
      parameters.at(-1) === '...' ? Math.min(call.argumentIndex, parameters.length - 1) : call.argumentIndex,
  };
}
