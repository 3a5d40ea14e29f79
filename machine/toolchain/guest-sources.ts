import { decodeText, encodeText, type ByteString } from '../../common/bytes';
import { Permission } from '../../common/constants/files';
import { joinPath } from '../../common/paths';
import { WORKING_FOLDER } from '../../common/working-folder';
import { decodeSource, type Decoding, type ProgramSources, type SourceFile } from '../../compiler';
import { SystemError } from '../../kernel/errors';
import { Directory, pathOf } from '../../kernel/files/directory';
import type { Inode } from '../../kernel/files/inode';
import { resolve } from '../../kernel/files/path-walk';
import { checkAccess } from '../../kernel/files/permissions';
import { RegularFile } from '../../kernel/files/regular-file';
import type { Process } from '../../kernel/process/process';

/** The compiler's name for a file of the guest. Inside the working folder it is relative, as breakpoints are. */
export function sourcePathOf(directory: Directory, path: ByteString): string {
  const absolute = decodeText(joinPath(pathOf(directory.entry), path));
  if (absolute === WORKING_FOLDER) return '.';
  return absolute.startsWith(`${WORKING_FOLDER}/`) ? absolute.slice(WORKING_FOLDER.length + 1) : absolute;
}

function namesIn(folder: Inode | undefined): string[] {
  return folder instanceof Directory ? [...folder.list()].map(({ name }) => decodeText(name)).sort() : [];
}

/** The guest's files as the compiler reads them, with the permissions of one process. Paths are from `sourcePathOf`. */
export class GuestSources implements ProgramSources {
  /** The `versionOf` each path that has been asked for. */
  readonly consulted = new Map<string, string>();

  constructor(
    private readonly process: Process,
    private readonly decoding: Decoding,
  ) {}

  read(path: string): SourceFile | undefined {
    const file = this.find(path);
    this.consulted.set(path, this.versionOf(path));
    return file instanceof RegularFile ? decodeSource(path, file.read(0, file.size), this.decoding) : undefined;
  }

  list(folder: string): string[] {
    this.consulted.set(folder, this.versionOf(folder));
    return namesIn(this.find(folder));
  }

  /** It changes whenever the file does, and for a folder whenever a `.c` file comes or goes. */
  versionOf(path: string): string {
    const file = this.find(path);
    if (file instanceof Directory) return JSON.stringify(namesIn(file).filter((name) => name.endsWith('.c')));
    return file ? [file.number, file.size, file.changed.seconds, file.changed.nanoseconds].join() : 'absent';
  }

  private find(path: string): Inode | undefined {
    const { process } = this;
    try {
      const { inode } = resolve(process, encodeText(path), { from: process.kernel.fileSystem.workingFolder });
      checkAccess(process.credentials, inode, Permission.R_OK);
      return inode;
    } catch (error) {
      if (!(error instanceof SystemError)) throw error;
      return undefined;
    }
  }
}
