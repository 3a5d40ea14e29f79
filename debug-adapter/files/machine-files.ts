/**
 * Sees to it that what programs have written in the working folder can leave the machine.
 *
 * A keeper is given a copy now and then, since the machine may be ended when it is too busy to give one. A copy is
 * always of the furthest position of the run: going back is a way to look, and takes back none of the program's work.
 */
import { COPY_LIMITS, message, namesOf, textOf } from '../../common';
import { contentsOf, hasFileOpenForWriting, workingFolderChanges, type ChangedFile } from '../../kernel';
import { compare, type Position } from '../../machine';
import type { Debuggee } from '../debuggee';
import type { FileBytes, FileKeeper, FilesCopy, UnkeptFile, WrittenFile, WrittenFiles } from './copies';
import { GuestTree, versionIn } from './guest-tree';

/** Large files are copied less often: running should take this many times as long as copying. */
const RUN_TO_COPY_RATIO = 10;
const MEGABYTES = COPY_LIMITS.bytes >> 20;

/** As many as one copy can hold, the smallest first, so that one huge file does not push out all the others. */
function withinLimits({ files, unkept }: WrittenFiles<ChangedFile>): WrittenFiles<ChangedFile> {
  let bytes = 0;
  const bySize = files.toSorted((first, second) => first.size - second.size).slice(0, COPY_LIMITS.files);
  const fitting = new Set(bySize.filter(({ size }) => (bytes += size) <= COPY_LIMITS.bytes));
  const reason = message('files.beyondLimits', { megabytes: MEGABYTES, files: COPY_LIMITS.files });
  const others = files.filter((file) => !fitting.has(file)).map(({ path }) => ({ name: path, reason }));
  return { files: files.filter((file) => fitting.has(file)), unkept: [...unkept, ...others] };
}

export class MachineFiles {
  readonly tree: GuestTree;
  private latest: WrittenFiles = { files: [], unkept: [] };
  /** Of the bytes that the keeper has. */
  private versions = new Map<string, string>();
  private copiedAt?: Position;
  private hasOpenedFile = false;
  private hasEnded = false;
  private nextCopyDue = 0;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly debuggee: Debuggee,
    private readonly keeper: FileKeeper | undefined,
  ) {
    this.tree = new GuestTree(debuggee);
    debuggee.history.onLeavingEnd = () => this.copyIfMoved();
    if (keeper) this.awaitFirstOpening(keeper);
  }

  /** Most programs write no file, and need no copies while they run. */
  private awaitFirstOpening(keeper: FileKeeper): void {
    let lastSeenId = 0;
    this.debuggee.run.observe({
      callFinished: () => {
        const { kernel } = this.debuggee;
        if (this.hasOpenedFile || kernel.fileSystem.lastOpenFileId === lastSeenId) return;
        lastSeenId = kernel.fileSystem.lastOpenFileId;
        this.hasOpenedFile = hasFileOpenForWriting(kernel);
        if (this.hasOpenedFile) keeper.expect();
      },
    });
  }

  private changes(): WrittenFiles<ChangedFile> {
    const files: ChangedFile[] = [];
    const unkept: UnkeptFile[] = [];
    for (const change of workingFolderChanges(this.debuggee.kernel)) {
      const { path: name } = change;
      if (change.kind === 'unsavable') unkept.push({ name, reason: change.reason });
      else if (change.kind === 'folder') continue;
      else if (change.size <= COPY_LIMITS.bytes) files.push(change);
      else unkept.push({ name, reason: message('files.tooLarge', { megabytes: MEGABYTES }) });
    }
    return { files, unkept };
  }

  private describe({ path: name, size, executable, isProgram, isContested }: ChangedFile): WrittenFile {
    const found = this.debuggee.project.host.stat(name);
    const original = found && { size: found.size, modified: found.modified };
    return { name, size, executable, isProgram, isContested, original };
  }

  /** As they are at the present position. */
  list(): WrittenFiles {
    const { files, unkept } = this.changes();
    return { files: files.map((file) => this.describe(file)), unkept };
  }

  /** Their bytes at the present position, for saving. Once saved, they are not taken for edits of the user's. */
  handOut(names?: readonly string[]): FileBytes[] {
    const wanted = names && new Set(names);
    const files = this.changes().files.filter(({ path }) => wanted?.has(path) ?? true);
    return files.map((file) => {
      const bytes = contentsOf(file);
      this.debuggee.project.host.noteHandedOut(file.path, bytes);
      return { name: file.path, bytes };
    });
  }

  /** For when the machine has moved. */
  copySoon(): void {
    if (!this.hasOpenedFile || this.timer !== undefined) return;
    this.timer = setTimeout(
      () => {
        this.timer = undefined;
        this.copyIfMoved();
      },
      Math.max(0, this.nextCopyDue - performance.now()),
    );
  }

  /** So that the keeper can save the files before the next machine reads the folder. */
  copyBeforeRestart(): void {
    this.copy('restarting');
  }

  end(): void {
    if (this.hasEnded) return;
    clearTimeout(this.timer);
    this.copy('ended');
    this.hasEnded = true;
    const { client, hasTerminals } = this.debuggee;
    const { files, unkept } = this.latest;
    const names = [...files.filter(({ isProgram }) => !isProgram), ...unkept].map(({ name }) => name);
    // A client that has terminals says it in its own way.
    if (!this.keeper && !hasTerminals && names.length > 0)
      client.say(textOf(message('files.onlyInMachine', { names: namesOf(names), count: names.length })));
  }

  private copyIfMoved(): void {
    const { isLive, position } = this.debuggee.history;
    if (isLive && !(this.copiedAt && compare(this.copiedAt, position) === 0)) this.copy('running');
  }

  private copy(stage: FilesCopy['stage']): void {
    if (this.hasEnded) return;
    const { isLive } = this.debuggee.history;
    const started = performance.now();
    const copy = isLive ? this.takeCopy() : this.latest;
    this.keeper?.keep({ ...copy, stage, isRewound: !isLive });
    this.nextCopyDue = performance.now() + RUN_TO_COPY_RATIO * (performance.now() - started);
  }

  private takeCopy(): Pick<FilesCopy, 'files' | 'unkept'> {
    const { debuggee, versions: known } = this;
    const { files, unkept } = withinLimits(this.changes());
    this.copiedAt = debuggee.history.position;
    this.latest = { files: files.map((file) => this.describe(file)), unkept };
    this.versions = new Map(files.map(({ path, version }) => [path, versionIn(debuggee, version)]));
    const copies = this.latest.files.map((file, index) => {
      const isWanted = this.keeper && known.get(file.name) !== this.versions.get(file.name);
      return { ...file, bytes: isWanted ? contentsOf(files[index]) : undefined };
    });
    return { files: copies, unkept };
  }
}
