import type { Message } from '../common';
import { Userland } from '../machine';
import type { Environment } from './environment';
import { ownersOf, whyNoProgram } from './launch/owners';
import { openProject, optionsOf } from './launch/prepare';

export interface ProgramQuery {
  readonly file: string;
  readonly compilerArgs?: readonly string[];
  /** Where to look if the file's own folder has no program with it. */
  readonly root?: string;
}

export type ProgramAnswer =
  | { readonly kind: 'whole' }
  /** The sources of each program, the one with `main` first. */
  | { readonly kind: 'part'; readonly programs: readonly (readonly string[])[] }
  | { readonly kind: 'unused'; readonly why: Message };

/** For a client that can ask its user, before a launch, which of several programs is meant. */
export async function findPrograms(environment: Environment, query: ProgramQuery): Promise<ProgramAnswer> {
  const { file, compilerArgs, root } = query;
  const userland = new Userland(await environment.loadUserland());
  const wanted = { program: file, compilerArgs };
  let name = file;
  // The nearer folder comes first, because in a browser all of a working folder has to be copied.
  for (const cwd of new Set([undefined, root])) {
    const project = await openProject(environment, userland, { cwd }, [wanted]);
    const { workspace } = project;
    const owners = ownersOf(project, wanted, optionsOf(project, wanted));
    if (!owners) return { kind: 'whole' };
    const programs = owners.map((names) => names.map((each) => workspace.clientPathOf(each)));
    if (programs.length > 0) return { kind: 'part', programs };
    name = workspace.nameOf(file);
  }
  return { kind: 'unused', why: whyNoProgram(name) };
}
