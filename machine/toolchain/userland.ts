import { Archive, Bundle, SourceFile, SYSTEM_INCLUDE, type ByteSource, type ProgramSources } from '../../compiler';
import { aliasHeader } from './header-aliases';

/** What the machine ships with, as the build packed it into one file: headers, the C library and the utilities. */
export class Userland {
  readonly libc: Archive;
  readonly bundle: Bundle;
  private utilityArchive?: Archive;
  private readonly headers = new Map<string, SourceFile>();

  constructor(bytes: ByteSource) {
    this.bundle = new Bundle(bytes);
    this.libc = new Archive(this.bundle.inner('libc.a'));
  }

  /** The `main` of the utility `NAME` is the symbol `main@NAME`. */
  get utilities(): Archive {
    return (this.utilityArchive ??= new Archive(this.bundle.inner('bin.a')));
  }

  get utilityNames(): string[] {
    return JSON.parse(this.bundle.text('bin.json')!) as string[];
  }

  /** `path` is as the guest has it, such as `/usr/include/stdio.h`. */
  header(path: string): SourceFile | undefined {
    if (this.headers.has(path) || !path.startsWith(`${SYSTEM_INCLUDE}/`)) return this.headers.get(path);
    const text = this.bundle.text(path) ?? aliasHeader(path.slice(SYSTEM_INCLUDE.length + 1));
    if (text !== undefined) this.headers.set(path, new SourceFile(path, text, true));
    return this.headers.get(path);
  }

  /** The user's files, with the shipped headers in place of any that the host has. */
  withHeaders(own: ProgramSources): ProgramSources {
    return {
      list: (folder) => own.list(folder),
      read: (path) => (path.startsWith(`${SYSTEM_INCLUDE}/`) ? this.header(path) : own.read(path)),
    };
  }
}
