import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { GuestNode } from '../../debug-adapter';
import type { Session, Sessions } from '../debug/sessions';
import { editorUriOf, orMissing } from '../workspace/editor-files';
import { keyOf, within } from '../workspace/locations';
import { guestPlaceOf, nameInWorkingFolder } from './guest-uri';
import type { Keeper } from './keeper';

/** What a URI shows now. */
interface Shown extends Omit<GuestNode, 'version'> {
  /** Compared by identity. */
  readonly version: unknown;
  read(): Promise<Uint8Array | undefined>;
}

/** Going back can take a file's creation back. Its editor is then empty and marked, and does not keep later text. */
const ABSENT: Shown = { kind: 'file', size: 0, version: undefined, read: async () => undefined };

/** What the editor was last told of a URI. It reads a file again only if `mtime` has risen. */
interface Told {
  readonly uri: vscode.Uri;
  version: unknown;
  mtime: number;
}

function typeOf({ kind }: Pick<GuestNode, 'kind'>): vscode.FileType {
  return { file: vscode.FileType.File, folder: vscode.FileType.Directory, other: vscode.FileType.Unknown }[kind];
}

/** A file that has been saved, or that the last machine did not change, is as the user's folder has it. */
async function savedFile(uri: vscode.Uri): Promise<Shown> {
  const { fs } = vscode.workspace;
  const found = await orMissing(fs.stat(uri));
  if (found?.type !== vscode.FileType.File) return ABSENT;
  return {
    kind: 'file',
    size: found.size,
    version: `${found.mtime} ${found.size}`,
    read: () => orMissing(fs.readFile(uri)),
  };
}

function refuse(uri: vscode.Uri): never {
  throw vscode.FileSystemError.NoPermissions(uri);
}

function openUris(): Set<string> {
  const inputs = vscode.window.tabGroups.all.flatMap(({ tabs }) => tabs.map(({ input }) => input));
  const inTabs = inputs.flatMap((input) => (input instanceof vscode.TabInputCustom ? [input] : []));
  return new Set([...vscode.workspace.textDocuments, ...inTabs].map(({ uri }) => uri.toString()));
}

/** The files of running machines, and those that ended ones have left, read-only. */
export class GuestFileSystem implements vscode.FileSystemProvider, vscode.FileDecorationProvider {
  private readonly changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  private readonly marks = new vscode.EventEmitter<vscode.Uri>();
  readonly onDidChangeFile = this.changes.event;
  readonly onDidChangeFileDecorations = this.marks.event;
  readonly createDirectory = refuse;
  readonly writeFile = refuse;
  readonly delete = refuse;
  readonly rename = refuse;
  private readonly told = new Map<string, Told>();

  constructor(
    private readonly sessions: Sessions,
    private readonly keeper: Keeper,
  ) {}

  watch(): vscode.Disposable {
    return new vscode.Disposable(() => {});
  }

  async stat(uri: vscode.Uri): Promise<vscode.FileStat> {
    const shown = await this.require(uri);
    this.note(uri, shown);
    return { type: typeOf(shown), size: shown.size, ctime: 0, mtime: this.told.get(uri.toString())!.mtime };
  }

  async readFile(uri: vscode.Uri): Promise<Uint8Array> {
    const shown = await this.require(uri);
    if (shown.kind === 'folder') throw vscode.FileSystemError.FileIsADirectory(uri);
    return (await shown.read()) ?? new Uint8Array();
  }

  async readDirectory(uri: vscode.Uri): Promise<[string, vscode.FileType][]> {
    const entries = await this.sessionOf(uri)?.machine.channel.call('guestList', uri.path);
    return entries?.map((entry) => [entry.name, typeOf(entry)]) ?? [];
  }

  provideFileDecoration(uri: vscode.Uri): vscode.FileDecoration | undefined {
    const told = this.told.get(uri.toString());
    if (!told || told.version !== ABSENT.version) return undefined;
    return new vscode.FileDecoration('∅', textOf(message('files.absent')), new vscode.ThemeColor('disabledForeground'));
  }

  /** Has the editor read again whichever of its open files have changed. */
  async refresh(): Promise<void> {
    if (this.told.size === 0) return;
    const open = openUris();
    for (const [key, { uri, version }] of [...this.told]) {
      // A kept file's bytes are its version, and must not stay in memory for a closed editor.
      if (!open.has(key) && version instanceof Uint8Array) this.told.delete(key);
      const shown = open.has(key) ? await this.find(uri).catch(() => undefined) : undefined;
      if (shown) this.note(uri, shown);
    }
  }

  private note(uri: vscode.Uri, { version }: Shown): void {
    const told = this.told.get(uri.toString());
    if (told && told.version === version) return;
    this.told.set(uri.toString(), { uri, version, mtime: Math.max(Date.now(), (told?.mtime ?? 0) + 1) });
    this.marks.fire(uri);
    if (told) this.changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  }

  private sessionOf(uri: vscode.Uri): Session | undefined {
    const { source, folder } = guestPlaceOf(uri);
    const { active, all } = this.sessions;
    const worksThere = ({ workingFolder }: Session): boolean =>
      (workingFolder && keyOf(workingFolder)) === (folder && keyOf(folder));
    return source === 'machine' && active ? [active, ...all.toReversed()].find(worksThere) : undefined;
  }

  /** Undefined if there is nobody to ask any more. An open editor then keeps its text. */
  private async find(uri: vscode.Uri): Promise<Shown | undefined> {
    const { folder, path } = guestPlaceOf(uri);
    const session = this.sessionOf(uri);
    if (session) {
      const { channel } = session.machine;
      const node = await channel.call('guestStat', path);
      const version = `${session.debugSession.id} ${node?.version}`;
      return node ? { ...node, version, read: () => channel.call('guestRead', path) } : ABSENT;
    }
    await this.keeper.restored;
    const name = nameInWorkingFolder(path);
    if (name === undefined) return undefined;
    const kept = this.keeper.shelf.find({ folder, name });
    if (kept) return { kind: 'file', size: kept.size, version: kept.bytes, read: async () => kept.bytes };
    return folder && savedFile(editorUriOf(within(folder, name)));
  }

  private async require(uri: vscode.Uri): Promise<Shown> {
    const shown = await this.find(uri);
    if (!shown) throw vscode.FileSystemError.FileNotFound(textOf(message('files.goneWithMachine')));
    return shown;
  }
}
