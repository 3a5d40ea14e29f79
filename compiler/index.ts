/** The compiler, as far as other parts may use it. */
export { foldCast, foldFloats, foldIntegers } from './check/constant';
export { analyze, compile, preprocessToText, type Analysis } from './compile';
export { parseFragment, type Fragment, type Names } from './fragment';
export type { GccCommand } from './gcc/command';
export { parseBuildOptions, parseGccCommand, takesNextWord } from './gcc/parse';
export { Archive } from './link/archive';
export { Bundle, type ByteSource } from './link/bundle';
export { link } from './link/linker';
export { writtenAt, writtenFrom } from './lint/written';
export {
  dialectOf,
  headerFoldersOf,
  sanitizes,
  SYSTEM_INCLUDE,
  withPathsLocated,
  withPathsSought,
  type CompileOptions,
  type SourceProvider,
} from './options';
export type { Expression, ExpressionOf, Reference, TranslationUnit, Variable } from './parse/ast';
export { definesMain, programsWith } from './owners';
export { CARET, type CaretSite } from './parse/caret';
export { macroText, type Macro } from './preprocess/macro';
export { isIdentifier } from './parse/token-cursor';
export { buildProgram, type BuildResult, type ProgramSources } from './program';
export { charsetNamed, decodeSource, type Decoding } from './source/decode';
export { fileError, isError, type Diagnostic, type Fix } from './source/diagnostics';
export { diagnosticMessage, diagnosticText, formatDiagnostic } from './source/format';
export { tokenize, type Token } from './source/lexer';
export { explainStray, latinTwinOf, plainSymbolFor, twinFacts } from './source/look-alikes';
export { MAX_SOURCE_BYTES, SourceFile } from './source/source-file';
export { INT, isBool, isComplete, isScalar, isSigned, pointerTo, wrapTo } from './types/ctype';
export { compatibleUnqualified } from './types/relations';
