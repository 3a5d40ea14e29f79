/** What each of gcc's options does here. The first row that matches a word is the one that counts. */
import { message, type Message } from '../../common/messages/message';
import { joinPath } from '../../common/paths';
import { dialectOf, type CompileOptions, type LanguageOptions, type WarningOptions } from '../options';
import { charsetNamed } from '../source/decode';
import { withFatalWarning, withWarning } from '../source/warning-policy';
import type { GccCommand, Goal } from './command';
import { isKnownName, type OptionFamily } from './known-names';

/** One option as it was written. `value` is what the pattern's group matched, or else the next word. */
interface Given {
  readonly option: string;
  readonly value: string;
}

type Effect = (command: GccCommand, given: Given) => void;

export interface OptionRow {
  readonly pattern: RegExp;
  readonly effect: Effect;
  /** Its value may be the next word. */
  readonly takesValue?: boolean;
}

type KeysOf<Holder, Value> = {
  [Key in keyof Holder]-?: Holder[Key] extends Value | undefined ? Key : never;
}[keyof Holder];
type AboutOption =
  `option.${'notModelled' | 'otherMachine' | 'noAssembly' | 'ownLibrary' | 'otherLanguage' | 'addsCode' | 'otherCharset' | 'otherSymbols' | 'unknown'}`;

/** With several, the earliest phase wins. */
const GOALS: readonly Goal[] = ['version', 'preprocess', 'check', 'compile', 'link'];
const SANITIZERS =
  `address kernel-address hwaddress kernel-hwaddress pointer-compare pointer-subtract thread leak undefined
  shift shift-base shift-exponent integer-divide-by-zero unreachable vla-bound null return signed-integer-overflow bounds
  bounds-strict alignment object-size float-divide-by-zero float-cast-overflow nonnull-attribute
  returns-nonnull-attribute bool enum vptr pointer-overflow builtin shadow-call-stack`.split(/\s+/);
/** Options of the linker that give a name another meaning. */
const REBINDS_SYMBOLS = /^(--?(wrap|defsym|entry|script)(=|$)|-[eT]$)/;
/** People pass these for what `-fcommon` does. Two full definitions stay an error. */
const ALLOWS_DUPLICATES = /^(--?allow-multiple-definition|(-z)?muldefs)$/;

/** `spelling` is a regular expression for the whole word, less its first dash. */
function flag(spelling: string, effect: Effect): OptionRow {
  return { pattern: new RegExp(`^-(?:${spelling})$`, 's'), effect };
}

function valued(name: string, effect: Effect): OptionRow {
  return { ...flag(`(?:${name})(.*)`, effect), takesValue: true };
}

const harmless: Effect = () => undefined;

function refused(reason: AboutOption): Effect {
  return ({ refusals }, { option }) => refusals.push(message(reason, { option }));
}

function remark(options: CompileOptions, said: Message): void {
  options.remarks = [...(options.remarks ?? []), said];
}

const withoutEffect: Effect = ({ options }, { option }) => remark(options, message('option.withoutEffect', { option }));

/** Other compilers have such options, and a build that names one can still go on. */
const unknownToGcc: Effect = ({ options }, { option }) => remark(options, message('option.unknownToGcc', { option }));

function knownIn(family: OptionFamily, otherwise: Effect): Effect {
  return (command, given) => isKnownName(family, given.value) || otherwise(command, given);
}

function goal(wanted: Goal): Effect {
  return (command, { option }) => {
    if (GOALS.indexOf(wanted) < GOALS.indexOf(command.goal))
      Object.assign(command, { goal: wanted, goalOption: option });
  };
}

function appendTo(list: KeysOf<CompileOptions, readonly string[]>): Effect {
  return ({ options }, { value }) => (options[list] = [...(options[list] ?? []), value]);
}

function forceInclude(onlyMacros: boolean): Effect {
  return ({ options }, { value: name }) =>
    (options.forcedIncludes = [...(options.forcedIncludes ?? []), { name, path: joinPath('.', name), onlyMacros }]);
}

function setLanguage(options: CompileOptions, changes: LanguageOptions): void {
  options.language = { ...options.language, ...changes };
}

/** `-fNAME` and `-fno-NAME`. The first sets `key` to `meaning`. */
function feature(name: string, key: KeysOf<LanguageOptions, boolean>, meaning = true): OptionRow {
  return flag(`f(no-)?${name}`, ({ options }, { value }) =>
    setLanguage(options, { [key]: meaning === (value === '') }),
  );
}

function setWarnings(options: CompileOptions, changes: WarningOptions): void {
  options.warnings = { ...options.warnings, ...changes };
}

function enable(options: CompileOptions, name: string, isOn: boolean): void {
  options.warnings = withWarning(options.warnings, name, isOn);
}

/** gcc says nothing of a `-Wno-` that it does not know. */
const warning: Effect = (command, given) => {
  const [, negation, name, level] = /^(no-)?([^=]*)=?(.*)$/s.exec(given.value)!;
  if (!negation) knownIn('W', unknownToGcc)(command, given);
  enable(command.options, name, !negation && level !== '0');
};

const warningAsError: Effect = (command, given) => {
  knownIn('W', unknownToGcc)(command, given);
  const { options } = command;
  const [name] = given.value.split('=');
  const isFatal = given.option.startsWith('-Werror');
  options.warnings = withFatalWarning(options.warnings, name, isFatal);
  if (isFatal) enable(options, name, true);
};

/** Every `-U` is applied after every `-D`, so a later `-D` takes an earlier `-U` back. */
const define: Effect = (command, given) => {
  const { options } = command;
  const [name] = given.value.split(/[=(]/);
  options.undefines &&= options.undefines.filter((each) => each !== name);
  appendTo('defines')(command, given);
};

const standard: Effect = (command, given) => {
  if (!dialectOf(given.value))
    return void command.refusals.push(message('option.noStandard', { option: given.option }));
  if (given.value.endsWith('23')) unknownToGcc(command, given);
  command.options.standard = given.value;
};

const inputCharset: Effect = ({ options, refusals }, { value }) => {
  if (charsetNamed(value)) options.inputCharset = value;
  else refusals.push(message('option.noCharset', { charset: value }));
};

const stringCharset: Effect = (command, given) => {
  const charset = charsetNamed(given.value);
  if (!charset) command.refusals.push(message('option.noCharset', { charset: given.value }));
  else if (/^(utf-16|iso-2022)/.test(charset)) refused('option.otherCharset')(command, given);
  else setLanguage(command.options, { stringCharset: charset === 'utf-8' ? undefined : charset });
};

const sourceLanguage: Effect = ({ refusals }, { value }) => {
  if (value !== 'c' && value !== 'none') refusals.push(message('option.noLanguage', { language: value }));
};

const packing: Effect = ({ options, refusals }, { option, value }) => {
  if (/^(1|2|4|8|16)$/.test(value)) setLanguage(options, { maxAlignment: Number(value) });
  else refusals.push(message('option.badPacking', { option }));
};

const sanitize: Effect = ({ options, refusals }, { option, value }) => {
  const isOn = option.startsWith('-fsanitize');
  const names = value.split(',');
  const unknown = names.find((name) => !SANITIZERS.includes(name) && (isOn || name !== 'all'));
  if (unknown !== undefined) return void refusals.push(message('option.noSanitizer', { option, name: unknown }));
  const others = (options.sanitizers ?? []).filter((name) => !names.includes(name) && !names.includes('all'));
  options.sanitizers = isOn ? [...others, ...names] : others;
};

const linkerOptions: Effect = (command, given) => {
  const words = given.value.split(',');
  if (words.some((word) => ALLOWS_DUPLICATES.test(word))) setLanguage(command.options, { common: true });
  if (words.some((word) => REBINDS_SYMBOLS.test(word))) refused('option.otherSymbols')(command, given);
};

const HONOURED: readonly OptionRow[] = [
  flag('E', goal('preprocess')),
  flag('fsyntax-only', goal('check')),
  flag('c', goal('compile')),
  flag('-version', goal('version')),
  valued('o', (command, { value }) => (command.output = value)),
  valued('l', ({ libraries }, { value }) => libraries.push(value)),
  valued('x', sourceLanguage),

  valued('D', define),
  valued('U', appendTo('undefines')),
  valued('I', appendTo('includeFolders')),
  valued('iquote', appendTo('quoteFolders')),
  valued('isystem', appendTo('systemFolders')),
  valued('idirafter', appendTo('lastFolders')),
  valued('include', forceInclude(false)),
  valued('imacros', forceInclude(true)),
  flag('finput-charset=(.*)', inputCharset),
  flag('pthread', ({ options }) => (options.usesThreads = true)),
  flag('O(\\d*|[gsz]|fast)', ({ options }, { value }) => (options.optimization = value || '1')),

  flag('-?std=(.*)', standard),
  flag('ansi', ({ options }) => (options.standard = 'c89')),
  feature('unsigned-char', 'unsignedChar'),
  feature('signed-char', 'unsignedChar', false),
  feature('unsigned-bitfields', 'unsignedBitFields'),
  feature('signed-bitfields', 'unsignedBitFields', false),
  feature('short-enums', 'shortEnums'),
  feature('short-wchar', 'shortWideChar'),
  feature('pack-struct', 'packsStructs'),
  flag('fpack-struct=(.*)', packing),
  feature('single-precision-constant', 'floatConstants'),
  feature('(?:ms|plan9)-extensions', 'embedsTaggedMembers'),
  feature('gnu89-inline', 'gnuInline'),
  feature('asm', 'hidesGnuKeywords', false),
  feature('common', 'common'),
  feature('trapv', 'trapsOverflow'),
  // Signed arithmetic wraps unless it traps, and of these two options the later one counts.
  flag('fwrapv', ({ options }) => setLanguage(options, { trapsOverflow: false })),
  feature('freestanding', 'freestanding'),
  feature('hosted', 'freestanding', false),
  feature('builtin', 'withoutBuiltins', false),
  flag('fno-builtin-(.+)', ({ options }, { value }) =>
    setLanguage(options, { plainFunctions: [...(options.language?.plainFunctions ?? []), value] }),
  ),
  feature('fast-math', 'fastMath'),
  flag('trigraphs', ({ options }) => setLanguage(options, { trigraphs: true })),
  flag('fexec-charset=(.*)', stringCharset),
  flag('f(?:no-)?sanitize=(.*)', sanitize),

  flag('w', ({ options }) => setWarnings(options, { areHidden: true })),
  flag('W(no-)?error', ({ options }, { value }) => setWarnings(options, { areFatal: value === '' })),
  flag('W(?:no-)?error=(.*)', warningAsError),
  flag('Werror-(implicit-function-declaration)', warningAsError),
  flag('-?pedantic', ({ options }) => enable(options, 'pedantic', true)),
  flag('-?pedantic-errors', ({ options }) => {
    enable(options, 'pedantic', true);
    setWarnings(options, { violationsAreFatal: true });
  }),
  flag('W', ({ options }) => enable(options, 'extra', true)),
  flag('Wl,(.*)', linkerOptions),
  valued('Xlinker', linkerOptions),
];

const REFUSED: readonly OptionRow[] = [
  flag('shared|M.*|save-temps.*', refused('option.notModelled')),
  flag('S', refused('option.noAssembly')),
  flag('nostdlib|nostartfiles|nodefaultlibs|nolibc|nostdinc|undef|-sysroot.*|isysroot.*', refused('option.ownLibrary')),
  flag(
    'm(16|32|x32|iamcu|abi=ms|ms-bitfields|long-double-(64|128)|96bit-long-double|pc(32|64)|fpmath=.*(387|both).*)',
    refused('option.otherMachine'),
  ),
  flag('m(android|bionic|musl|uclibc)|fleading-underscore|fsso-struct=big-endian', refused('option.otherMachine')),
  flag('f(openmp|openacc|preprocessed|directives-only)|traditional(-cpp)?', refused('option.otherLanguage')),
  flag('pg?|-?coverage|f(instrument-functions|sanitize-coverage=.*|plugin=.*)', refused('option.addsCode')),
  flag('fwide-exec-charset=(?!(utf|UTF)-?32(le|LE)?$).*', refused('option.otherCharset')),
];

/** A correct program does the same without these, but their user expects something of them. */
const NOTED: readonly OptionRow[] = [
  flag(
    'f(analyzer|gnu-tm|gimple|cond-mismatch|profile(-arcs|-generate.*)?|test-coverage|(file|macro)-prefix-map=.*)',
    withoutEffect,
  ),
  flag('ftrivial-auto-var-init=(zero|pattern)', withoutEffect),
];

const HARMLESS: readonly OptionRow[] = [
  flag('static(-pie|-lib(gcc|[almt]san|ubsan))?|shared-libgcc|(no-)?pie|rdynamic|pipe|[sPCv]|Wa,.*', harmless),
  valued('L', harmless),
  valued('-param=?', harmless),
  flag('g(gdb|stabs\\+?|dwarf(-\\d)?|btf|ctf)?[0-3]?', harmless),
  flag('m(abi|fpmath)=.*|mno-ms-bitfields', harmless),
  flag(
    'f(wide-exec-charset=|sso-struct=|trivial-auto-var-init=|dump-|opt-info-|inline-limit-|fixed-|call-).*',
    harmless,
  ),
  flag('fno-(openmp|openacc|gnu-tm|cond-mismatch|preprocessed|leading-underscore|instrument-functions)', harmless),
  flag('fno-(analyzer|profile(-arcs|-generate)?|test-coverage)', harmless),
];

/** The families of options, for the names that have no row of their own. */
const FAMILIES: readonly OptionRow[] = [
  flag('W(.*)', warning),
  flag('f(.+)', knownIn('f', unknownToGcc)),
  flag('g(.*)', knownIn('g', unknownToGcc)),
  flag('m(.*)', knownIn('m', refused('option.unknown'))),
  flag('O.*|pedantic.*', unknownToGcc),
  flag('.*', refused('option.unknown')),
];

export const OPTION_TABLE: readonly OptionRow[] = [...HONOURED, ...REFUSED, ...NOTED, ...HARMLESS, ...FAMILIES];
