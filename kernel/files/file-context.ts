import type { Directory } from './directory';

/** Where a process's paths start, and the mask for the files that it creates. */
export class FileContext {
  umask = 0o022;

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

  fork(): FileContext {
    return Object.assign(new FileContext(this.root, this.current), { umask: this.umask });
  }

  release(): void {
    this.root.release();
    this.current.release();
  }
}
