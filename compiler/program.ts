import type { Executable } from '../common/formats/executable';
import type { ObjectFile } from '../common/formats/object-file';
import { message } from '../common/messages/message';
import { folderOf, joinPath } from '../common/paths';
import { compile } from './compile';
import { link, type LinkOptions } from './link/linker';
import type { CompileOptions, SourceProvider } from './options';
import { fileError, isError, type Diagnostic } from './source/diagnostics';

export interface ProgramSources extends SourceProvider {
  /** The names in a folder. */
  list(folder: string): readonly string[];
}

export interface BuildResult {
  /** Absent if there are errors. */
  readonly executable?: Executable;
  /** The files that compiled. */
  readonly objects: readonly ObjectFile[];
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Compiles the `.c` files beside `path` that mention one of `names`, and keeps the first that defines one and has no
 * `main`.
 */
function findSibling(
  path: string,
  names: ReadonlySet<string>,
  taken: Set<string>,
  sources: ProgramSources,
  options: CompileOptions,
): ReturnType<typeof compile> | undefined {
  const folder = folderOf(path);
  for (const entry of sources.list(folder).toSorted()) {
    const file =
      entry.endsWith('.c') && !taken.has(joinPath(folder, entry)) ? sources.read(joinPath(folder, entry)) : undefined;
    if (!file || ![...names].some((name) => file.text.includes(name))) continue;
    const compilation = compile(file, sources, options);
    const defined = compilation.object?.symbols.map(({ name }) => name) ?? [];
    if (defined.includes('main') || !defined.some((name) => names.has(name))) continue;
    taken.add(file.path);
    return compilation;
  }
  return undefined;
}

/** Builds a program. A name that it leaves undefined is looked for in the files beside the first. */
export function buildProgram(
  paths: readonly string[],
  sources: ProgramSources,
  options: CompileOptions & LinkOptions,
): BuildResult {
  const diagnostics = (options.remarks ?? []).map((said): Diagnostic => ({
    ...fileError(paths[0], said),
    severity: 'warning',
  }));
  const objects: ObjectFile[] = [];
  const taken = new Set(paths.map((path) => joinPath('.', path)));
  for (const path of taken) {
    const file = sources.read(path);
    const compilation = file
      ? compile(file, sources, options)
      : { diagnostics: [fileError(path, message('source.missing'))] };
    diagnostics.push(...compilation.diagnostics);
    if (compilation.object) objects.push(compilation.object);
  }
  if (objects.length < taken.size) return { objects, diagnostics };
  for (;;) {
    const { executable, undefinedNames, ...linked } = link(objects, options);
    const sibling =
      undefinedNames.size > 0 ? findSibling(paths[0], undefinedNames, taken, sources, options) : undefined;
    diagnostics.push(...(sibling ?? linked).diagnostics);
    if (!sibling?.object)
      return { executable: diagnostics.some(isError) ? undefined : executable, objects, diagnostics };
    objects.push(sibling.object);
  }
}
