import { baseNameOf } from '../../common';

/** A notification would make a link of `[text](target)`, and the status bar an icon of `$(name)`. */
export function plainName(path: string): string {
  return baseNameOf(path).replaceAll('(', '\u200b(');
}
