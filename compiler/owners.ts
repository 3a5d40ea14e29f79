/** Which programs a file belongs to, when it is a header or has no `main`. */
import { baseNameOf, folderOf, joinPath } from '../common/paths';
import type { LinkOptions } from './link/linker';
import type { CompileOptions } from './options';
import { buildProgram, compileUnit, type ProgramSources } from './program';
import { outlineOf } from './source/outline';
import type { SourceFile } from './source/source-file';

/** The search beyond a file's own folder looks at no more names than this. */
const MAX_ENTRIES = 2000;
const UNWANTED_FOLDER = /^\.|^node_modules$/;

type Options = CompileOptions & LinkOptions;

const isHeader = ({ path }: SourceFile): boolean => !/\.c$/i.test(path);

/** A file with errors is taken at its word. */
export function definesMain(file: SourceFile, sources: ProgramSources, options: CompileOptions): boolean {
  if (isHeader(file)) return false;
  const { surelyDefined, mentioned } = outlineOf(file);
  if (surelyDefined.has('main')) return true;
  const { object, defined } = compileUnit(file, sources, options);
  return object ? defined.has('main') : mentioned.has('main');
}

/** The C files and headers in a folder, and with `isDeep` in those below it, the nearest first. */
function filesIn(root: string, sources: ProgramSources, isDeep: boolean): SourceFile[] {
  const files: SourceFile[] = [];
  const folders = [root];
  for (const folder of folders) {
    for (const name of sources.list(folder).toSorted()) {
      const path = joinPath(folder, name);
      const file = /\.[ch]$/.test(name) ? sources.read(path) : undefined;
      if (file) files.push(file);
      else if (isDeep && !UNWANTED_FOLDER.test(name) && files.length + folders.length < MAX_ENTRIES) folders.push(path);
    }
  }
  return files;
}

function seemsToUse(user: SourceFile, used: SourceFile): boolean {
  const { included, mentioned, defined } = outlineOf(user);
  if (included.has(baseNameOf(used.path))) return true;
  if (isHeader(user) || isHeader(used)) return false;
  return [...outlineOf(used).defined].some((name) => mentioned.has(name) && !defined.has(name));
}

/** The files with `main` from which a chain of mentions leads to `file`. It saves building every program in a folder. */
function suspectsAmong(
  files: readonly SourceFile[],
  file: SourceFile,
  sources: ProgramSources,
  options: Options,
): SourceFile[] {
  const suspects: SourceFile[] = [];
  const reached = new Set([file.path]);
  const parts = [file];
  for (const part of parts) {
    for (const user of files) {
      if (reached.has(user.path) || !seemsToUse(user, part)) continue;
      reached.add(user.path);
      (definesMain(user, sources, options) ? suspects : parts).push(user);
    }
  }
  return suspects.sort((a, b) => (a.path < b.path ? -1 : 1));
}

/** What to build so that `file` is part of the program of `main`, if that program has a use for it. */
function sourcesWith(
  main: SourceFile,
  file: SourceFile,
  sources: ProgramSources,
  options: Options,
): string[] | undefined {
  const { executable, files } = buildProgram([main.path], sources, options);
  if (files.has(file.path)) return [main.path];
  if (executable) return undefined;
  // A program that does not build has to be judged by what it mentions.
  const folder = folderOf(main.path);
  if (folder === folderOf(file.path)) return [main.path];
  const hasItsOwn = sources.list(folder).includes(baseNameOf(file.path));
  if (hasItsOwn) return undefined;
  const isIncluded = isHeader(file) || outlineOf(main).included.has(baseNameOf(file.path));
  return isIncluded ? [main.path] : [main.path, file.path];
}

/**
 * The sources of each program that `file` is part of, the one with `main` first. Those in its own folder count, or else
 * the nearest that are below `.`.
 */
export function programsWith(file: SourceFile, sources: ProgramSources, options: Options): string[][] {
  const search = (folder: string, isDeep: boolean): string[][] =>
    suspectsAmong(filesIn(folder, sources, isDeep), file, sources, options)
      .map((main) => sourcesWith(main, file, sources, options))
      .filter((program) => program !== undefined);
  let folder = folderOf(file.path);
  let programs = search(folder, false);
  if (/^(\.\.)?(\/|$)/.test(folder)) folder = '.';
  for (; programs.length === 0; folder = folderOf(folder)) {
    programs = search(folder, true);
    if (folder === '.') break;
  }
  return programs;
}
