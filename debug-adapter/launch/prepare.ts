import { headerFoldersOf, withPathsSought, type CompileOptions } from '../../compiler';
import { ACCOUNTS } from '../../kernel';
import type { Launch, OwnProgram, Start, Userland } from '../../machine';
import type { Environment } from '../environment';
import { errors } from '../errors';
import type { LaunchAttributes, ProgramAttributes } from '../protocol';
import { programsOf, type ProgramToStart } from './attributes';
import { readCompilerArguments } from './compiler-arguments';
import { wholeProgram } from './owners';
import { Project } from './project';

/** Until the client says otherwise. */
const TERMINAL_SIZE = { columns: 80, rows: 24 };
const NO_INPUT = new Uint8Array();

/** A launch of the client's, as a run understands it. */
export interface Prepared {
  readonly attributes: LaunchAttributes;
  readonly project: Project;
  readonly launch: Launch;
}

function startOf(launch: LaunchAttributes, { args, env, user }: ProgramAttributes): Omit<Start, 'path'> {
  const account = ACCOUNTS.find(({ name }) => name === user);
  const terminal = launch.console === 'terminal' ? TERMINAL_SIZE : undefined;
  return { args, environment: env, account, terminal, stdin: terminal || launch.openStdin ? undefined : NO_INPUT };
}

export function shellStart(launch: LaunchAttributes, user = launch.user): Start {
  return { ...startOf(launch, { env: launch.env, user }), path: '/bin/sh' };
}

export function optionsOf({ workspace }: Project, { compilerArgs }: ProgramAttributes, time?: number): CompileOptions {
  const options = readCompilerArguments(compilerArgs);
  return { ...withPathsSought(options, (path) => workspace.placesOf(path), workspace.sources), time };
}

function sourcesOf({ workspace }: Project, { program, sources = [] }: ProgramToStart): string[] {
  return [program, ...sources].map((path) => {
    const name = workspace.nameOf(path);
    const attribute = path === program ? 'program' : 'sources';
    if (!/\.c$/i.test(name)) throw errors.badAttribute(attribute, `the path of a .c file, not '${path}'`);
    if (!workspace.sources.read(name)) throw errors.unreadable(attribute, path);
    return name;
  });
}

async function readStdin({ workspace }: Project, path: string): Promise<Uint8Array> {
  const bytes = await workspace.readFile(workspace.nameOf(path));
  if (!bytes) throw errors.unreadable('stdin', path);
  return bytes;
}

export function openProject(
  environment: Environment,
  userland: Userland,
  attributes: LaunchAttributes,
  wanted: readonly ProgramToStart[],
): Promise<Project> {
  const flags = [attributes, ...wanted].map(({ compilerArgs }) => readCompilerArguments(compilerArgs));
  return Project.open(environment, userland, {
    cwd: attributes.cwd,
    files: wanted.flatMap(({ program, sources = [] }) => [program, ...sources]),
    includeFolders: [...new Set(flags.flatMap(headerFoldersOf))],
    forcedIncludes: flags.flatMap(({ forcedIncludes = [] }) => forcedIncludes.map(({ name }) => name)),
    inputCharset: flags.find(({ inputCharset }) => inputCharset)?.inputCharset,
  });
}

export async function ownProgram(
  project: Project,
  launch: LaunchAttributes,
  wanted: ProgramToStart,
  time: number,
): Promise<OwnProgram> {
  const start = startOf(launch, wanted);
  const sources = sourcesOf(project, wanted);
  const compile = optionsOf(project, wanted, time);
  for (const name of sources) project.optionsByFile.set(name, compile);
  const stdin = wanted.stdin ? await readStdin(project, wanted.stdin) : start.stdin;
  return { ...start, sources, compile, stdin };
}

/** Checks a client's attributes, opens the folder, and says what they mean. */
export async function prepare(
  attributes: LaunchAttributes,
  environment: Environment,
  userland: Userland,
  warn: (text: string) => void,
): Promise<Prepared> {
  const named = programsOf(attributes, warn);
  const project = await openProject(environment, userland, attributes, named);
  const wanted = named.map((each) => wholeProgram(project, each, optionsOf(project, each), warn) ?? each);
  const { seed = 0, time = Math.floor(Date.now() / 1000), check, inject } = attributes;
  project.defaultOptions = optionsOf(project, attributes, time);
  const programs: (OwnProgram | Start)[] = [];
  for (const each of wanted) programs.push(await ownProgram(project, attributes, each, time));
  if (attributes.shell) programs.push(shellStart(attributes));
  const launch: Launch = {
    programs,
    compile: project.defaultOptions,
    seed,
    time,
    check,
    inject: inject?.length ? [inject].flat() : undefined,
    staysOpen: attributes.console === 'terminal',
  };
  return { attributes, project, launch };
}
