import type { ObjectFile } from '../common/formats/object-file';
import { message } from '../common/messages/message';
import { emitObject } from './emit/object';
import { lint } from './lint/unix';
import { dialectOf, optionsKeyOf, type CompileOptions, type SourceProvider } from './options';
import type { TranslationUnit } from './parse/ast';
import { CaretParser, type CaretSite } from './parse/caret';
import { Parser } from './parse/parser';
import { translationUnit } from './parse/translation-unit';
import { Preprocessor } from './preprocess/preprocessor';
import { printTokens } from './preprocess/print';
import { Fatal, type Diagnostic, type Diagnostics } from './source/diagnostics';
import type { Token } from './source/lexer';
import type { SourceFile } from './source/source-file';

export interface Analysis {
  /** Absent if the text could not even be preprocessed. After other errors, it holds what could be understood. */
  readonly unit?: TranslationUnit;
  readonly preprocessor: Preprocessor;
  readonly diagnostics: Diagnostics;
  /** Only under `endsAtCaret`. */
  readonly caret?: CaretSite;
}

/** Runs a phase that may end early with a reported error. */
function attempt<T>(file: SourceFile, diagnostics: Diagnostics, phase: () => T): T | undefined {
  try {
    return phase();
  } catch (error) {
    const overflowed = error instanceof RangeError && /stack/i.test(error.message);
    if (overflowed) diagnostics.error({ file, offset: 0 }, message('parse.nestedTooDeeply'));
    else if (!(error instanceof Fatal)) throw error;
    return undefined;
  }
}

function preprocess(file: SourceFile, preprocessor: Preprocessor, options: CompileOptions): Token[] {
  const { diagnostics } = preprocessor;
  const { standard = '' } = options;
  const start = { file, offset: 0 };
  if (!dialectOf(options.standard)) diagnostics.fatal(start, message('source.noStandard', { standard }));
  if (/\.(cc|cpp|cxx|c\+\+)$/.test(file.path)) diagnostics.fatal(start, message('source.cpp'));
  const tokens = preprocessor.runUnit(file);
  diagnostics.policy.usesGnuLibrary = preprocessor.macros.has('__USE_GNU');
  return tokens;
}

/** The front end: preprocesses, parses and checks one file. */
export function analyze(file: SourceFile, sources: SourceProvider, options: CompileOptions = {}): Analysis {
  const preprocessor = new Preprocessor(sources, options);
  const { diagnostics, dialect } = preprocessor;
  if (options.endsAtCaret) {
    const parser = attempt(
      file,
      diagnostics,
      () => new CaretParser(preprocess(file, preprocessor, options), dialect, diagnostics),
    );
    const unit = parser && attempt(file, diagnostics, () => translationUnit(parser));
    return { unit, preprocessor, diagnostics, caret: parser?.site };
  }
  const unit = attempt(file, diagnostics, () => {
    const parsed = translationUnit(new Parser(preprocess(file, preprocessor, options), dialect, diagnostics));
    if (diagnostics.policy.wantsLint) lint(parsed, preprocessor.macros, diagnostics);
    return parsed;
  });
  return { unit, preprocessor, diagnostics };
}

/** As `cc -E`, without line markers. There is no text if there are errors. */
export function preprocessToText(
  file: SourceFile,
  sources: SourceProvider,
  options: CompileOptions = {},
): { text?: string; diagnostics: readonly Diagnostic[] } {
  const preprocessor = new Preprocessor(sources, options);
  const { diagnostics } = preprocessor;
  const tokens = attempt(file, diagnostics, () => preprocess(file, preprocessor, options));
  return { text: tokens && !diagnostics.hasErrors ? printTokens(tokens) : undefined, diagnostics: diagnostics.list };
}

export interface Compilation {
  /** Absent if there are errors, other than warnings that were made errors. */
  readonly object?: ObjectFile;
  readonly diagnostics: readonly Diagnostic[];
}

export function compile(file: SourceFile, sources: SourceProvider, options: CompileOptions = {}): Compilation {
  const { unit, preprocessor, diagnostics } = analyze(file, sources, options);
  const sound = unit && !diagnostics.hasErrors;
  const { macros, dialect } = preprocessor;
  const origin = { path: file.path, macros, dialect, optionsKey: optionsKeyOf(options) };
  const object = sound ? attempt(file, diagnostics, () => emitObject(origin, unit, diagnostics)) : undefined;
  return { object: diagnostics.hasErrors ? undefined : object, diagnostics: diagnostics.list };
}
