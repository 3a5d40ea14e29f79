/** Says why a name of the library is unknown, and mends the cause: a missing header, or a feature-test macro. */
import { message, type Message } from '../../common';
import {
  macroText,
  SYSTEM_INCLUDE,
  tokenize,
  writtenFrom,
  type Fix,
  type Macro,
  type SourceFile,
} from '../../compiler';
import { includeEdit, topLineEdit } from './include-edit';
import type { Library } from './library';
import { declarationOf, type Understanding } from './understanding';
import { directiveAt, headerNameIn, mayBeFunction } from './word-roles';

interface Advice {
  readonly said: Message;
  readonly fix?: Fix;
}

/** Messages about a `name` that no header has declared, and about a `type` that none has completed. */
const ABOUT_UNKNOWN_NAME = new Set<Message['id']>([
  'parse.implicitFunction',
  'parse.unknownType',
  'parse.tagAsType',
  'parse.undeclared',
]);
const ABOUT_INCOMPLETE_TYPE = new Set<Message['id']>([
  'check.undefinedType',
  'check.incompleteType',
  'parse.unknownSize',
  'parse.sizeOfIncomplete',
  'parse.incompleteParameter',
  'parse.initializesIncomplete',
]);
const CHOOSES_DECLARATIONS = /^(_\w+_SOURCE(_EXTENDED)?|_REENTRANT|__STRICT_ANSI__|__STDC_VERSION__)$/;
const EVERY_FEATURE = '_GNU_SOURCE';

export function isAboutUnknown({ id }: Message): boolean {
  return ABOUT_UNKNOWN_NAME.has(id) || ABOUT_INCOMPLETE_TYPE.has(id);
}

/** What a header might declare, such as `fork` or `struct stat`. */
function undeclaredIn({ id, args = {} }: Message): string | undefined {
  const { name, type } = args;
  if (ABOUT_UNKNOWN_NAME.has(id) && typeof name === 'string') return name;
  return ABOUT_INCOMPLETE_TYPE.has(id) && typeof type === 'string' && type.startsWith('struct ') ? type : undefined;
}

/** The program defines the name itself, further down. */
function isUsersOwn(name: string, { analysis: { unit, preprocessor } }: Understanding): boolean {
  const type = name.startsWith('struct ') ? unit?.fileTags.get(name.slice('struct '.length)) : undefined;
  const meaning = type ? ({ kind: 'tag', type } as const) : unit?.fileScope.get(name);
  if (meaning?.kind === 'variable')
    return meaning.variable.definition !== undefined && !meaning.variable.at.file.isSystem;
  return (meaning ? declarationOf(meaning) : preprocessor.macros.get(name)?.name)?.file.isSystem === false;
}

function includesIn(file: SourceFile): { offset: number; header?: string }[] {
  return tokenize(file)
    .filter(({ text, startsLine }, index, all) => startsLine && text === '#' && all[index + 1].text === 'include')
    .map(({ offset }) => ({ offset, header: headerNameIn(directiveAt(file, offset))?.text }));
}

function removalOf({ name }: Macro): Fix['edits'][number] {
  const tokens = directiveAt(name.file, name.offset);
  const [{ offset }, last] = [tokens[0], tokens[tokens.length - 1]];
  const end = last.offset + last.text.length;
  const [lineEnd = ''] = /^[ \t]*\r?\n/.exec(name.file.text.slice(end)) ?? [];
  return { offset, length: end + lineEnd.length - offset, text: '' };
}

export function withAdvice(problem: Message, usedAt: number, understanding: Understanding, library: Library): Advice {
  const { file, analysis } = understanding;
  const name = undeclaredIn(problem) ?? '';
  const declared = library.declarations.find(name);
  if (!declared || isUsersOwn(name, understanding)) return { said: problem };
  const { tokens, index } = writtenFrom({ file, offset: usedAt });
  const isVariable = declared.kind === 'function' && tokens[index].text === name && !mayBeFunction(tokens[index]);
  if (isVariable) return { said: problem };

  const { header } = declared;
  const includes = includesIn(file);
  const isRead = analysis.preprocessor.hasRead(`${SYSTEM_INCLUDE}/${header}`);
  const written = includes.filter((each) => each.header === header);
  const comesLater = isRead && written.length > 0 && written.every(({ offset }) => offset > usedAt);
  const inclusion = isRead && !comesLater ? [] : [includeEdit(file, header, usedAt)];

  const features = [...analysis.preprocessor.macros.values()].filter((macro) =>
    CHOOSES_DECLARATIONS.test(macro.name.text),
  );
  const firstHeader = includes.find((each) => each.header !== undefined)?.offset ?? Infinity;
  const late = features.filter((macro) => macro.name.file === file && macro.name.offset > firstHeader);
  const timely = features.filter((macro) => !late.includes(macro));
  if (library.declarations.isVisible(name, timely)) {
    const said = message(comesLater ? 'manual.includedLater' : 'editor.declaredIn', { problem, header });
    const isAbove = isRead && written.some(({ offset }) => offset < usedAt);
    const fix = { title: message('editor.addInclude', { header }), edits: [includeEdit(file, header, usedAt)] };
    return isAbove ? { said: problem } : { said, fix };
  }
  const misplaced = late.find((macro) => library.declarations.isVisible(name, [...timely, macro]));
  const macro = misplaced?.name.text ?? EVERY_FEATURE;
  const definition = topLineEdit(file, misplaced ? macroText(misplaced) : `#define ${macro}`);
  const lacksHeader = inclusion.length > 0;
  return {
    said: misplaced
      ? message('manual.featureMacroLate', { problem, macro })
      : lacksHeader
        ? message('manual.declaredUnderMacro', { problem, header, macro })
        : message('editor.needsFeatureMacro', { problem, header }),
    fix: {
      title: lacksHeader
        ? message('manual.defineAndInclude', { macro, header })
        : message('manual.defineMacro', { macro }),
      edits: [definition, ...inclusion, ...(misplaced ? [removalOf(misplaced)] : [])],
    },
  };
}
