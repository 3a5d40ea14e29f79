/** A header, or a file without `main`, stands for the program that it is part of. */
import { baseNameOf, listOf, message, textOf, type Message } from '../../common';
import { compile, definesMain, programsWith, type CompileOptions } from '../../compiler';
import { errors } from '../errors';
import type { ProgramToStart } from './attributes';
import type { Project } from './project';

const C_FILE = /\.[ch]$/i;
const HEADER = /\.h$/i;

/** The sources of each program that could be meant. Undefined if the files are to be built as they are. */
export function ownersOf(
  { workspace, userland }: Project,
  { program, sources = [] }: ProgramToStart,
  options: CompileOptions,
): string[][] | undefined {
  const readable = userland.withHeaders(workspace.sources);
  const names = [program, ...sources].map((path) => workspace.nameOf(path));
  const files = names.flatMap((name) => (C_FILE.test(name) && readable.read(name)) || []);
  if (files.length < names.length || files.some((file) => definesMain(file, readable, options))) return undefined;
  const [file] = files;
  const owners = programsWith(file, readable, { ...options, archives: [userland.libc] });
  // Its errors say more, and may be what hides its `main`.
  const isBroken = owners.length === 0 && !HEADER.test(file.path) && !compile(file, readable, options).object;
  return isBroken ? undefined : owners;
}

export function whyNoProgram(path: string): Message {
  return message(HEADER.test(path) ? 'program.unusedHeader' : 'program.noMain', { file: baseNameOf(path) });
}

/** The program to start in place of one that is only a part. Undefined if it is whole. */
export function wholeProgram(
  project: Project,
  wanted: ProgramToStart,
  options: CompileOptions,
  say: (text: string) => void,
): ProgramToStart | undefined {
  const { workspace } = project;
  const owners = ownersOf(project, wanted, options);
  if (!owners) return undefined;
  const file = workspace.nameOf(wanted.program);
  if (owners.length === 0) throw errors.noProgram(textOf(whyNoProgram(file)));
  const mains = owners.map(([main]) => main);
  if (mains.length > 1) throw errors.noProgram(textOf(message('program.several', { file, programs: listOf(mains) })));
  say(textOf(message('program.chosen', { file, program: mains[0] })));
  const [program, ...sources] = owners[0].map((name) => workspace.clientPathOf(name));
  return { ...wanted, program, sources: [...sources, ...(wanted.sources ?? [])] };
}
