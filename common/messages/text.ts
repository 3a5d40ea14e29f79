import { ENGLISH } from './english';
import type { MessageArgument, Template } from './message';

const PLACEHOLDER = /\{(\w+)\}/g;

function formOf(template: Template, count: MessageArgument | undefined): string {
  if (typeof template === 'string') return template;
  return count === 1 ? template.one : template.other;
}

/** Arguments are put in as they are, so braces in the user's text are never taken for placeholders. */
export function textOf(said: MessageArgument): string {
  if (typeof said !== 'object') return String(said);
  const { id, args = {} } = said;
  return formOf(ENGLISH[id], args.count).replace(PLACEHOLDER, (_, name: string) => textOf(args[name]));
}
