import { charsetNamed, dialectOf, type CompileOptions } from '../../compiler';

/** Ends a run of `cc`. */
export class ToolError extends Error {}

/** What a `cc` command asks for. */
export interface Request {
  goal: 'preprocess' | 'check' | 'compile' | 'link' | 'version';
  output?: string;
  readonly inputs: string[];
  readonly options: CompileOptions & Record<'includeFolders' | 'defines' | 'undefines', string[]>;
  inputCharset?: string;
  warnings: 'shown' | 'hidden' | 'fatal';
  /** What follows each `-Wno-`. */
  readonly silenced: Set<string>;
}

const GOALS: Record<string, Request['goal']> = {
  '-E': 'preprocess',
  '-fsyntax-only': 'check',
  '-c': 'compile',
  '--version': 'version',
};
const TAKES_VALUE = /^-([oDUILlx]|isystem|iquote)(.*)$/s;
const HAS_NO_EFFECT =
  /^-([gOWf].*|m(64|arch=.*|tune=.*)|pthread|pedantic(-errors)?|static|pipe|(no-)?pie|rdynamic|[sPCv])$/;
const NOT_MODELLED = /^-(S|shared|m32|M.*|pg|nostdlib|nostartfiles|include|save-temps|-coverage)$/;
/** All of these are part of the C library. */
const LIBRARIES = new Set([
  'c',
  'm',
  'pthread',
  'rt',
  'dl',
  'util',
  'anl',
  'crypt',
  'readline',
  'gen',
  'socket',
  'nsl',
]);

function applyValue(request: Request, option: string, value: string): void {
  const { options } = request;
  if (option === 'o') request.output = value;
  else if (option === 'D') options.defines.push(value);
  else if (option === 'U') options.undefines.push(value);
  else if (option === 'l' && !LIBRARIES.has(value)) throw new ToolError(`cannot find -l${value}`);
  else if (option === 'x' && value !== 'c' && value !== 'none') throw new ToolError(`language ${value} not recognized`);
  else if (/^[Ii]/.test(option)) options.includeFolders.push(value);
}

function applyFlag(request: Request, flag: string): void {
  const [, name, value] = /^([^=]*)=?(.*)$/s.exec(flag === '-ansi' ? '-std=c89' : flag)!;
  if (Object.hasOwn(GOALS, flag)) request.goal = request.goal === 'preprocess' ? request.goal : GOALS[flag];
  else if (/^--?std$/.test(name) && dialectOf(value)) request.options.standard = value;
  else if (name === '-finput-charset') {
    if (!charsetNamed(value)) throw new ToolError(`conversion from ${value} is not supported`);
    request.inputCharset = value;
  } else if (flag === '-Wall' || flag === '-Wextra') request.options.allWarnings = true;
  else if (flag === '-w') request.warnings = 'hidden';
  else if (flag === '-Werror' && request.warnings === 'shown') request.warnings = 'fatal';
  else if (flag.startsWith('-Wno-')) request.silenced.add(flag.slice('-Wno-'.length));
  else if (NOT_MODELLED.test(flag)) throw new ToolError(`'${flag}' is not modelled by Sysglass`);
  else if (!HAS_NO_EFFECT.test(flag)) throw new ToolError(`unrecognized command-line option '${flag}'`);
}

/** Reads gcc's options. `locate` gives the compiler's name for a path. */
export function parseCommandLine(words: readonly string[], locate: (path: string) => string): Request {
  const options = { includeFolders: [], defines: [], undefines: [] };
  const request: Request = { goal: 'link', inputs: [], options, warnings: 'shown', silenced: new Set() };
  for (const rest = [...words]; rest.length > 0;) {
    const word = rest.shift()!;
    const [, option, attached] = TAKES_VALUE.exec(word) ?? [];
    if (!word.startsWith('-')) request.inputs.push(locate(word));
    else if (!option) applyFlag(request, word);
    else if (!attached && rest.length === 0) throw new ToolError(`missing argument to '${word}'`);
    else applyValue(request, option, attached || rest.shift()!);
  }
  if (request.inputs.length === 0 && request.goal !== 'version') throw new ToolError('no input files');
  if (request.output !== undefined && request.goal !== 'link' && request.inputs.length > 1) {
    throw new ToolError("cannot specify '-o' with '-c' or '-E' with multiple files");
  }
  if (request.output && request.inputs.includes(locate(request.output)))
    throw new ToolError(`input file '${request.output}' is the same as output file`);
  request.options.includeFolders = request.options.includeFolders.map(locate);
  return request;
}
