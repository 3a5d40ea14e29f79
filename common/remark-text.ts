/** Sysglass's own words on a terminal: dim, on lines of their own, and never a command to the terminal. */
export function remarkText(words: string, isAtLineStart: boolean): string {
  const lines = words
    .trimEnd()
    .replace(/[^\P{Cc}\n\t]/gu, '?')
    .replaceAll('\n', '\r\n');
  return `${isAtLineStart ? '' : '\r\n'}\x1b[0;2m${lines}\x1b[0m\r\n`;
}
