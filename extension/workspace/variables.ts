/** VS Code fills in `${workspaceFolder}` and its kin in a launch.json, but not in a setting. */
import type { URI } from 'vscode-uri';
import { baseNameOf, folderOf } from '../../common';
import { relativeName } from './locations';

export interface NamedFolder {
  readonly name: string;
  readonly uri: URI;
}

/** What the variables stand for. */
export interface Whereabouts {
  readonly file?: URI;
  /** The workspace folder whose setting it is. */
  readonly folder?: URI;
  readonly folders: readonly NamedFolder[];
}

/** A browser has none. */
function environmentVariable(name: string): string | undefined {
  return (globalThis as { process?: { env?: Record<string, string | undefined> } }).process?.env?.[name];
}

function valueOf(
  variable: string,
  argument: string | undefined,
  { file, folder, folders }: Whereabouts,
): string | undefined {
  const meant = argument === undefined ? folder : folders.find(({ name }) => name === argument)?.uri;
  const root = meant?.path ?? (file && argument === undefined ? folderOf(file.path) : undefined);
  const relative = file && meant && relativeName(meant, file);
  switch (variable) {
    case 'workspaceFolder':
    case 'workspaceRoot':
    case 'fileWorkspaceFolder':
    case 'cwd':
      return root;
    case 'workspaceFolderBasename':
      return root && baseNameOf(root);
    case 'file':
      return file?.path;
    case 'fileDirname':
      return file && folderOf(file.path);
    case 'fileDirnameBasename':
      return file && baseNameOf(folderOf(file.path));
    case 'fileBasename':
      return file && baseNameOf(file.path);
    case 'fileBasenameNoExtension':
      return file && baseNameOf(file.path).replace(/\.[^.]*$/, '');
    case 'relativeFile':
      return relative;
    case 'relativeFileDirname':
      return relative && folderOf(relative);
    case 'pathSeparator':
    case '/':
      return '/';
    case 'userHome':
      return environmentVariable('HOME') ?? environmentVariable('USERPROFILE');
    case 'env':
      return environmentVariable(argument ?? '') ?? '';
    default:
      return undefined;
  }
}

/** A variable that has no value stays as it is written. */
export function withVariablesFilled(words: readonly string[], whereabouts: Whereabouts): readonly string[] {
  const fill = (word: string): string =>
    word.replace(
      /\$\{([^}:]+)(?::([^}]*))?\}/g,
      (written, variable: string, argument?: string) => valueOf(variable, argument, whereabouts) ?? written,
    );
  // A setting of the wrong type is left to whoever reads the options.
  return Array.isArray(words) ? words.map((word) => (typeof word === 'string' ? fill(word) : word)) : words;
}
