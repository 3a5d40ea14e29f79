/** What the server and the extension agree on, beyond the Language Server Protocol. */

/** A folder of the workspace. */
export interface FolderSettings {
  readonly uri: string;
  readonly name: string;
  /** For the files in it, in place of the general ones. */
  readonly compilerArgs?: readonly string[];
}

/** The `sysglass.language` settings. */
export interface Settings {
  readonly hover: boolean;
  readonly diagnostics: boolean;
  readonly unixWarnings: boolean;
  readonly completion: boolean;
  readonly signatureHelp: boolean;
  readonly navigation: boolean;
  /** As gcc spells them. */
  readonly compilerArgs: readonly string[];
  /** By default, those that `initialize` named. */
  readonly folders?: readonly FolderSettings[];
  /** Another C extension reports compile errors already, so only the Unix warnings are wanted. */
  readonly hasNeighbour: boolean;
}

export const DEFAULT_SETTINGS: Settings = {
  hover: true,
  diagnostics: true,
  unixWarnings: true,
  completion: true,
  signatureHelp: true,
  navigation: true,
  compilerArgs: [],
  hasNeighbour: false,
};

export interface InitializationOptions {
  readonly settings?: Partial<Settings>;
  /** The client can run `OPEN_MANUAL` from a link, and show documents of `HEADER_SCHEME`. */
  readonly isSysglass?: boolean;
}

export const OPEN_MANUAL = 'sysglass.openManual';
export const OPEN_EXAMPLE = 'sysglass.openExample';
/** The scheme of the shipped headers, which are on no disk. */
export const HEADER_SCHEME = 'sysglass-header';

export const Request = {
  /** To the client: a URI, for the file's bytes as a string of code points below 256, or null. */
  readFile: 'sysglass/readFile',
  /** To the client: the URI of a folder, for the names in it. */
  listFolder: 'sysglass/listFolder',
  /** To the server: a name and perhaps a `section` or a `page` such as `open(2)`, for a `ManualPage` or null. */
  manualPage: 'sysglass/manualPage',
  /** To the server: nothing, for `ManualTopic`s. */
  manualIndex: 'sysglass/manualIndex',
  /** To the server: a `query`, for the `ManualTopic`s that match it, the best first. */
  manualSearch: 'sysglass/manualSearch',
  /** To the server: a function and an errno, for the cause or null. */
  errnoCause: 'sysglass/errnoCause',
  /** To the server: the path of a shipped header, for its text or null. */
  headerText: 'sysglass/headerText',
} as const;

export interface ManualPage {
  readonly title: string;
  readonly section: string;
  readonly markdown: string;
  /** Where the Markdown defines the name that was asked for, counting from 0. Absent for the page's own title. */
  readonly line?: number;
}

export interface ManualTopic {
  readonly name: string;
  readonly page: string;
  readonly summary: string;
}

export function commandLink(command: string, ...args: string[]): string {
  // Markdown would end the link at a parenthesis.
  const query = encodeURIComponent(JSON.stringify(args)).replaceAll('(', '%28').replaceAll(')', '%29');
  return `command:${command}?${query}`;
}
