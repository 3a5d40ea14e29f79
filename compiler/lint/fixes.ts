import { message, type Message } from '../../common/messages/message';
import type { Macro } from '../preprocess/macro';
import type { Fix } from '../source/diagnostics';
import type { Token } from '../source/lexer';

export function insertion(title: Message, before: Token, text: string): Fix {
  return { title, edits: [{ offset: before.offset, length: 0, text }] };
}

export function replacement(token: Token, text: string): Fix {
  return { title: message('lint.write', { text }), edits: [{ offset: token.offset, length: token.text.length, text }] };
}

/** `NULL` needs a header, which the program may lack. */
export function nullConstant(macros: ReadonlyMap<string, Macro>): string {
  return macros.has('NULL') ? 'NULL' : '0';
}
