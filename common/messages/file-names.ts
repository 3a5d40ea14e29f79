import { listOf, message, type MessageArgument } from './message';

const NAMED_FILES = 8;

/** A program chooses its files' names, and could put a terminal's control codes into them. */
export function printable(path: string): string {
  return path.replace(/\p{Cc}/gu, '?');
}

/** The first few, and how many more there are. */
export function namesOf(paths: readonly string[]): MessageArgument {
  const names = listOf(paths.slice(0, NAMED_FILES).map(printable));
  return paths.length > NAMED_FILES ? message('save.more', { names, count: paths.length - NAMED_FILES }) : names;
}
