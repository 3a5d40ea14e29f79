import { statSync } from 'node:fs';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { textOf } from '../common';
import {
  charsetNamed,
  dialectOf,
  parseBuildOptions,
  takesNextWord,
  withPathsLocated,
  type CompileOptions,
} from '../compiler';
import { orUndefined } from '../debug-adapter/node';
import { ACCOUNTS, type Account } from '../kernel';
import { UsageError } from './errors';

/** The options that every command which runs a machine takes. */
export interface CommonOptions {
  /** gcc's options, word by word and in their order. */
  gcc?: string[];
  std?: string;
  inputCharset?: string;
  restricted?: boolean;
  seed: number;
  time?: number;
  user?: Account;
  env?: Record<string, string>;
  save?: string;
  timeout?: number;
}

const GCC_WORD = '--gcc';
const BUILDING_COMMANDS = ['run', 'trace', 'check', 'explore', 'shell'];
/** gcc's options that have two dashes. All others with two are ours. */
const LONG_GCC_OPTION = /^--(param|pedantic|coverage|sysroot)/;
/** `trace` has strace's letters, which may be joined. A longer name after `-f` is gcc's. */
const STRACE_FLAGS = /^-([fyc]+$|(?!f[a-zA-Z][\w=,./-]+$)[fyc]*([oe].*|s\d*)$)/s;
/** Our options whose value is the next word, even if that starts with a dash. */
const OWN_BEFORE_TEXT = /^(-[fyc]*[oes]|--save|--report|--env)$/;

export function wholeNumber(text: string): number {
  if (!/^\d+$/.test(text) || !Number.isSafeInteger(Number(text)))
    throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function seconds(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError('It must be a number of seconds above zero.');
  return Number(text);
}

export function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function standard(name: string): string {
  if (!dialectOf(name)) throw new InvalidArgumentError('It must be a C standard, such as c99 or gnu17.');
  return name;
}

function charset(name: string): string {
  if (!charsetNamed(name))
    throw new InvalidArgumentError('It must be an encoding, such as utf-8, cp1251, koi8-r or gbk.');
  return name;
}

function folderToSaveTo(path: string): string {
  if (orUndefined(() => statSync(path))?.isDirectory() === false)
    throw new InvalidArgumentError('It must be a folder.');
  return path;
}

function account(name: string): Account {
  const found = ACCOUNTS.find((each) => each.name === name);
  if (!found) throw new InvalidArgumentError(`The users are ${ACCOUNTS.map((each) => each.name).join(', ')}.`);
  return found;
}

function variable(text: string, earlier: Record<string, string> = {}): Record<string, string> {
  const equals = text.indexOf('=');
  if (equals <= 0) throw new InvalidArgumentError('It must be NAME=VALUE.');
  return { ...earlier, [text.slice(0, equals)]: text.slice(equals + 1) };
}

/** `-I`, `-D`, `-U` and `-W` are here for the help: `splitArguments` hands all of gcc's options over as `--gcc`. */
export function addCommonOptions(command: Command): Command {
  return command
    .option('-I <folder>', 'look for headers there')
    .option('-D <name[=value]>', 'define a macro')
    .option('-U <name>', 'undefine a macro')
    .option('--std <standard>', 'the C standard; also spelled -std=', standard)
    .option('-W <warning>', "-Wall turns on more warnings; gcc's other options are taken too")
    .option('--input-charset <name>', 'the encoding of the sources, instead of a guess', charset)
    .option('--restricted', 'read sources and headers only from the current folder and those of -I')
    .option('--seed <n>', 'names the schedule', wholeNumber, 0)
    .option('--time <epoch>', "the machine's clock at boot, in seconds", wholeNumber)
    .option('--user <name>', 'run as user, root, alice or bob', account)
    .option('--env <name=value>', 'set an environment variable', variable)
    .option('--save <folder>', 'write the files that the program made or changed there', folderToSaveTo)
    .option('--timeout <seconds>', 'end the run after this much real time, with status 124', seconds)
    .addOption(new Option(`${GCC_WORD} <word>`).hideHelp().argParser(collect));
}

/** Two of gcc's options are also ours, under names with two dashes. */
function ourSpelling(word: string): string {
  return word
    .replace(/^-std=/, '--std=')
    .replace(/^-ansi$/, '--std=c89')
    .replace(/^-finput-charset=/, '--input-charset=');
}

function isGccOption(word: string, command: string): boolean {
  if (command === 'trace' && STRACE_FLAGS.test(word)) return false;
  return LONG_GCC_OPTION.test(word) || (/^-[a-zA-Z]/.test(word) && word !== '-h' && word !== '-V');
}

/** Takes one option from the front of `rest`, with its value if that is the next word. */
function takeGccOption(rest: string[]): string[] {
  const [option, next = '-'] = rest;
  // Here `-W all` is `-Wall`. To gcc, a lone `-W` is `-Wextra`.
  if (option === '-W' && /^[a-z][^./]*$/.test(next)) return [rest.splice(0, 2).join('')];
  return rest.splice(0, takesNextWord(option) ? 2 : 1);
}

/** Splits off the program's own arguments, and wraps gcc's options so that they reach its parser in their order. */
export function splitArguments(argv: readonly string[]): { own: string[]; guest: string[] } {
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const rest = argv.slice(0, dashes).map(ourSpelling);
  const command = rest.find((word) => !word.startsWith('-')) ?? '';
  const own: string[] = [];
  const gcc: string[] = [];
  while (rest.length > 0) {
    if (BUILDING_COMMANDS.includes(command) && isGccOption(rest[0], command)) gcc.push(...takeGccOption(rest));
    else own.push(...rest.splice(0, OWN_BEFORE_TEXT.test(rest[0]) ? 2 : 1));
  }
  own.splice(own.indexOf(command) + 1, 0, ...gcc.map((word) => `${GCC_WORD}=${word}`));
  return { own, guest: argv.slice(dashes + 1) };
}

/** The options beside the seed that decide how a run goes, as words of a command line. */
export function respelled({ time, gcc = [], std, inputCharset, user, env = {} }: CommonOptions): string[] {
  const spelled = (values: Record<string, string | number | string[] | undefined>): string[] =>
    Object.entries(values).flatMap(([flag, value]) => [value ?? []].flat().flatMap((each) => [flag, String(each)]));
  const environment = Object.entries(env).map((pair) => pair.join('='));
  return [
    ...spelled({ '--time': time }),
    ...gcc.flatMap((word) => /^(-[IDU])(.+)$/s.exec(word)?.slice(1) ?? word),
    ...spelled({ '--std': std, '--input-charset': inputCharset, '--user': user?.name, '--env': environment }),
  ];
}

export function shellWord(word: string): string {
  return /^[\p{L}\d_./=:,+-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function compileOptionsOf({ gcc = [], std, inputCharset }: CommonOptions, time?: number): CompileOptions {
  const { options, refusals } = parseBuildOptions(std ? [`-std=${std}`, ...gcc] : gcc);
  if (refusals.length > 0) throw new UsageError(textOf(refusals[0]));
  return { ...withPathsLocated(options, (path) => path.replaceAll('\\', '/')), inputCharset, time };
}
