/** What happens to a file before its directives are read. */
import { message } from '../../common/messages/message';
import type { Dialect } from '../options';
import type { Diagnostics } from '../source/diagnostics';
import { MAX_TOKENS, tokenize } from '../source/lexer';
import { MAX_SOURCE_BYTES, SourceFile } from '../source/source-file';

const TRIGRAPH = /\?\?([=(/)'<!>-])/g;
const TRIGRAPHS: Record<string, string> = {
  '=': '#',
  '(': '[',
  '/': '\\',
  ')': ']',
  "'": '^',
  '<': '{',
  '!': '|',
  '>': '}',
  '-': '~',
};

export function withTrigraphsReplaced(file: SourceFile): SourceFile {
  const text = file.text.replace(TRIGRAPH, (_, sign: string) => TRIGRAPHS[sign]);
  return text === file.text ? file : new SourceFile(file.path, text, file.isSystem);
}

/** Comments lie between tokens, so only the gaps are searched. */
function firstLineComment(file: SourceFile): number | undefined {
  let end = 0;
  for (const { offset, text } of tokenize(file)) {
    const gap = file.text.slice(end, offset).replace(/\/\*[^]*?(\*\/|$)/g, (comment) => ' '.repeat(comment.length));
    if (gap.includes('//')) return end + gap.indexOf('//');
    end = offset + text.length;
  }
  return undefined;
}

/** Refuses what is no C text, and says what there is to say of the file as a whole. */
export function admit(file: SourceFile, { year, strict }: Dialect, diagnostics: Diagnostics): void {
  const { path, text, guessedCharset: charset } = file;
  if (charset)
    diagnostics.note(
      path,
      charset === 'utf-8' ? message('source.damaged') : message('source.guessedCharset', { charset }),
    );
  if (text.includes('\0')) diagnostics.fatal({ file, offset: text.indexOf('\0') }, message('source.binary'));
  if (file.isTooLarge || text.length > MAX_SOURCE_BYTES)
    diagnostics.fatal({ file, offset: 0 }, message('source.tooManyBytes', { megabytes: MAX_SOURCE_BYTES >> 20 }));
  const excess = tokenize(file).at(MAX_TOKENS);
  if (excess) diagnostics.fatal(excess, message('source.tooManyTokens', { millions: MAX_TOKENS / 1e6 }));
  const offset = strict && year < 1999 && !file.isSystem ? firstLineComment(file) : undefined;
  if (offset !== undefined)
    diagnostics.warn({ file, offset, text: '//' }, message('source.lineComment'), 'line-comment');
}
