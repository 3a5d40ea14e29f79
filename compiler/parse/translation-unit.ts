import { message } from '../../common/messages/message';
import { describeType } from '../../common/types/describe';
import { Fatal } from '../source/diagnostics';
import { makeToken } from '../source/lexer';
import * as types from '../types/ctype';
import { layOut } from '../types/layout';
import type { TranslationUnit } from './ast';
import { declaration } from './declarations';
import type { Parser } from './parser';

/** A `va_list` walks the integer and the floating arguments apart. The last field only pads it to Linux's size. */
function declareVaList(parser: Parser): void {
  const at = makeToken('name', '__builtin_va_list', parser.token);
  const layout: types.RecordLayout = { keyword: 'struct', tag: '__va_list_tag', size: 0, align: 1 };
  const fields = ['integers', 'floats', 'reserved'].map((name) => ({
    member: { name, type: types.VOID_POINTER, at, offset: 0 },
  }));
  layOut(layout, fields, {});
  parser.fileScope.names.set(at.text, { kind: 'typedef', type: types.arrayOf({ kind: 'record', layout }, 1), at });
}

function externalDeclaration(parser: Parser): void {
  const { token, diagnostics } = parser;
  parser.refusePastedLineNumber();
  if (token.text === '__asm__') diagnostics.abandon(token, message('parse.assembly'));
  if (token.text === 'extern' && parser.peek().text === '"C"') diagnostics.fatal(token, message('parse.externC'));
  declaration(parser);
}

function completeTentativeDefinitions(parser: Parser): void {
  for (const variable of parser.statics) {
    const { type, definition, at, name } = variable;
    if (definition !== 'tentative' || types.isComplete(type)) continue;
    if (type.kind === 'array') {
      parser.diagnostics.warn(at, message('parse.oneElement', { name }), 'unnamed');
      variable.type = types.arrayOf(type.of, 1);
    } else parser.diagnostics.error(at, message('parse.unknownSize', { name, type: describeType(type) }));
  }
}

// translation-unit: declaration*
export function translationUnit(parser: Parser): TranslationUnit {
  declareVaList(parser);
  try {
    while (!parser.atEnd()) parser.recovering(() => externalDeclaration(parser));
    completeTentativeDefinitions(parser);
  } catch (error) {
    // What was read so far still serves the language server.
    if (!(error instanceof Fatal)) throw error;
  }
  const { functions, statics, references, fileScope } = parser;
  return { functions, statics, references, fileScope: fileScope.names, fileTags: fileScope.tags };
}
