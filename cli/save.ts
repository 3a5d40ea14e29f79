import { closeSync, ftruncateSync, lstatSync, mkdirSync, openSync, rmSync, writeSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { textOf } from '../common';
import { workingFolderChanges, type ChangedFile, type Kernel } from '../kernel';

export interface SaveReport {
  /** Paths within the folder. */
  readonly saved: string[];
  /** A sentence for each thing that was not saved. */
  readonly problems: string[];
}

/** On Windows these name a device or a hidden stream instead of a file. */
const SPECIAL_ON_WINDOWS = /:|(^|\/)(con|prn|aux|nul|com\d|lpt\d)(\.[^/]*)?(\/|$)|[. ](\/|$)/i;

/** Makes each folder on the way, and refuses to pass through anything else, such as a link. */
function makeFolders(root: string, path: string): void {
  if (path === '.') return;
  makeFolders(root, dirname(path));
  const found = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (!found) mkdirSync(join(root, path));
  else if (!found.isDirectory()) throw new Error(`${path} is ${found.isSymbolicLink() ? 'a link' : 'not a folder'}`);
}

/** An old file is replaced and not written over, since a hard link may share it with a name outside the folder. */
function saveFile(root: string, { path, executable, size, pieces }: ChangedFile): void {
  const target = join(root, path);
  makeFolders(root, dirname(path));
  const old = lstatSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Error(`it is ${old.isSymbolicLink() ? 'a link' : 'not a regular file'} there`);
  rmSync(target, { force: true });
  const fd = openSync(target, 'wx', old ? old.mode & 0o777 : executable ? 0o777 : 0o666);
  try {
    for (const { offset, bytes } of pieces)
      for (let done = 0; done < bytes.length;) done += writeSync(fd, bytes, done, bytes.length - done, offset + done);
    ftruncateSync(fd, size);
  } finally {
    closeSync(fd);
  }
}

/** Writes what programs have created or changed in the working folder into `folder`. It removes nothing there. */
export function saveChanges(kernel: Kernel, folder: string): SaveReport {
  const report: SaveReport = { saved: [], problems: [] };
  const root = resolve(folder);
  for (const change of workingFolderChanges(kernel)) {
    try {
      if (change.kind === 'unsavable') throw new Error(textOf(change.reason));
      if (process.platform === 'win32' && SPECIAL_ON_WINDOWS.test(change.path))
        throw new Error('Windows has no such name');
      mkdirSync(root, { recursive: true });
      if (change.kind === 'folder') makeFolders(root, change.path);
      else saveFile(root, change);
      report.saved.push(change.path);
    } catch (error) {
      report.problems.push(`${change.path} was not saved: ${(error as Error).message}`);
    }
  }
  return report;
}
