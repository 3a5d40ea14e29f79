import {
  closeSync,
  fchmodSync,
  fsyncSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  writeSync,
  type Stats,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { isSpecialOnWindows, message, textOf, type Message } from '../common';
import { workingFolderChanges, type Change, type ChangedFile, type Kernel } from '../kernel';

export interface SaveReport {
  /** Paths within the folder. */
  readonly saved: string[];
  /** A sentence for each thing that was not saved as it is. */
  readonly problems: string[];
  /** A file or folder is lost. Links and FIFOs, which are never saved, do not count. */
  hasFailed: boolean;
}

class Refusal extends Error {
  constructor(reason: Message) {
    super(textOf(reason));
  }
}

/** Makes each folder on the way, and refuses to pass through anything else, such as a link. */
function makeFolders(root: string, path: string): void {
  if (path === '.') return;
  makeFolders(root, dirname(path));
  const found = lstatSync(join(root, path), { throwIfNoEntry: false });
  if (!found) mkdirSync(join(root, path));
  else if (!found.isDirectory())
    throw new Refusal(message(found.isSymbolicLink() ? 'save.throughLink' : 'save.notFolder', { path }));
}

function writeNew(path: string, { executable, size, pieces }: ChangedFile, old: Stats | undefined): void {
  const fd = openSync(path, 'wx', old ? 0o600 : executable ? 0o777 : 0o666);
  try {
    for (const { offset, bytes } of pieces)
      for (let done = 0; done < bytes.length;) done += writeSync(fd, bytes, done, bytes.length - done, offset + done);
    ftruncateSync(fd, size);
    if (!old) return;
    fchmodSync(fd, old.mode & 0o777);
    fsyncSync(fd);
  } finally {
    closeSync(fd);
  }
}

/**
 * Writes beside the target and renames, so the target is either old or whole whatever happens. That also spares a name
 * outside the folder that shares the old file through a hard link.
 */
function saveFile(root: string, path: string, file: ChangedFile): void {
  const target = join(root, path);
  makeFolders(root, dirname(path));
  const old = lstatSync(target, { throwIfNoEntry: false });
  if (old && !old.isFile()) throw new Refusal(message(old.isSymbolicLink() ? 'save.overLink' : 'save.overOther'));
  const draft = join(dirname(target), `.sysglass-${process.pid}-${Date.now()}`);
  try {
    writeNew(draft, file, old);
    renameSync(draft, target);
  } finally {
    rmSync(draft, { force: true });
  }
}

function freePathBeside(root: string, path: string): string {
  for (let count = 1; ; count++) {
    const other = `${path}.from-program${count > 1 ? `-${count}` : ''}`;
    if (!lstatSync(join(root, other), { throwIfNoEntry: false })) return other;
  }
}

/** Returns the path that it was saved under. */
function saveOne(root: string, change: Exclude<Change, { kind: 'unsavable' }>): string {
  if (process.platform === 'win32' && isSpecialOnWindows(change.path)) throw new Refusal(message('save.windowsName'));
  mkdirSync(root, { recursive: true });
  if (change.kind === 'folder') {
    makeFolders(root, change.path);
    return change.path;
  }
  const wouldLoseEdit = change.isContested && realpathSync(root) === realpathSync('.');
  const path = wouldLoseEdit ? freePathBeside(root, change.path) : change.path;
  saveFile(root, path, change);
  return path;
}

/** Node's own text goes on to name a call and a draft, which mean nothing to the user. */
function reasonOf({ message: text, syscall }: NodeJS.ErrnoException): string {
  return syscall ? text.split(`, ${syscall}`)[0] : text;
}

/** Writes what programs have created or changed in the working folder into `folder`. It removes nothing there. */
export function saveChanges(kernel: Kernel, folder: string): SaveReport {
  const report: SaveReport = { saved: [], problems: [], hasFailed: false };
  const tell = (problem: Message): void => void report.problems.push(textOf(problem));
  for (const change of workingFolderChanges(kernel)) {
    const { path } = change;
    if (change.kind === 'unsavable') {
      tell(message('save.notSaved', { path, reason: change.reason }));
      continue;
    }
    try {
      const savedAs = saveOne(resolve(folder), change);
      report.saved.push(savedAs);
      if (savedAs !== path) tell(message('save.beside', { path, savedAs }));
    } catch (error) {
      tell(message('save.notSaved', { path, reason: reasonOf(error as NodeJS.ErrnoException) }));
      report.hasFailed = true;
    }
  }
  return report;
}
