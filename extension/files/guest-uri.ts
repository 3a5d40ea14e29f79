/** A guest file's URI has its path in the machine, and the machine's working folder, so that it holds from run to run. */
import * as vscode from 'vscode';
import type { URI } from 'vscode-uri';
import { WORKING_FOLDER } from '../../common';

export const GUEST_SCHEME = 'sysglass-file';

export interface GuestPlace {
  /** `machine` follows the machine that runs in the folder, and `kept` stays with what one has left. */
  readonly source: 'machine' | 'kept';
  readonly folder?: URI;
  readonly path: string;
}

export function guestUriOf({ source, folder, path }: GuestPlace): vscode.Uri {
  return vscode.Uri.from({ scheme: GUEST_SCHEME, authority: source, path, query: folder?.toString() });
}

export function guestPlaceOf({ authority, query, path }: vscode.Uri): GuestPlace {
  return {
    source: authority === 'kept' ? 'kept' : 'machine',
    folder: query ? vscode.Uri.parse(query) : undefined,
    path,
  };
}

export function guestPathOf(name: string): string {
  return `${WORKING_FOLDER}/${name}`;
}

/** Undefined for a path outside the working folder. */
export function nameInWorkingFolder(path: string): string | undefined {
  return path.startsWith(guestPathOf('')) ? path.slice(guestPathOf('').length) : undefined;
}
