import { MarkupKind, type Hover } from 'vscode-languageserver';
import { permissionLetters } from '../../analysis';
import { describeType, type CType } from '../../common';
import { macroText, type Token } from '../../compiler';
import type { Entry } from '../../machine';
import type { Library } from './library';
import { declarationOf, rangeOf, type Meaning, type Understanding } from './understanding';

/** A fence longer than any run of backquotes in the text, so that the user's text stays text. */
function code(text: string): string {
  const fence = '`'.repeat(Math.max(3, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)));
  return `${fence}c\n${text}\n${fence}`;
}

export function spellingOf(name: string, meaning: Meaning): string {
  switch (meaning.kind) {
    case 'macro':
      return macroText(meaning.macro);
    case 'variable':
      return describeType(meaning.variable.type, name);
    case 'member':
      return describeType(meaning.member.type, name);
    case 'typedef':
      return `typedef ${describeType({ ...meaning.type, alias: undefined }, name)}`;
    case 'enumerator':
      return `${name} = ${meaning.value}`;
    case 'tag':
      return describeType(meaning.type);
  }
}

/** A function that the program only declares, or calls undeclared, is the library's too. */
export function isSystems(meaning: Meaning | undefined): boolean {
  if (meaning?.kind === 'variable' && meaning.variable.linkage === 'external' && !meaning.variable.definition)
    return true;
  return meaning === undefined || declarationOf(meaning)?.file.isSystem !== false;
}

function namesOf(type: CType): string[] {
  return [type.kind === 'record' ? type.layout.tag : undefined, type.alias].filter((name) => name !== undefined);
}

function entryFor(
  word: Token,
  meaning: Meaning | undefined,
  understanding: Understanding,
  { manual }: Library,
): Entry | undefined {
  if (meaning?.kind === 'tag') return manual.entry(describeType(meaning.type));
  const [before, owner] = understanding.tokensBefore(word.offset, 2);
  if (meaning?.kind === 'member' || (owner && (before.text === '.' || before.text === '->'))) {
    const owners = meaning?.kind === 'member' ? namesOf(meaning.owner) : [];
    const names = [
      ...owners.map((name) => `${name}.${word.text}`),
      ...manual.names.filter((name) => name.endsWith(`.${word.text}`)),
    ];
    return meaning ? names.map((name) => manual.entry(name)).find(Boolean) : undefined;
  }
  return (
    manual.entry(word.text, /^Functions/) ??
    manual.entry(word.text, /./, understanding.callAround(word.offset)?.callee.text)
  );
}

function sentence(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

function describeName(word: Token, understanding: Understanding, library: Library): string[] {
  const meaning = understanding.meaningOf(word);
  const own = meaning && [code(spellingOf(word.text, meaning))];
  const entry = isSystems(meaning) ? entryFor(word, meaning, understanding, library) : undefined;
  if (!entry) return own ?? [];
  const declared = /^(Fields|Types)/.test(entry.heading) && meaning ? undefined : library.declarations.find(word.text);
  const returns =
    entry.heading === 'Functions' ? entry.page.parts.find(({ heading }) => heading === 'Returns') : undefined;
  const returned = returns?.items.length
    ? returns.items.find(({ names }) => names.includes(word.text))?.text
    : returns?.text;
  return [
    ...(declared ? [code(`#include <${declared.header}>\n${declared.text}`)] : (own ?? [])),
    sentence(entry.text),
    ...(returned ? [`**Returns:** ${returned}`] : []),
    ...library.pointerTo(library.manual.page(entry.names[0]) === entry.page ? entry.names[0] : entry.page.title),
  ];
}

function describeMode(word: Token, understanding: Understanding): string[] {
  const isMask = understanding.callAround(word.offset)?.callee.text === 'umask';
  if (!(isMask ? /^0[0-7]{0,3}$/ : /^0[0-7]{3,4}$/).test(word.text)) return [];
  const mode = parseInt(word.text, 8);
  if (isMask)
    return [
      `As a umask, \`${word.text}\` leaves new files \`${permissionLetters(0o666 & ~mode)}\` and directories \`${permissionLetters(0o777 & ~mode)}\`.`,
    ];
  return [`As a mode, \`${word.text}\` is \`${permissionLetters(mode)}\`: for the owner, the group and others.`];
}

export function hoverAt(offset: number, understanding: Understanding, library: Library): Hover | undefined {
  const word = understanding.wordAt(offset);
  const parts = !word
    ? []
    : word.kind === 'number'
      ? describeMode(word, understanding)
      : describeName(word, understanding, library);
  return word && parts.length > 0
    ? { contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n') }, range: rangeOf(word, word.text.length) }
    : undefined;
}
