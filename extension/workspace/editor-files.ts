import * as vscode from 'vscode';
import type { UriParts } from '../worker/protocol';
import { uriOf } from './locations';

export function editorUriOf(place: UriParts | string): vscode.Uri {
  return vscode.Uri.from(typeof place === 'string' ? uriOf(place) : place);
}

/** A file that cannot be read is one that is not there. */
export function orMissing<T>(attempt: Thenable<T>): Promise<T | undefined> {
  return Promise.resolve(attempt).catch(() => undefined);
}
