/** Writes a machine's files to the user's folder, and replaces nothing there that the user has not agreed to. */
import type { URI } from 'vscode-uri';
import { isSpecialOnWindows, message, verbatim, type Message } from '../../common';
import type { UnkeptFile } from '../../debug-adapter';
import { isOnWindows, within } from '../workspace/locations';
import type { KeptFile } from './shelf';

/** What the user has at some place. */
export interface Present {
  readonly kind: 'file' | 'folder' | 'other' | 'link';
  readonly size: number;
  readonly milliseconds: number;
}

export interface Destination {
  stat(place: URI): Promise<Present | undefined>;
  /** The version of its text in an editor, if that is not saved. */
  unsavedVersion(file: URI): number | undefined;
  /** Makes the folders that it needs. If it fails, the old file is as it was. */
  write(target: URI, file: KeptFile): Promise<void>;
}

export type FileToSave = KeptFile & { readonly folder: URI };

export interface Target {
  readonly file: FileToSave;
  readonly present?: Present;
  readonly unsavedVersion?: number;
}

export interface Policy {
  needsConsent(target: Target): boolean;
  /** `cancel` also leaves out the files that need no consent. */
  ask(targets: readonly Target[]): Promise<'overwrite' | 'keep' | 'cancel'>;
}

export interface SaveReport {
  readonly saved: FileToSave[];
  readonly failed: UnkeptFile[];
}

class Refusal extends Error {
  constructor(readonly reason: Message) {
    super();
  }
}

export function replacesAnything({ present, unsavedVersion }: Target): boolean {
  return present !== undefined || unsavedVersion !== undefined;
}

/** The user has made or changed the file, and the program has not seen that. */
export function replacesAnEdit({ file: { isContested, original }, present, unsavedVersion }: Target): boolean {
  if (unsavedVersion !== undefined || !present) return unsavedVersion !== undefined;
  return (
    isContested || present.size !== original?.size || Math.floor(present.milliseconds / 1000) !== original.modified
  );
}

function stateOf({ present, unsavedVersion }: Target): string {
  return `${present?.size} ${present?.milliseconds} ${unsavedVersion}`;
}

/** The program chose the name, and must not reach out of the folder by a link, or by what Windows takes for a path. */
async function inspect(destination: Destination, file: FileToSave): Promise<Target> {
  const { folder, name } = file;
  if (isOnWindows(folder) && isSpecialOnWindows(name)) throw new Refusal(message('save.windowsName'));
  const parts = name.split('/');
  for (let depth = 1; depth < parts.length; depth++) {
    const path = parts.slice(0, depth).join('/');
    const kind = (await destination.stat(within(folder, path)))?.kind ?? 'folder';
    if (kind !== 'folder')
      throw new Refusal(message(kind === 'link' ? 'save.throughLink' : 'save.notFolder', { path }));
  }
  const present = await destination.stat(within(folder, name));
  if (present && present.kind !== 'file')
    throw new Refusal(message(present.kind === 'link' ? 'save.overLink' : 'save.overOther'));
  return { file, present, unsavedVersion: destination.unsavedVersion(within(folder, name)) };
}

/** A question can stay open for long, so each file is looked at again just before it is written, and asked about anew if it has changed. */
export async function save(
  files: readonly FileToSave[],
  destination: Destination,
  policy: Policy,
): Promise<SaveReport> {
  const report: SaveReport = { saved: [], failed: [] };
  const forEachTarget = async (all: readonly FileToSave[], use: (target: Target) => unknown): Promise<void> => {
    for (const file of all) {
      try {
        await use(await inspect(destination, file));
      } catch (error) {
        const reason = error instanceof Refusal ? error.reason : verbatim((error as Error).message);
        report.failed.push({ name: file.name, reason });
      }
    }
  };
  for (let pending = files; pending.length > 0;) {
    const targets: Target[] = [];
    await forEachTarget(pending, (target) => targets.push(target));
    const questions = targets.filter(policy.needsConsent);
    const answer = questions.length > 0 ? await policy.ask(questions) : 'overwrite';
    if (answer === 'cancel') break;
    const allowed = targets.filter((target) => answer === 'overwrite' || !policy.needsConsent(target));
    const agreed = new Map(allowed.map((target) => [target.file, stateOf(target)]));
    const changed: FileToSave[] = [];
    await forEachTarget([...agreed.keys()], async (target) => {
      const { file } = target;
      if (policy.needsConsent(target) && stateOf(target) !== agreed.get(file)) return changed.push(file);
      await destination.write(within(file.folder, file.name), file);
      return report.saved.push(file);
    });
    pending = changed;
  }
  return report;
}
