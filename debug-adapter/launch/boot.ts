import { Checker, FilterError } from '../../analysis';
import { baseNameOf } from '../../common';
import {
  diagnosticText,
  formatDiagnostic,
  headerFoldersOf,
  sanitizes,
  withPathsLocated,
  type CompileOptions,
  type Diagnostic,
} from '../../compiler';
import { ACCOUNTS, Machine, type BootOptions, type Image } from '../../kernel';
import { Injector, Programs, softwareWith, startProgram, steadyHost, type Start, type Userland } from '../../machine';
import type { Client } from '../client';
import type { Environment } from '../environment';
import { errors } from '../errors';
import type { CompileDiagnostic, LaunchAttributes, ProgramAttributes } from '../protocol';
import { programsOf, type ProgramToStart } from './attributes';
import { readCompilerArguments } from './compiler-arguments';
import { Project } from './project';

/** Until the client says otherwise. */
const TERMINAL_SIZE = { columns: 80, rows: 24 };
const NO_INPUT = new Uint8Array();

/** A machine whose programs are launched, and have not run yet. */
export interface Booted {
  readonly attributes: LaunchAttributes;
  readonly project: Project;
  readonly machine: Machine;
  readonly bootOptions: BootOptions;
  readonly checker?: Checker;
  readonly pids: readonly number[];
  /** By the id of the console. */
  readonly titles: Map<number, string>;
}

function startOf(launch: LaunchAttributes, { args, env, user }: ProgramAttributes, path: string): Start {
  const account = ACCOUNTS.find(({ name }) => name === user);
  const terminal = launch.console === 'terminal' ? TERMINAL_SIZE : undefined;
  return {
    path,
    args,
    environment: env,
    account,
    terminal,
    stdin: terminal || launch.openStdin ? undefined : NO_INPUT,
  };
}

export function shellStart(launch: LaunchAttributes, user = launch.user): Start {
  return startOf(launch, { env: launch.env, user }, '/bin/sh');
}

export function titleOf({ path, account }: Start): string {
  return baseNameOf(path) + (account ? ` (${account.name})` : '');
}

/** A client that has terminals shows the diagnostics in its own way, and needs no output for them. */
function report(client: Client, project: Project, found: readonly Diagnostic[], hasTerminals: boolean): void {
  const diagnostics = found.map((diagnostic): CompileDiagnostic => {
    const { severity, file, line, column, length, code } = diagnostic;
    return {
      severity,
      message: diagnosticText(diagnostic),
      path: project.clientPathOf(file),
      line,
      column,
      length,
      code,
    };
  });
  client.send('diagnostics', { diagnostics });
  for (const diagnostic of found) {
    const { file, line } = diagnostic;
    if (hasTerminals && project.clientPathOf(file)) continue;
    const where = line > 0 ? { source: project.sourceOf(file), line: line + client.lineShift } : {};
    const category = diagnostic.severity === 'error' ? 'stderr' : 'console';
    client.send('output', { category, output: formatDiagnostic(diagnostic), ...where });
  }
}

function optionsOf({ workspace }: Project, { compilerArgs }: ProgramAttributes, time: number): CompileOptions {
  const options = readCompilerArguments(compilerArgs);
  return { ...withPathsLocated(options, (path) => workspace.nameOf(path)), time };
}

function build(
  client: Client,
  project: Project,
  programs: Programs,
  wanted: readonly ProgramToStart[],
  hasTerminals: boolean,
): Image[] {
  const { workspace } = project;
  const results = wanted.map((each) => {
    const options = optionsOf(project, each, programs.options.time!);
    const names = [each.program, ...(each.sources ?? [])].map((path) => {
      const name = workspace.nameOf(path);
      const attribute = path === each.program ? 'program' : 'sources';
      if (!/\.c$/i.test(name)) throw errors.badAttribute(attribute, `the path of a .c file, not '${path}'`);
      if (!workspace.sources.read(name)) throw errors.unreadable(attribute, path);
      project.optionsByFile.set(name, options);
      return name;
    });
    return programs.build(names, workspace.sources, { ...options, checked: programs.options.checked });
  });
  for (const object of results.flatMap(({ objects }) => objects)) project.noteCompiled(object.info.path, object);
  report(
    client,
    project,
    results.flatMap(({ diagnostics }) => diagnostics),
    hasTerminals,
  );
  return results.map(({ image, diagnostics }, index) => {
    if (image) return image;
    const [first] = formatDiagnostic(diagnostics.find(({ severity }) => severity === 'error')!).split('\n');
    // A client that has terminals also shows the diagnostics, which say it better than a dialog.
    throw errors.buildFailed(baseNameOf(workspace.nameOf(wanted[index].program)), first, !hasTerminals);
  });
}

function injectorFor(expressions: readonly string[]): Injector {
  try {
    return new Injector(expressions);
  } catch (error) {
    throw error instanceof FilterError ? errors.badAttribute('inject', `as strace has it (${error.message})`) : error;
  }
}

async function readStdin({ workspace }: Project, path: string): Promise<Uint8Array> {
  const bytes = await workspace.readFile(workspace.nameOf(path));
  if (!bytes) throw errors.unreadable('stdin', path);
  return bytes;
}

/** Checks a launch, builds its programs and starts them on a new machine. */
export async function boot(
  attributes: LaunchAttributes,
  environment: Environment,
  userland: Userland,
  client: Client,
): Promise<Booted> {
  const wanted = programsOf(attributes, (message) => client.say(message));
  const flags = [attributes, ...wanted].map(({ compilerArgs }) => readCompilerArguments(compilerArgs));
  const project = await Project.open(environment, userland, {
    cwd: attributes.cwd,
    files: wanted.flatMap(({ program, sources = [] }) => [program, ...sources]),
    includeFolders: [...new Set(flags.flatMap(headerFoldersOf))],
    inputCharset: flags.find(({ inputCharset }) => inputCharset)?.inputCharset,
  });
  const { seed = 0, time = Math.floor(Date.now() / 1000) } = attributes;
  project.defaultOptions = optionsOf(project, attributes, time);
  const checked = attributes.check || flags.some(sanitizes);
  const programs = new Programs(userland, { ...project.defaultOptions, checked });
  const images = build(client, project, programs, wanted, attributes.console === 'terminal');
  const machine = new Machine(softwareWith(programs), steadyHost(project.workspace.host), { seed, time });
  if (attributes.inject?.length) machine.kernel.interceptor = injectorFor([attributes.inject].flat());
  const checker = checked ? new Checker(machine) : undefined;

  const installed = new Set<string>();
  const paths = new Map<Image, string>();
  const starts: Start[] = [];
  for (const [index, each] of wanted.entries()) {
    const image = images[index];
    const stem = baseNameOf(project.workspace.nameOf(each.program)).slice(0, -'.c'.length);
    const name = installed.has(stem) ? `${stem}-${index + 1}` : stem;
    if (!paths.has(image)) paths.set(image, machine.kernel.fileSystem.installProgram(name, image));
    installed.add(name);
    const start = startOf(attributes, each, paths.get(image)!);
    starts.push(each.stdin ? { ...start, stdin: await readStdin(project, each.stdin) } : start);
  }
  if (attributes.shell) starts.push(shellStart(attributes));
  const titles = new Map<number, string>();
  const pids = starts.map((start) => {
    titles.set(machine.kernel.consoles.length, titleOf(start));
    return startProgram(machine.kernel, start).pid;
  });
  return { attributes, project, machine, bootOptions: { seed, time }, checker, pids, titles };
}
