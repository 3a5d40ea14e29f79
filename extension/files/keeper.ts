import * as vscode from 'vscode';
import { message, textOf, type Message } from '../../common';
import type { UnkeptFile } from '../../debug-adapter';
import type { Session } from '../debug/sessions';
import { Backup } from './backup';
import type { WholeCopy } from './latest-copy';
import { Offers } from './offers';
import { MAX_PACKED_BYTES } from './packing';
import { openKept } from './picks';
import type { Destination } from './save';
import { fetchFrom, Saver } from './saver';
import { isWork, placeOf, Shelf, SHELF_LIMITS, type KeptFile } from './shelf';
import { about, asLabel, byReason, notify } from './texts';

function savesAlways({ debugSession }: Session): boolean {
  return vscode.workspace.getConfiguration('sysglass', debugSession.workspaceFolder).get('saveFiles') === 'always';
}

/** Sees to it that the files which a machine has written are saved, or stay at hand, or at least are not lost in silence. */
export class Keeper {
  readonly shelf = new Shelf(() => this.noteChange());
  readonly saver: Saver;
  /** Resolves when the files that the window had before it was reloaded are on the shelf. */
  readonly restored: Promise<void>;
  private readonly changes = new vscode.EventEmitter<void>();
  readonly onDidChange = this.changes.event;
  private readonly running = new Map<Session, KeptFile[]>();
  /** The bytes that were saved for a restart, and need no saving again when the machine then ends. */
  private readonly savedEarly = new WeakSet<Uint8Array>();
  private readonly offers = new Offers();
  private readonly backup: Backup;
  private readonly item = vscode.window.createStatusBarItem('sysglass.files', vscode.StatusBarAlignment.Left);
  /** Endings are dealt with one after the other. */
  private queue: Promise<void>;

  constructor(context: vscode.ExtensionContext, destination: Destination) {
    this.saver = new Saver(this.shelf, destination);
    this.backup = new Backup(context, () => ({ kept: this.shelf.files, running: [...this.running.values()].flat() }));
    this.item.name = textOf(message('files.statusName'));
    this.item.command = 'sysglass.saveFiles';
    this.queue = this.restored = this.restore();
    context.subscriptions.push(this.item, this.changes);
  }

  watch(session: Session): void {
    // A restart can name another folder before the old machine has ended.
    let folder: vscode.Uri | undefined;
    session.written.whenSaved = () => this.queue;
    session.written.onCopy = (copy) => {
      folder ??= session.workingFolder;
      const files = copy.files.map((file) => ({ ...file, folder }));
      if (copy.stage === 'ended') {
        folder = undefined;
        return this.enqueue(() => this.takeOver(session, files, copy));
      }
      this.running.set(session, files);
      this.noteChange();
      if (copy.stage === 'restarting' && savesAlways(session))
        this.enqueue(() => this.saveForRestart(session, files.filter(isWork), copy));
    };
  }

  private enqueue(job: () => Promise<void>): void {
    this.queue = this.queue.then(job).catch(console.error);
  }

  private async saveForRestart(session: Session, files: KeptFile[], { isRewound }: WholeCopy): Promise<void> {
    // The machine goes on if the build fails, and then it has to know these for its own.
    const fetched = isRewound ? files : await fetchFrom(session, files).catch(() => files);
    const saved = new Set((await this.saver.saveUnattended(fetched)).saved.map(placeOf));
    for (const file of files) if (saved.has(placeOf(file))) this.savedEarly.add(file.bytes);
  }

  private async takeOver(session: Session, all: KeptFile[], copy: WholeCopy): Promise<void> {
    const files = all.filter(({ bytes }) => !this.savedEarly.has(bytes));
    const isAlways = savesAlways(session);
    this.running.delete(session);
    const dropped = this.shelf.add(files);
    const failed = isAlways ? (await this.saver.saveUnattended(files.filter(isWork))).failed : [];
    const unsaved = files.filter((file) => isWork(file) && this.shelf.find(file) === file);
    const failedNames = new Set(failed.map(({ name }) => name));
    const edited = isAlways ? unsaved.filter(({ name, folder }) => folder && !failedNames.has(name)) : [];
    const news = [
      ...(unsaved.length > 0 ? [message('files.left', about(unsaved))] : []),
      ...(unsaved.length > 0 && copy.isRewound ? [message('files.fromFurthest')] : []),
      ...(edited.length > 0 ? [message('files.editedToo', about(edited))] : []),
    ];
    const losses = [...byReason('files.notSaved', failed), ...this.lossesOf(copy.unkept, dropped)];
    this.offer(unsaved, news, copy.isCutShort ? [...losses, message('files.cutShort')] : losses);
  }

  private lossesOf(unkept: readonly UnkeptFile[], dropped: readonly KeptFile[]): Message[] {
    const reason = message('files.madeRoom', { megabytes: SHELF_LIMITS.bytes >> 20, files: SHELF_LIMITS.files });
    return byReason('files.notKept', [...unkept, ...dropped.filter(isWork).map(({ name }) => ({ name, reason }))]);
  }

  private async restore(): Promise<void> {
    const before = await this.backup.read();
    if (!before) return;
    const { kept, running, lost } = before;
    this.shelf.add([...kept, ...running]);
    const reason = message('files.beyondBackup', { megabytes: MAX_PACKED_BYTES >> 20 });
    const news = running.length > 0 ? [message('files.leftByWindow', about(running))] : [];
    this.offer(
      running,
      news,
      byReason(
        'files.notKept',
        lost.map((name) => ({ name, reason })),
      ),
    );
  }

  private offer(files: readonly KeptFile[], news: readonly Message[], losses: readonly Message[]): void {
    if (news.length + losses.length === 0) return;
    // The answer can come many runs later, and is about the files of these names as they are then.
    const places = files.map(({ folder, name }) => ({ folder, name }));
    const withPresent = (use: (present: KeptFile[]) => Promise<unknown>) => async (): Promise<unknown> => {
      const present = places.flatMap((place) => this.shelf.find(place) ?? []);
      return present.length > 0 ? use(present) : notify('information', [message('files.noneLeft')]);
    };
    const actions = { open: withPresent(openKept), save: withPresent((present) => this.saver.saveAsking(present)) };
    void this.offers.show({
      sentences: [...news, ...losses],
      isWarning: losses.length > 0,
      actions: files.length > 0 ? actions : undefined,
    });
  }

  private noteChange(): void {
    const all = [...this.shelf.files, ...[...this.running.values()].flat()].filter(isWork);
    const unsaved = [...new Map(all.map((file) => [placeOf(file), file])).values()];
    this.item.text = `$(save) ${textOf(message('files.status', { count: unsaved.length }))}`;
    this.item.tooltip = asLabel(textOf(message('files.onlyInMachine', about(unsaved))));
    if (unsaved.length > 0) this.item.show();
    else this.item.hide();
    void this.restored.then(() => this.backup.update());
    this.changes.fire();
  }
}
