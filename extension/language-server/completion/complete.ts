/** Answers a request for completion. A list that nobody wants can take a key, so when in doubt there is none. */
import {
  CompletionItemKind,
  type CompletionItem,
  type CompletionList,
  type CompletionParams,
  type TextEdit,
} from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { CARET } from '../../../compiler';
import { includeEdit } from '../include-edit';
import type { Library } from '../library';
import { markdown } from '../signature-help';
import { rangeOf, type Understanding } from '../understanding';
import { keywords, Rank, type Candidate } from './candidate';
import { fittingConstants } from './fitting';
import { bestMatches, isWholeWord } from './matching';
import { ALL_KEYWORDS, codeCandidates, namesInScope } from './names';
import { placeOfCaret, type Place } from './place';

/** They open a list only for a member or a header. */
export const TRIGGER_CHARACTERS = ['.', '>', '<', '"', '/'];

const DIRECTIVES = keywords('include define undef if ifdef ifndef elif else endif error warning pragma line');
const WORD_PART = /[\p{L}\p{N}\p{M}_$]/u;

/** What completion needs of the user's files. */
export interface Project {
  /** Analyses a text that ends with `CARET`. */
  understand(cut: TextDocument): Promise<Understanding>;
  headersUnder(prefix: string): Promise<string[]>;
}

/** The word that is being typed, and all that is known about the text before it. */
interface Typing {
  readonly document: TextDocument;
  readonly start: number;
  readonly end: number;
  readonly before: Understanding;
  readonly library: Library;
  readonly project: Project;
}

function withFittingFirst(candidates: Candidate[], { start, before, library }: Typing): Candidate[] {
  const names = before.analysis.caret?.awaited === 'expression' ? fittingConstants(start, before, library) : [];
  const byLabel = new Map(candidates.map((candidate) => [candidate.label, candidate]));
  const fitting = names.flatMap((name) => {
    const candidate = byLabel.get(name);
    byLabel.delete(name);
    return candidate ? [{ ...candidate, rank: Rank.fitting }] : [];
  });
  return [...fitting, ...byLabel.values()];
}

async function candidatesAt(place: Place, typed: string, typing: Typing): Promise<Candidate[]> {
  const { document, start, before, library, project } = typing;
  const { analysis } = before;
  // A directive often ends in a name that is defined later, or nowhere, so only its very start is matched.
  const startsSo = ({ label }: Candidate): boolean => label.startsWith(typed);
  switch (place.kind) {
    case 'header': {
      const prefix = typed.slice(0, typed.lastIndexOf('/') + 1);
      const names = place.closer === '>' ? library.declarations.headers : await project.headersUnder(prefix);
      return names.map((label) => ({ label, kind: CompletionItemKind.File, rank: Rank.included }));
    }
    case 'directiveName':
      return DIRECTIVES;
    case 'condition': {
      const macros = namesInScope(analysis).filter(({ label }) => analysis.preprocessor.macros.has(label));
      return [...keywords('defined'), ...macros].filter(startsSo);
    }
    case 'macroBody':
      return [...ALL_KEYWORDS, ...namesInScope(analysis)].filter(startsSo);
    case 'code': {
      const previous = before.tokensBefore(start, 1).at(0)?.text;
      return withFittingFirst(
        codeCandidates(analysis, library, { text: document.getText(), offset: start, previous }),
        typing,
      );
    }
  }
}

/** A `.` after a pointer becomes `->` when a member is chosen. */
function arrowEdits({ start, before }: Typing): TextEdit[] | undefined {
  const [selector] = before.tokensBefore(start, 1);
  const needsArrow = before.analysis.caret?.owner?.kind === 'pointer' && selector.text === '.';
  return needsArrow ? [{ range: rangeOf(selector, 1), newText: '->' }] : undefined;
}

function itemsFor(matches: readonly Candidate[], place: Place, typing: Typing): CompletionItem[] {
  const { document, start, end, before, library } = typing;
  const { file } = before;
  const isHeader = place.kind === 'header';
  // A header's name is replaced whole, with its bracket. The rest of a word stays, since it may be the next operand.
  const rest = isHeader ? /^[\w/.+-]*[>"]?/.exec(document.getText().slice(end))![0].length : 0;
  const range = { start: document.positionAt(isHeader ? place.start : start), end: document.positionAt(end + rest) };
  const near = before.callAround(start)?.callee.text;
  const arrow = arrowEdits(typing);
  const includes = new Map<string, TextEdit[]>();
  const including = (header: string): TextEdit[] => {
    if (!includes.has(header)) {
      const { offset, text } = includeEdit(file, header, start);
      includes.set(header, [{ range: rangeOf({ file, offset }, 0), newText: text }]);
    }
    return includes.get(header)!;
  };
  return matches.map(({ label, kind, detail, topic, header }, index) => ({
    label,
    labelDetails: header === undefined ? undefined : { description: `<${header}>` },
    kind,
    detail: detail?.(),
    documentation: markdown(topic && library.manual.entry(topic, /./, near)?.text),
    sortText: String(index).padStart(5, '0'),
    textEdit: { range, newText: isHeader ? label + place.closer : label },
    additionalTextEdits: header === undefined ? arrow : including(header),
  }));
}

export async function complete(
  { position, context }: CompletionParams,
  live: TextDocument,
  library: Library,
  project: Project,
): Promise<CompletionItem[] | CompletionList> {
  const text = live.getText();
  const withText = (content: string): TextDocument =>
    TextDocument.create(live.uri, live.languageId, live.version, content);
  // The live document changes under an analysis that waits for a header.
  const document = withText(text);
  const end = document.offsetAt(position);
  let start = end;
  while (start > 0 && WORD_PART.test(text[start - 1])) start--;
  const before = await project.understand(withText(text.slice(0, start) + CARET));
  const place = placeOfCaret(before.file);
  if (!place) return [];
  const isHeader = place.kind === 'header';
  const typed = text.slice(isHeader ? place.start : start, end);
  const isTriggered = context?.triggerCharacter !== undefined && start === end;
  if (/^\d/.test(typed) || (isTriggered && !isHeader && before.analysis.caret?.awaited !== 'member')) return [];
  const typing = { document, start, end, before, library, project };
  const candidates = await candidatesAt(place, typed, typing);
  const items = isWholeWord(typed, candidates) ? [] : itemsFor(bestMatches(typed, candidates), place, typing);
  // An incomplete list is asked for again at each key, and so it closes when the word is whole.
  return typed === '' && !isTriggered ? items : { isIncomplete: true, items };
}
