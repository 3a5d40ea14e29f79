/** What Sysglass says travels as an id with arguments. Only a front end turns it into text, with `textOf`. */
import type { Catalogue } from './english';

/** A whole sentence or label, with `{name}` where an argument goes. The form with two texts is chosen by `count`. */
export type Template = string | { readonly one: string; readonly other: string };

export type MessageId = keyof Catalogue;

/** A string is the user's text or a name from C, and is never translated. */
export type MessageArgument = string | number | Message;

/** Plain data, so it can be machine state, and can be sent to a worker or a panel. */
export interface Message {
  readonly id: MessageId;
  readonly args?: Readonly<Record<string, MessageArgument>>;
}

/** A brace that no plain name follows is C's, and stays as it is. */
type NameAtStart<Text> = Text extends `${infer Name}}${string}`
  ? Name extends '' | `${string}${' ' | "'" | '{' | '.' | ','}${string}`
    ? never
    : Name
  : never;
type NamesIn<Text> = Text extends `${string}{${infer Rest}` ? NameAtStart<Rest> | NamesIn<Rest> : never;
type Needed<Entry> = Entry extends { one: infer One; other: infer Other }
  ? 'count' | NamesIn<One | Other>
  : NamesIn<Entry>;

/** What follows the id in a call of `message`: nothing, or exactly the arguments that its template names. */
export type MessageArguments<Id extends MessageId> = [Needed<Catalogue[Id]>] extends [never]
  ? []
  : [args: Record<Needed<Catalogue[Id]>, MessageArgument>];

export function message<Id extends MessageId>(id: Id, ...rest: MessageArguments<Id>): Message;
export function message(id: MessageId, args?: Message['args']): Message {
  return args ? { id, args } : { id };
}

/** Text that is not ours to translate, such as a line that the program gave to `syslog`. */
export function verbatim(text: string): Message {
  return message('text.verbatim', { text });
}

/** Joins items as the reader's language does. It splits them in halves, so that a long list does not nest deeply. */
export function listOf(
  items: readonly MessageArgument[],
  joint: 'comma' | 'and' | 'or' | 'semicolon' | 'lines' = 'comma',
): MessageArgument {
  if (items.length <= 1) return items[0] ?? '';
  const middle = items.length >> 1;
  const [first, second] = [items.slice(0, middle), items.slice(middle)].map((half) => listOf(half, joint));
  return message(`list.${joint}`, { first, second });
}
