/** Converts between URIs, the paths of launch configurations and debug messages, and the machine's names for files. */
import { URI } from 'vscode-uri';
import { joinPath } from '../../common';

/** A scheme has at least two letters, which tells it from a drive. */
const URI_TEXT = /^[a-z][a-z0-9+.-]+:/i;
const DRIVE_PATH = /^\/?[a-z]:(\/|$)/i;

/** VS Code spells drive letters in either case. */
function segmentsOf({ path }: URI): string[] {
  return path
    .replace(DRIVE_PATH, (drive) => drive.toLowerCase())
    .split('/')
    .filter(Boolean);
}

/** The same text for all spellings of one place. */
export function keyOf(uri: URI): string {
  return `${uri.scheme}://${uri.authority.toLowerCase()}/${segmentsOf(uri).join('/')}`;
}

/** A name as the machine has it, which is never a URI. */
export function within(folder: URI, name: string): URI {
  return folder.with({ path: joinPath(folder.path || '/', name) });
}

/** `text` is a URI, or a path of any system. An absolute path is on the same file system as `folder`. */
export function locate(folder: URI, text: string): URI {
  if (URI_TEXT.test(text)) return URI.parse(text);
  const path = text.replaceAll('\\', '/');
  if (folder.scheme === 'file' && path.startsWith('//')) return URI.file(path);
  if (DRIVE_PATH.test(path)) return within(folder.scheme === 'file' ? URI.file('/') : folder, `/${path}`);
  return within(folder, path);
}

/** The way from a folder to a file, if both are on one file system. */
export function relativeName(folder: URI, file: URI): string | undefined {
  if (keyOf(folder.with({ path: '/' })) !== keyOf(file.with({ path: '/' }))) return undefined;
  const [from, to] = [segmentsOf(folder), segmentsOf(file)];
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/') || '.';
}

/** It is on a drive, or on a share of the network. */
export function isOnWindows({ scheme, authority, path }: URI): boolean {
  return DRIVE_PATH.test(path) || (scheme === 'file' && authority !== '');
}

export function contains(folder: URI, file: URI): boolean {
  const name = relativeName(folder, file);
  return name !== undefined && name.split('/')[0] !== '..';
}

/** In debug messages VS Code gives a local file as a native path, and anything else as a URI. */
export function clientPathOf(uri: URI): string {
  return uri.scheme === 'file' ? uri.fsPath : uri.toString();
}

export function uriOf(clientPath: string): URI {
  return locate(URI.file('/'), clientPath);
}
