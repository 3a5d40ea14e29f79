import { URI, Utils } from 'vscode-uri';
import { headerFoldersOf, parseBuildOptions } from '../../../compiler';
import { locate } from '../../workspace/locations';
import type { BuildSettings } from '../build-settings';
import type { ListFolder } from '../headers';

/** What `#include "…"` finds beside a document and in the folders of `-I`. `prefix` is empty, or a path such as `lib/`. */
export async function ownHeaders(
  document: string,
  prefix: string,
  { compilerArgs, starts }: BuildSettings,
  listFolder?: ListFolder,
): Promise<string[]> {
  const file = URI.parse(document);
  const searched = headerFoldersOf(parseBuildOptions(compilerArgs).options);
  const folders = [Utils.dirname(file), ...searched.flatMap((path) => starts.map((start) => locate(start, path)))];
  const listings = await Promise.all(
    folders.map((folder) => listFolder?.(Utils.joinPath(folder, prefix).toString()) ?? []),
  );
  const headers = listings.flat().filter((name) => name.endsWith('.h'));
  return [...new Set(headers.map((name) => prefix + name))].filter((name) => name !== Utils.basename(file));
}
