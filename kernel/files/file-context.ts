import type { Directory, Entry } from './directory';
import type { RegularFile } from './regular-file';

/** The file that a process runs. */
export interface ProgramFile {
  readonly inode: RegularFile;
  readonly entry?: Entry;
}

/** Where a process's paths start, and the mask for the files that it creates. */
export class FileContext {
  umask = 0o022;
  program?: ProgramFile;

  constructor(
    public root: Directory,
    public current: Directory,
  ) {
    root.retain();
    current.retain();
  }

  changeDirectory(directory: Directory): void {
    directory.retain();
    this.current.release();
    this.current = directory;
  }

  changeRoot(directory: Directory): void {
    directory.retain();
    this.root.release();
    this.root = directory;
  }

  /** While a process runs a file, `/proc/PID/exe` leads to it and nobody may open it for writing. */
  runProgram(program: ProgramFile | undefined): void {
    const old = this.program?.inode;
    this.program = program && { inode: program.inode.retain(), entry: program.entry };
    if (program) program.inode.runners++;
    if (old) old.runners--;
    old?.release();
  }

  fork(): FileContext {
    const twin = new FileContext(this.root, this.current);
    twin.umask = this.umask;
    twin.runProgram(this.program);
    return twin;
  }

  release(): void {
    this.runProgram(undefined);
    this.root.release();
    this.current.release();
  }
}
