import * as vscode from 'vscode';
import { message } from '../../common';
import { orMissing } from '../workspace/editor-files';
import { pack, unpack, type Unpacked, type Unsaved } from './packing';
import { notify } from './texts';

const SHORTEST_REST_MILLISECONDS = 250;
/** Large files are written less often, so that a program which keeps changing them does not keep the disk busy. */
const BYTES_PER_MILLISECOND = 2048;

/** An extension is not asked before its window closes or reloads, so unsaved files are written to its storage as they change. */
export class Backup {
  private readonly file: vscode.Uri;
  private isOutdated = false;
  private isWriting = false;
  private hasFailed = false;

  constructor(
    { storageUri, globalStorageUri }: vscode.ExtensionContext,
    private readonly unsaved: () => Unsaved,
  ) {
    this.file = vscode.Uri.joinPath(storageUri ?? globalStorageUri, 'unsaved-files');
  }

  async read(): Promise<Unpacked | undefined> {
    return orMissing(vscode.workspace.fs.readFile(this.file).then(unpack));
  }

  async update(): Promise<void> {
    this.isOutdated = true;
    if (this.isWriting) return;
    this.isWriting = true;
    while (this.isOutdated) {
      this.isOutdated = false;
      const block = pack(this.unsaved());
      await vscode.workspace.fs.writeFile(this.file, block).then(undefined, (error: Error) => this.fail(error));
      await new Promise((done) => setTimeout(done, SHORTEST_REST_MILLISECONDS + block.length / BYTES_PER_MILLISECOND));
    }
    this.isWriting = false;
  }

  private fail({ message: cause }: Error): void {
    if (!this.hasFailed) void notify('warning', [message('files.noBackup', { cause })]);
    this.hasFailed = true;
  }
}
