import type { Executable } from '../common/formats/executable';
import type { ObjectFile } from '../common/formats/object-file';
import { message } from '../common/messages/message';
import { folderOf, joinPath } from '../common/paths';
import { compile, type Compilation } from './compile';
import { link, type LinkOptions } from './link/linker';
import type { CompileOptions, SourceProvider } from './options';
import { fileError, isError, type Diagnostic } from './source/diagnostics';
import { outlineOf } from './source/outline';
import type { SourceFile } from './source/source-file';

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
  /** The paths of the files that were taken for it, and of all that they include. */
  readonly files: ReadonlySet<string>;
}

/** A `.c` file, compiled. */
interface Unit extends Compilation {
  /** Its own path, and those of its headers. */
  readonly files: readonly string[];
  /** If it has errors, what it seems to define. */
  readonly defined: ReadonlySet<string>;
}

export function compileUnit(file: SourceFile, sources: SourceProvider, options: CompileOptions): Unit {
  const files = [file.path];
  const read = (path: string): SourceFile | undefined => {
    const header = sources.read(path);
    if (header) files.push(header.path);
    return header;
  };
  const compilation = compile(file, { read }, options);
  const { object } = compilation;
  const defined = object ? new Set(object.symbols.map(({ name }) => name)) : outlineOf(file).defined;
  return { ...compilation, files, defined };
}

export function sourceFilesIn(folder: string, sources: ProgramSources): SourceFile[] {
  const names = sources.list(folder).filter((name) => name.endsWith('.c'));
  return names.sort().flatMap((name) => sources.read(joinPath(folder, name)) ?? []);
}

/** The `.c` files beside those that a program is given. Each is compiled only if it mentions a name that is wanted. */
class Siblings {
  private untaken?: SourceFile[];
  private readonly units = new Map<SourceFile, Unit>();

  constructor(
    private readonly given: readonly string[],
    private readonly sources: ProgramSources,
    private readonly options: CompileOptions,
  ) {}

  /** The first that has no `main` and defines one of `names`. If all such files have errors, then all of them. */
  take(names: ReadonlySet<string>): Unit[] {
    const { given, sources, options, units } = this;
    const wanted = [...names];
    const broken: Unit[] = [];
    this.untaken ??= [...new Set(given.map(folderOf))]
      .flatMap((folder) => sourceFilesIn(folder, sources))
      .filter(({ path }) => !given.includes(path));
    for (const file of this.untaken) {
      if (!wanted.some((name) => file.text.includes(name))) continue;
      if (!units.has(file)) units.set(file, compileUnit(file, sources, options));
      const unit = units.get(file)!;
      const isProgram = unit.object ? unit.defined.has('main') : outlineOf(file).surelyDefined.has('main');
      if (isProgram || !wanted.some((name) => name !== 'main' && unit.defined.has(name))) continue;
      if (unit.object) {
        this.untaken = this.untaken.filter((other) => other !== file);
        return [unit];
      }
      broken.push(unit);
    }
    return broken;
  }
}

/** Builds a program. A name that it leaves undefined is looked for in the files beside those that are given. */
export function buildProgram(
  paths: readonly string[],
  sources: ProgramSources,
  options: CompileOptions & LinkOptions,
): BuildResult {
  const diagnostics = (options.remarks ?? []).map((said): Diagnostic => ({
    ...fileError(paths[0], said),
    severity: 'warning',
  }));
  const given = [...new Set(paths.map((path) => joinPath('.', path)))];
  const siblings = new Siblings(given, sources, options);
  const objects: ObjectFile[] = [];
  const files = new Set<string>();
  let added = given.map((path): Omit<Unit, 'defined'> => {
    const file = sources.read(path);
    if (file) return compileUnit(file, sources, options);
    return { diagnostics: [fileError(path, message('source.missing'))], files: [] };
  });
  for (;;) {
    for (const unit of added) {
      diagnostics.push(...unit.diagnostics);
      for (const path of unit.files) files.add(path);
      if (unit.object) objects.push(unit.object);
    }
    if (added.some(({ object }) => !object)) return { objects, diagnostics, files };
    const { executable, undefinedNames, ...linked } = link(objects, options);
    added = undefinedNames.size > 0 ? siblings.take(undefinedNames) : [];
    if (added.length > 0) continue;
    diagnostics.push(...linked.diagnostics);
    return { executable: diagnostics.some(isError) ? undefined : executable, objects, diagnostics, files };
  }
}
