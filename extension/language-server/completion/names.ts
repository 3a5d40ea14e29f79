/** The names that may stand in code: those in scope, and those of the library that an `#include` would bring. */
import { CompletionItemKind } from 'vscode-languageserver';
import { describeType } from '../../../common';
import { SYSTEM_INCLUDE, type Analysis, type CaretSite } from '../../../compiler';
import { isSystems, spellingOf } from '../hover';
import type { Library } from '../library';
import { declarationOf, type Meaning } from '../understanding';
import { keywords, Rank, type Candidate } from './candidate';
import { memberCandidates } from './members';

const TYPE_WORDS = keywords('char short int long double');
const TYPE_KEYWORDS = [
  ...TYPE_WORDS,
  ...keywords('void float signed unsigned struct union enum const volatile _Bool _Atomic'),
];
const DECLARATION_KEYWORDS = [
  ...TYPE_KEYWORDS,
  ...keywords('static extern typedef inline register auto _Alignas _Noreturn _Static_assert _Thread_local'),
];
const EXPRESSION_KEYWORDS = keywords('sizeof _Alignof _Generic');
export const ALL_KEYWORDS = [
  ...DECLARATION_KEYWORDS,
  ...EXPRESSION_KEYWORDS,
  ...keywords('if else for while do switch case default break continue return goto'),
];

const KIND_IN_LIBRARY = {
  function: CompletionItemKind.Function,
  macro: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
  type: CompletionItemKind.Class,
  constant: CompletionItemKind.Constant,
};
/** A macro such as `bool` is a type to its users. */
const MACRO_FOR_SPECIFIER = /^#define \S+ (_Bool|_Complex|_Noreturn|_Thread_local|_Static_assert|_Alignas)$/;
const TAGGED = /^(struct|union|enum) (.*)/;

function kindOf(name: string, meaning: Meaning): CompletionItemKind {
  if (meaning.kind === 'variable')
    return meaning.variable.type.kind === 'function' ? CompletionItemKind.Function : CompletionItemKind.Variable;
  if (meaning.kind !== 'macro')
    return meaning.kind === 'typedef' ? CompletionItemKind.Class : CompletionItemKind.Constant;
  if (meaning.macro.parameters) return CompletionItemKind.Function;
  const isType = meaning.macro.body.length === 1 && MACRO_FOR_SPECIFIER.test(spellingOf(name, meaning));
  return isType ? CompletionItemKind.Class : CompletionItemKind.Constant;
}

/** In a directive, where the parser never comes, those of file scope. */
export function namesInScope({ caret, unit, preprocessor }: Analysis): Candidate[] {
  const meanings = new Map<string, Meaning>();
  for (const [name, macro] of preprocessor.macros) meanings.set(name, { kind: 'macro', macro });
  for (const [name, binding] of caret?.names ?? unit?.fileScope ?? []) {
    // A function that was called undeclared still needs its header.
    if (binding.kind !== 'variable' || !binding.variable.implicit) meanings.set(name, binding);
  }
  return [...meanings].map(([label, meaning]) => ({
    label,
    kind: kindOf(label, meaning),
    rank: declarationOf(meaning)?.file.isSystem === false ? Rank.own : Rank.included,
    detail: () => spellingOf(label, meaning),
    topic: isSystems(meaning) ? label : undefined,
  }));
}

const offeredByLibrary = new WeakMap<Library, Candidate[]>();

function allOf(library: Library): Candidate[] {
  const { declarations } = library;
  const candidates =
    offeredByLibrary.get(library) ??
    declarations.names.map((topic) => {
      const { kind, text, header } = declarations.find(topic)!;
      const [, , tag] = TAGGED.exec(topic) ?? [];
      const shownAs = tag
        ? CompletionItemKind.Struct
        : MACRO_FOR_SPECIFIER.test(text)
          ? CompletionItemKind.Class
          : KIND_IN_LIBRARY[kind];
      return {
        label: tag ?? topic,
        kind: shownAs,
        rank: Rank.notIncluded,
        detail: () => text.replace(/;$/, ''),
        topic,
        header,
      };
    });
  offeredByLibrary.set(library, candidates);
  return candidates;
}

/** What an included header hides for want of a feature macro is not offered, since it would not compile. */
function withLibrarys(
  known: Candidate[],
  { preprocessor }: Analysis,
  library: Library,
  fits: (candidate: Candidate) => boolean,
): Candidate[] {
  const taken = new Set(known.map(({ label }) => label));
  const hasHeader = new Set(
    library.declarations.headers.filter((header) => preprocessor.admitted.has(`${SYSTEM_INCLUDE}/${header}`)),
  );
  return known.concat(
    allOf(library).filter((each) => fits(each) && !taken.has(each.label) && !hasHeader.has(each.header!)),
  );
}

function tagCandidates({ awaited, tags }: CaretSite, analysis: Analysis, library: Library): Candidate[] {
  const known = [...tags].flatMap(([label, type]): Candidate[] => {
    const layout = type.kind === 'record' ? type.layout : undefined;
    const topic = `${layout?.keyword ?? 'enum'} ${label}`;
    const isLibrarys = layout?.at?.file.isSystem !== false && library.declarations.find(topic) !== undefined;
    // A tag of the library that was only mentioned still needs its header.
    if (!topic.startsWith(awaited) || (isLibrarys && !layout?.members)) return [];
    const rank = isLibrarys ? Rank.included : Rank.own;
    return [
      {
        label,
        kind: CompletionItemKind.Struct,
        rank,
        detail: () => describeType(type),
        topic: isLibrarys ? topic : undefined,
      },
    ];
  });
  return withLibrarys(known, analysis, library, ({ topic }) => topic!.startsWith(`${awaited} `));
}

/** The labels of the function around an offset, which may come after it. */
function labelCandidates(text: string, offset: number): Candidate[] {
  const end = text.indexOf('\n}', offset);
  const body = text.slice(text.lastIndexOf('\n}', offset) + 1, end < 0 ? undefined : end);
  const labels = new Set([...body.matchAll(/^[ \t]*(?!default\b)([A-Za-z_]\w*):/gm)].map(([, label]) => label));
  return [...labels].map((label) => ({ label, kind: CompletionItemKind.Reference, rank: Rank.own }));
}

/** `text` is the whole document's, and `previous` is the token before the word at `offset`. */
export function codeCandidates(
  analysis: Analysis,
  library: Library,
  { text, offset, previous }: { text: string; offset: number; previous?: string },
): Candidate[] {
  const { caret, preprocessor } = analysis;
  const isType = ({ kind }: Candidate): boolean => kind === CompletionItemKind.Class;
  const names = (fits: (candidate: Candidate) => boolean): Candidate[] =>
    withLibrarys(namesInScope(analysis), analysis, library, ({ kind }) => kind !== CompletionItemKind.Struct).filter(
      fits,
    );
  switch (caret?.awaited) {
    case undefined:
      return [];
    case 'member':
      return memberCandidates(
        caret.owner?.kind === 'pointer' && previous === '.' ? caret.owner.to : caret.owner!,
        preprocessor.macros,
      );
    case 'struct':
    case 'union':
    case 'enum':
      return tagCandidates(caret, analysis, library);
    case 'label':
      return labelCandidates(text, offset);
    case 'typeWord':
      return TYPE_WORDS;
    case 'type':
      return [
        ...DECLARATION_KEYWORDS,
        ...names((each) => isType(each) || (each.rank === Rank.own && preprocessor.macros.has(each.label))),
      ];
    case 'statement':
      return [...ALL_KEYWORDS, ...names(() => true)];
    case 'expression':
      // A parenthesis may open a cast or a `for`, and a macro may take a type.
      return previous === '(' || previous === ','
        ? [...EXPRESSION_KEYWORDS, ...TYPE_KEYWORDS, ...names(() => true)]
        : [...EXPRESSION_KEYWORDS, ...names((each) => !isType(each))];
  }
}
