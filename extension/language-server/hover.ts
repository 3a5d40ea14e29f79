import { MarkupKind, type Hover } from 'vscode-languageserver';
import { permissionLetters } from '../../analysis';
import { describeType, message, textOf, type CType } from '../../common';
import { macroText, type Token } from '../../compiler';
import type { Entry } from '../../machine';
import type { Library } from './library';
import { declarationOf, rangeOf, type Meaning, type Understanding } from './understanding';
import { directiveAt, headerNameIn, isCode, isUnresolvedOwnName, mayBeFunction } from './word-roles';

const MAX_PAGES_OF_HEADER = 8;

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

/** A function that the program calls undeclared is the library's too. */
export function isSystems(meaning: Meaning | undefined): boolean {
  if (meaning?.kind === 'variable' && meaning.variable.implicit && !meaning.variable.definition) return true;
  return meaning === undefined || declarationOf(meaning)?.file.isSystem !== false;
}

/** Enough of a type to tell two functions apart. Types from different analyses cannot be compared directly. */
function outlineOf(type: CType): string {
  switch (type.kind) {
    case 'pointer':
      return `*${outlineOf(type.to)}`;
    case 'array':
      return `*${outlineOf(type.of)}`;
    case 'function':
      return `(${type.parameters.map((parameter) => outlineOf(parameter.type)).join()})${outlineOf(type.returns)}`;
    case 'record':
      return type.layout.tag ?? type.kind;
    default:
      return 'size' in type ? `${type.kind}${type.size}` : type.kind;
  }
}

/** The program may declare the library's function or variable itself, as in `extern char **environ;`. */
function repeatsLibrary(meaning: Meaning | undefined, { declarations }: Library): boolean {
  if (meaning?.kind !== 'variable') return false;
  const { name, type, linkage, definition } = meaning.variable;
  const original = linkage === 'external' && !definition ? declarations.find(name)?.type : undefined;
  return original !== undefined && outlineOf(original) === outlineOf(type);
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
    const asMacro = manual.entry(word.text, /^Constants/);
    return meaning ? (names.map((name) => manual.entry(name)).find(Boolean) ?? asMacro) : undefined;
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
  if (isUnresolvedOwnName(word, meaning, understanding)) return [];
  const own = meaning && [code(spellingOf(word.text, meaning))];
  const isLibrarys = isSystems(meaning) || repeatsLibrary(meaning, library);
  const entry = isLibrarys ? entryFor(word, meaning, understanding, library) : undefined;
  if (!entry) return own ?? [];
  const isUnknownVariable = !meaning && entry.heading === 'Functions' && !mayBeFunction(word);
  if (isUnknownVariable) return [];
  const showsOwn = meaning && (meaning.kind === 'member' || /^(Fields|Types)/.test(entry.heading));
  const declared = showsOwn ? undefined : library.declarations.find(word.text);
  const returns =
    entry.heading === 'Functions' ? entry.page.parts.find(({ heading }) => heading === 'Returns') : undefined;
  const returned = returns?.items.length
    ? returns.items.find(({ names }) => names.includes(word.text))?.text
    : returns?.text;
  return [
    ...(declared ? [code(`#include <${declared.header}>\n${declared.text}`)] : (own ?? [])),
    sentence(entry.text),
    ...(returned ? [`**Returns:** ${returned}`] : []),
    ...library.pointerTo(entry.page, entry.names.find((name) => name === word.text) ?? entry.names[0]),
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

function describeHeader(header: string, library: Library): string[] {
  if (!library.declarations.headers.includes(header)) return [];
  const pages = library.pagesOf(header);
  const listed = pages.slice(0, MAX_PAGES_OF_HEADER).map((page) => `- ${library.linkTo(page)}: ${page.summary}`);
  const count = pages.length - listed.length;
  return [
    code(`#include <${header}>`),
    textOf(message(pages.length > 0 ? 'manual.headerPages' : 'manual.header')),
    ...(pages.length > 0 ? [listed.join('\n')] : []),
    ...(count > 0 ? [textOf(message('manual.morePages', { count }))] : []),
  ];
}

function hoverOf(parts: readonly string[], word: Pick<Token, 'file' | 'offset' | 'text'>): Hover | undefined {
  if (parts.length === 0) return undefined;
  return { contents: { kind: MarkupKind.Markdown, value: parts.join('\n\n') }, range: rangeOf(word, word.text.length) };
}

export function hoverAt(offset: number, understanding: Understanding, library: Library): Hover | undefined {
  const { file } = understanding;
  const directive = directiveAt(file, offset);
  const header = headerNameIn(directive);
  if (header) {
    const parts =
      offset >= header.offset && offset <= header.offset + header.text.length
        ? describeHeader(header.text, library)
        : [];
    return hoverOf(parts, header);
  }
  const word = understanding.wordAt(offset);
  const parts =
    !word || !isCode(word, directive)
      ? []
      : word.kind === 'number'
        ? describeMode(word, understanding)
        : describeName(word, understanding, library);
  return word && hoverOf(parts, word);
}
