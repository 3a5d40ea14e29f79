import { ACCOUNTS } from '../../kernel';
import { errors } from '../errors';
import type { LaunchAttributes, ProgramAttributes } from '../protocol';

type Rule = readonly [wanted: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): value is string => typeof value === 'string';
const isTexts = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isRecord = (value: unknown): value is object => typeof value === 'object' && !!value && !Array.isArray(value);

const FLAG: Rule = ['true or false', (value) => typeof value === 'boolean'];
const WHOLE: Rule = ['a whole number', (value) => Number.isSafeInteger(value) && (value as number) >= 0];
const TEXTS: Rule = ['an array of strings', isTexts];
const USERS = ACCOUNTS.map(({ name }) => name);

const PROGRAM_RULES: Record<keyof ProgramAttributes, Rule> = {
  program: ['the path of a .c file', isText],
  sources: TEXTS,
  args: TEXTS,
  env: ['an object whose values are strings', (value) => isRecord(value) && Object.values(value).every(isText)],
  stdin: ['the path of a file', isText],
  compilerArgs: TEXTS,
  user: [`one of ${USERS.join(', ')}`, (value) => isText(value) && USERS.includes(value)],
};

const LAUNCH_RULES: Record<keyof LaunchAttributes, Rule> = {
  ...PROGRAM_RULES,
  programs: ['an array of objects', (value) => Array.isArray(value) && value.every(isRecord)],
  shell: FLAG,
  cwd: ['the path of a folder', isText],
  seed: WHOLE,
  time: WHOLE,
  inject: ['a string or an array of strings', (value) => isText(value) || isTexts(value)],
  check: FLAG,
  stopOnEntry: FLAG,
  stopAtMoment: WHOLE,
  console: ['"output" or "terminal"', (value) => value === 'output' || value === 'terminal'],
  openStdin: FLAG,
  stopAtEnd: FLAG,
  justMyCode: FLAG,
  noDebug: FLAG,
};

/** What editors put into every configuration. */
const EDITORS_OWN = new RegExp(
  '^(_.*|type|request|name|presentation|preLaunchTask|postDebugTask|internalConsoleOptions|debugServer|' +
    'serverReadyAction|suppressMultipleSessionWarning|windows|osx|linux)$',
);

function check(given: object, rules: Record<string, Rule>, prefix: string, warn: (message: string) => void): void {
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined || EDITORS_OWN.test(name)) continue;
    if (!Object.hasOwn(rules, name)) warn(`The launch attribute "${prefix}${name}" is unknown, and is ignored.`);
    else if (!rules[name][1](value)) throw errors.badAttribute(prefix + name, rules[name][0]);
  }
}

export type ProgramToStart = ProgramAttributes & { readonly program: string };

/** Checks a launch, and returns its programs with their defaults filled in. */
export function programsOf(launch: LaunchAttributes, warn: (message: string) => void): ProgramToStart[] {
  check(launch, LAUNCH_RULES, '', warn);
  const { program, env, compilerArgs, user } = launch;
  const listed = (launch.programs ?? []).map((each, index) => {
    check(each, PROGRAM_RULES, `programs[${index}].`, warn);
    if (!each.program) throw errors.badAttribute(`programs[${index}].program`, PROGRAM_RULES.program[0]);
    return { compilerArgs, user, ...each, program: each.program, env: { ...env, ...each.env } };
  });
  const programs = program ? [{ ...launch, program }, ...listed] : listed;
  if (programs.length === 0 && !launch.shell) throw errors.badAttribute('program', PROGRAM_RULES.program[0]);
  return programs;
}
