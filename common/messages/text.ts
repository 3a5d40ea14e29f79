import { english } from './english';
import type { MessageArgument, MessageId, Template } from './message';

const PLACEHOLDER = /\{(\w+)\}/g;

function formOf(template: Template, count: unknown): string {
  if (typeof template === 'string') return template;
  return count === 1 ? template.one : template.other;
}

/** Arguments are put in as they are, so braces in the user's text are never taken for placeholders. */
export function textOf(said: MessageArgument): string {
  if (typeof said !== 'object') return String(said);
  const { id, args = {} } = said;
  return formOf(english()[id], args.count).replace(PLACEHOLDER, (_, name: string) => textOf(args[name]));
}

/** A message's words, with each argument in its place among them, for a page that puts buttons or marks in a sentence. */
export function piecesOf<Piece>(id: MessageId, args: Readonly<Record<string, Piece>>): (string | Piece)[] {
  const wordsAndNames = formOf(english()[id], args.count).split(PLACEHOLDER);
  return wordsAndNames.map((piece, index) => (index % 2 === 0 ? piece : args[piece]));
}
