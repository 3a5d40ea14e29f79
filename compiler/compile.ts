import type { ObjectFile } from '../common/formats/object-file';
import { emitObject } from './emit/object';
import { lint } from './lint/unix';
import { dialectOf, type CompileOptions, type Dialect, type SourceProvider } from './options';
import type { TranslationUnit } from './parse/ast';
import { Parser } from './parse/parser';
import { translationUnit } from './parse/translation-unit';
import { predefinedText } from './preprocess/predefined';
import { Preprocessor } from './preprocess/preprocessor';
import { printTokens } from './preprocess/print';
import { Diagnostics, Fatal, type Diagnostic } from './source/diagnostics';
import type { Token } from './source/lexer';
import type { SourceFile } from './source/source-file';

export interface Analysis {
  /** Absent if the text could not even be preprocessed. After other errors, it holds what could be understood. */
  readonly unit?: TranslationUnit;
  readonly preprocessor: Preprocessor;
  readonly diagnostics: Diagnostics;
}

/** Runs a phase that may end early with a reported error. */
function attempt<T>(file: SourceFile, diagnostics: Diagnostics, phase: () => T): T | undefined {
  try {
    return phase();
  } catch (error) {
    const overflowed = error instanceof RangeError && /stack/i.test(error.message);
    if (overflowed) diagnostics.error({ file, offset: 0 }, 'the program is nested too deeply');
    else if (!(error instanceof Fatal)) throw error;
    return undefined;
  }
}

function preprocess(
  file: SourceFile,
  preprocessor: Preprocessor,
  options: CompileOptions,
): { tokens: Token[]; dialect: Dialect } {
  const { diagnostics } = preprocessor;
  const start = { file, offset: 0 };
  const dialect =
    dialectOf(options.standard, options.language) ??
    diagnostics.fatal(start, `'${options.standard}' is not a C standard`);
  if (/\.(cc|cpp|cxx|c\+\+)$/.test(file.path)) diagnostics.fatal(start, 'C++ is not supported');
  preprocessor.run(predefinedText(options, dialect));
  return { tokens: preprocessor.run(file), dialect };
}

/** The front end: preprocesses, parses and checks one file. */
export function analyze(file: SourceFile, sources: SourceProvider, options: CompileOptions = {}): Analysis {
  const diagnostics = new Diagnostics(options.warnsInSystemFiles);
  const preprocessor = new Preprocessor(sources, options, diagnostics);
  const unit = attempt(file, diagnostics, () => {
    const { tokens, dialect } = preprocess(file, preprocessor, options);
    const parsed = translationUnit(new Parser(tokens, dialect, diagnostics));
    if (options.warnings?.enabled?.all || options.warnings?.enabled?.extra) lint(parsed, diagnostics);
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
  const diagnostics = new Diagnostics();
  const preprocessor = new Preprocessor(sources, options, diagnostics);
  const tokens = attempt(file, diagnostics, () => preprocess(file, preprocessor, options).tokens);
  return { text: tokens && !diagnostics.hasErrors ? printTokens(tokens) : undefined, diagnostics: diagnostics.list };
}

export interface Compilation {
  /** Absent if there are errors. */
  readonly object?: ObjectFile;
  readonly diagnostics: readonly Diagnostic[];
}

export function compile(file: SourceFile, sources: SourceProvider, options: CompileOptions = {}): Compilation {
  const { unit, preprocessor, diagnostics } = analyze(file, sources, options);
  const sound = unit && !diagnostics.hasErrors;
  const object = sound
    ? attempt(file, diagnostics, () => emitObject(file.path, unit, preprocessor.macros, diagnostics))
    : undefined;
  return { object: diagnostics.hasErrors ? undefined : object, diagnostics: diagnostics.list };
}
