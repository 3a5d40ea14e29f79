import * as vscode from 'vscode';
import { message, printable, textOf } from '../../common';
import type { WrittenFile } from '../../debug-adapter';
import type { Session } from '../debug/sessions';
import { replacesAnEdit, replacesAnything, save } from './save';
import type { Destination, FileToSave, Policy, SaveReport, Target } from './save';
import type { KeptFile, Shelf } from './shelf';
import { about, byReason, notify, showBriefly } from './texts';

const LINES_IN_DIALOG = 15;

function lineOf(target: Target): string {
  const name = printable(target.file.name);
  if (target.unsavedVersion !== undefined) return textOf(message('files.hasUnsavedText', { name }));
  return replacesAnEdit(target) ? textOf(message('files.hasEdit', { name })) : name;
}

const ASKING: Policy = {
  needsConsent: replacesAnything,
  async ask(targets) {
    const byRisk = targets.toSorted((first, second) => Number(replacesAnEdit(second)) - Number(replacesAnEdit(first)));
    const lines = byRisk.slice(0, LINES_IN_DIALOG).map(lineOf);
    if (lines.length < targets.length)
      lines.push(textOf(message('files.more', { count: targets.length - lines.length })));
    const [overwrite, keep] = [textOf(message('files.overwrite')), textOf(message('files.keepMine'))];
    const options = { modal: true, detail: lines.join('\n') };
    const answer = await vscode.window.showWarningMessage(
      textOf(message('files.mayOverwrite')),
      options,
      overwrite,
      keep,
    );
    return answer === overwrite ? 'overwrite' : answer === keep ? 'keep' : 'cancel';
  },
};

const UNATTENDED: Policy = { needsConsent: replacesAnEdit, ask: async () => 'keep' };

async function askForFolder(): Promise<vscode.Uri | undefined> {
  const options = { canSelectFiles: false, canSelectFolders: true, openLabel: textOf(message('files.saveHere')) };
  return (await vscode.window.showOpenDialog(options))?.[0];
}

/** The files with the bytes that the session's machine has now, which may be more than when they were listed. */
export async function fetchFrom(session: Session, files: readonly WrittenFile[]): Promise<KeptFile[]> {
  const fetched = await session.machine.writtenFiles(files.map(({ name }) => name));
  const listed = new Map(files.map((file) => [file.name, file]));
  const folder = session.workingFolder;
  return fetched.map(({ name, bytes }) => ({ ...listed.get(name)!, folder, bytes, size: bytes.length }));
}

/** The two ways of saving. A file that is saved leaves the shelf. */
export class Saver {
  constructor(
    private readonly shelf: Shelf,
    private readonly destination: Destination,
  ) {}

  /** Asks before it replaces anything, and says how it went. */
  async saveAsking(files: readonly KeptFile[]): Promise<void> {
    const lacksFolder = files.some(({ folder }) => !folder);
    const chosenFolder = lacksFolder ? await askForFolder() : undefined;
    if (lacksFolder && !chosenFolder) return;
    const { saved, failed } = await this.saveBy(ASKING, files, chosenFolder);
    const success = saved.length > 0 ? [message('saving.saved', { count: saved.length })] : [];
    const sentences = [...success, ...byReason('files.notSaved', failed)];
    if (sentences.length > 0) void notify(failed.length > 0 ? 'warning' : 'information', sentences);
  }

  /** Leaves out each file that would need a question. */
  async saveUnattended(files: readonly KeptFile[]): Promise<SaveReport> {
    const report = await this.saveBy(UNATTENDED, files);
    if (report.saved.length > 0) showBriefly(message('files.savedAlways', about(report.saved)));
    return report;
  }

  private async saveBy(policy: Policy, files: readonly KeptFile[], fallback?: vscode.Uri): Promise<SaveReport> {
    const origins = new Map<FileToSave, { file: KeptFile; onShelf?: KeptFile }>();
    for (const file of files) {
      const folder = file.folder ?? fallback;
      if (folder) origins.set({ ...file, folder }, { file, onShelf: this.shelf.find(file) });
    }
    const report = await save([...origins.keys()], this.destination, policy);
    // Another machine may have left a newer file meanwhile.
    const done = report.saved.map((each) => origins.get(each)!);
    this.shelf.remove(done.filter(({ file, onShelf }) => this.shelf.find(file) === onShelf).map(({ file }) => file));
    return report;
  }
}
