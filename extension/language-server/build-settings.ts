import type { InitializeParams } from 'vscode-languageserver';
import { URI } from 'vscode-uri';
import { contains, within } from '../workspace/locations';
import { withVariablesFilled } from '../workspace/variables';
import type { FolderSettings, Settings } from './protocol';

/** How one document is compiled. */
export interface BuildSettings {
  readonly compilerArgs: readonly string[];
  /** What the paths among them may start from, the likeliest first. */
  readonly starts: readonly URI[];
}

/** The workspace, as any client describes it. */
export function foldersOf({ workspaceFolders, rootUri }: InitializeParams): readonly FolderSettings[] {
  return workspaceFolders ?? (rootUri ? [{ uri: rootUri, name: '' }] : []);
}

export function buildSettingsFor(document: string, settings: Settings): BuildSettings {
  const file = URI.parse(document);
  const folders = (settings.folders ?? []).map((each) => ({ ...each, uri: URI.parse(each.uri) }));
  const innermostFirst = folders.toSorted((a, b) => b.uri.path.length - a.uri.path.length);
  const own = innermostFirst.find(({ uri }) => contains(uri, file));
  // A launch takes the first folder too, for a file that is in none.
  const folder = (own ?? folders.at(0))?.uri;
  return {
    compilerArgs: withVariablesFilled(own?.compilerArgs ?? settings.compilerArgs, { file, folder, folders }),
    starts: [...(folder ? [folder] : []), within(file, '..')],
  };
}
