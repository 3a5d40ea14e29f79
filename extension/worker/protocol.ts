/** What the extension and a worker can ask of each other. A worker does one job, such as a debug session. */
import type { DebugProtocol } from '@vscode/debugprotocol';
import type {
  Explored,
  FileBytes,
  FilesCopy,
  GuestEntry,
  GuestNode,
  ProgramAnswer,
  ProgramQuery,
  WrittenFiles,
} from '../../debug-adapter';
import type { HostEntry } from '../../kernel';

export type AdapterMessage = DebugProtocol.Response | DebugProtocol.Event;

/** What is left of a URI once it has crossed between threads. */
export interface UriParts {
  readonly scheme: string;
  readonly authority: string;
  readonly path: string;
  readonly query: string;
  readonly fragment: string;
}

export interface EditorState {
  /** What relative paths start from: the workspace folder. */
  readonly base?: UriParts;
  readonly documents: readonly { readonly uri: UriParts; readonly text: string; readonly isDirty: boolean }[];
  /** In Restricted Mode, the only folders that may be read. */
  readonly confinedTo?: readonly UriParts[];
}

export interface WorkerCalls {
  /** Gives the adapter a request of the client's. It returns at once, and the response comes by `deliver`. */
  receive(request: DebugProtocol.Request): void;
  /** A request of the extension's own, for the body of its response. */
  request(command: string, args: object): unknown;
  /** These five are `MachineFiles`, for the machine as it is now. */
  listWritten(): WrittenFiles;
  writtenFiles(names?: readonly string[]): FileBytes[];
  guestStat(path: string): GuestNode | undefined;
  guestList(path: string): GuestEntry[] | undefined;
  guestRead(path: string): Uint8Array | undefined;
  findPrograms(query: ProgramQuery): ProgramAnswer;
  explore(program: string, compilerArgs: readonly string[], sources?: readonly string[]): Explored;
  /** Has `explore` return what it has found so far. */
  cancelExploration(): void;
}

/** How a worker reaches the user's files. */
export interface FileCalls {
  editorState(): EditorState;
  stat(uri: UriParts): HostEntry | undefined;
  list(folder: UriParts): string[];
  read(file: UriParts): Uint8Array | undefined;
  /** The limits of a snapshot have kept some files out. */
  copiedInPart(): void;
}

export interface EditorCalls extends FileCalls {
  /** A launch has settled its working folder. An untitled document may have none. */
  folderOpened(folder: UriParts | undefined): void;
  /** It returns once the editor has had time for other work, so the worker can tell how far ahead it is. */
  deliver(messages: readonly AdapterMessage[]): void;
  /** These two are the machine's `FileKeeper`. */
  filesOpened(): void;
  filesCopied(copy: FilesCopy): void;
  /** Of an exploration. `fraction` is how much of the work is done, from 0 to 1. */
  progress(runs: number, fraction: number): void;
}
