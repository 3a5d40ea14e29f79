import { InvalidArgumentError, Option, type Command } from 'commander';
import { charsetNamed, dialectOf, type CompileOptions } from '../compiler';
import { ACCOUNTS, type Account } from '../kernel';
import { guessCharset } from '../machine';

/** The options that every command which runs a machine takes. */
export interface CommonOptions {
  I?: string[];
  D?: string[];
  U?: string[];
  W?: string[];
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

export function addCommonOptions(command: Command): Command {
  return command
    .option('-I <folder>', 'look for headers there', collect)
    .option('-D <name[=value]>', 'define a macro', collect)
    .option('-U <name>', 'undefine a macro', collect)
    .option('--std <standard>', 'the C standard; also spelled -std=', standard)
    .option('-W <warning>', '-Wall turns on more warnings', collect)
    .option('--input-charset <name>', 'the encoding of the sources, instead of a guess', charset)
    .option('--restricted', 'read sources and headers only from the current folder and those of -I')
    .option('--seed <n>', 'names the schedule', wholeNumber, 0)
    .option('--time <epoch>', "the machine's clock at boot, in seconds", wholeNumber)
    .option('--user <name>', 'run as user, root, alice or bob', account)
    .option('--env <name=value>', 'set an environment variable', variable)
    .option('--save <folder>', 'write the files that the program made or changed there')
    .option('--timeout <seconds>', 'end the run after this much real time, with status 124', seconds)
    .addOption(new Option('-l <library>').hideHelp().argParser(collect))
    .addOption(new Option('-L <folder>').hideHelp());
}

const IGNORED_GCC_FLAG = /^-(g\w*|O\w*|pthread|pedantic(-errors)?|static|pipe|m64|no-pie|rdynamic|f[a-zA-Z][\w=-]+)$/;

/** Splits off the program's own arguments, and turns gcc's spellings into ours. */
export function splitArguments(argv: readonly string[]): { own: string[]; guest: string[] } {
  const dashes = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const respelled = argv.slice(0, dashes).map((word) =>
    word
      .replace(/^-std=/, '--std=')
      .replace(/^-ansi$/, '--std=c89')
      .replace(/^-finput-charset=/, '--input-charset='),
  );
  return { own: respelled.filter((word) => !IGNORED_GCC_FLAG.test(word)), guest: argv.slice(dashes + 1) };
}

/** The options beside the seed that decide how a run goes, as words of a command line. */
export function respelled({ time, I, D, U, std, inputCharset, user, env = {} }: CommonOptions): string[] {
  const values = {
    '--time': time,
    '-I': I,
    '-D': D,
    '-U': U,
    '--std': std,
    '--input-charset': inputCharset,
    '--user': user?.name,
    '--env': Object.entries(env).map((pair) => pair.join('=')),
  };
  return Object.entries(values).flatMap(([flag, value]) =>
    [value ?? []].flat().flatMap((each) => [flag, String(each)]),
  );
}

export function shellWord(word: string): string {
  return /^[\p{L}\d_./=:,+-]+$/u.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

export function compileOptionsOf(options: CommonOptions, time: number): CompileOptions {
  return {
    includeFolders: options.I?.map((folder) => folder.replaceAll('\\', '/')),
    defines: options.D,
    undefines: options.U,
    standard: options.std,
    allWarnings: options.W?.some((name) => name === 'all' || name === 'extra'),
    time,
    inputCharset: options.inputCharset,
    guessCharset,
  };
}
