import {
  CompletionItemKind,
  MarkupKind,
  type CompletionItem,
  type MarkupContent,
  type SignatureHelp,
} from 'vscode-languageserver';
import { describeType, type CType } from '../../common';
import type { Token } from '../../compiler';
import { isSystems, spellingOf } from './hover';
import type { Library } from './library';
import type { EnclosingCall, Meaning, Understanding } from './understanding';

function markdown(value: string | undefined): MarkupContent | undefined {
  return value === undefined ? undefined : { kind: MarkupKind.Markdown, value };
}

interface Signature {
  readonly label: string;
  readonly parameters: readonly string[];
  readonly isLibrarys: boolean;
}

/** For the library's functions it comes from the headers, even if the program forgot to include them. */
function signatureOf(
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

function parameterName(parameter = ''): string {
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

/**
 * The constants that the manual lists under `Constants for PARAMETER`. A signal fits wherever the manual says
 * `Signals`.
 */
function fittingConstants(offset: number, understanding: Understanding, library: Library): string[] {
  const call = understanding.callAround(offset);
  const signature = call && signatureOf(call, understanding, library);
  if (!call || !signature?.isLibrarys) return [];
  const parameter = parameterName(signature.parameters[Math.min(call.argumentIndex, signature.parameters.length - 1)]);
  const parts = library.manual.page(call.callee.text)?.parts ?? [];
  const listed = parts.filter(
    ({ heading }) => heading.startsWith('Constants for ') && heading.split(/,? /).slice(2).includes(parameter),
  );
  if (listed.length > 0) return listed.flatMap(({ items }) => items.flatMap(({ names }) => names));
  const family = /^sig(nal|num|no|nal_number)?$/.test(parameter)
    ? /^SIG[A-Z]+\d?$/
    : parameter === 'mode' || (parameter === '...' && /open/.test(call.callee.text))
      ? /^S_I[RWXS]/
      : undefined;
  return family && signature.parameters[call.argumentIndex]?.includes('char') !== true
    ? library.manual.names.filter((name) => family.test(name))
    : [];
}

/**
 * The type of what ends at the first of these tokens, which run backwards. It understands names, members and
 * subscripts.
 */
function typeBefore([last, ...earlier]: Token[], understanding: Understanding): CType | undefined {
  if (last?.text === ']') {
    let depth = 1;
    const open = earlier.findIndex(({ text }) => (depth += Number(text === ']') - Number(text === '[')) === 0);
    return pointee(typeBefore(earlier.slice(open + 1), understanding));
  }
  if (earlier[0]?.text === '.' || earlier[0]?.text === '->')
    return membersAfter(earlier, understanding).find(({ name }) => name === last.text)?.type;
  const meaning = last && understanding.meaningOf(last);
  return meaning?.kind === 'variable' ? meaning.variable.type : undefined;
}

function pointee(type: CType | undefined): CType | undefined {
  return type?.kind === 'pointer' ? type.to : type?.kind === 'array' ? type.of : undefined;
}

function membersOf(type: CType | undefined): { name: string; type: CType }[] {
  const members = (type?.kind === 'record' && type.layout.members) || [];
  return members.flatMap(({ name, type: inner }) => (name ? [{ name, type: inner }] : membersOf(inner)));
}

function membersAfter([operator, ...earlier]: Token[], understanding: Understanding): { name: string; type: CType }[] {
  const owner = typeBefore(earlier, understanding);
  return membersOf(operator.text === '->' ? pointee(owner) : owner);
}

function kindOf(meaning: Meaning): CompletionItemKind {
  if (meaning.kind === 'variable')
    return meaning.variable.type.kind === 'function' ? CompletionItemKind.Function : CompletionItemKind.Variable;
  return meaning.kind === 'typedef' ? CompletionItemKind.Class : CompletionItemKind.Constant;
}

export function completionsAt(offset: number, understanding: Understanding, library: Library): CompletionItem[] {
  const word = understanding.wordAt(offset);
  const before = understanding.tokensBefore(word?.offset ?? offset, 100);
  if (
    /^\s*#\s*include\s*<[\w/.]*$/.test(
      understanding.file.text.slice(understanding.file.text.lastIndexOf('\n', offset - 1) + 1, offset),
    )
  ) {
    return library.declarations.headers.map((label) => ({ label, kind: CompletionItemKind.File }));
  }
  if (before[0]?.text === '.' || before[0]?.text === '->') {
    const members = membersAfter(before, understanding).filter(({ name }) => !name.startsWith('__'));
    return members.map(({ name, type }) => ({
      label: name,
      kind: CompletionItemKind.Field,
      detail: describeType(type, name),
    }));
  }
  const near = understanding.callAround(offset)?.callee.text;
  const fitting = new Set(fittingConstants(offset, understanding, library));
  const suited = [...fitting].map((label, index) => {
    const documentation = markdown(library.manual.entry(label, /./, near)?.text);
    return {
      label,
      kind: CompletionItemKind.EnumMember,
      documentation,
      sortText: `0${String(index).padStart(3, '0')}`,
      preselect: index === 0,
    };
  });
  const names = [...understanding.namesAt(offset)].filter(([name]) => !fitting.has(name) && !/^_[_A-Z]/.test(name));
  return [
    ...suited,
    ...names.map(([label, meaning]) => {
      const isLibrarys = isSystems(meaning);
      const documentation = markdown(isLibrarys ? library.manual.entry(label)?.text : undefined);
      return {
        label,
        kind: kindOf(meaning),
        detail: spellingOf(label, meaning),
        documentation,
        sortText: `${isLibrarys ? 2 : 1}${label}`,
      };
    }),
  ];
}
