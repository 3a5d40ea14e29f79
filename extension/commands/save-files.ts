import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { WrittenFile } from '../../debug-adapter';
import type { Session, Sessions } from '../debug/sessions';
import type { Keeper } from '../files/keeper';
import { heading, openInMachine, openKept } from '../files/picks';
import { fetchFrom } from '../files/saver';
import { isWork, type KeptFile } from '../files/shelf';
import { asLabel, byReason, notify } from '../files/texts';
import type { Commands } from './command';

interface Choice extends vscode.QuickPickItem {
  /** One of the running machine's, whose bytes are fetched once it is chosen. */
  readonly written?: WrittenFile;
  readonly kept?: KeptFile;
}

function itemOf(file: WrittenFile & Pick<KeptFile, 'folder'>, picked: boolean): vscode.QuickPickItem {
  const { name, size: count, original, folder } = file;
  const description = textOf(message(original ? 'files.sizeReplacing' : 'files.sizeNew', { count }));
  const isElsewhere = folder && folder.toString() !== vscode.workspace.workspaceFolders?.[0].uri.toString();
  const detail = isElsewhere ? asLabel(vscode.workspace.asRelativePath(vscode.Uri.from(folder))) : undefined;
  return { label: asLabel(name), description, detail, picked };
}

async function chooseSeveral(choices: Choice[], id: 'files.chooseToSave' | 'files.chooseToDiscard'): Promise<Choice[]> {
  return (await vscode.window.showQuickPick(choices, { canPickMany: true, placeHolder: textOf(message(id)) })) ?? [];
}

async function saveFiles({ shelf, saver }: Keeper, session: Session | undefined): Promise<void> {
  const { files, unkept } = (await session?.machine.channel.call('listWritten')) ?? { files: [], unkept: [] };
  const earlier = shelf.files.toReversed();
  if (unkept.length > 0) void notify('warning', byReason('files.notKept', unkept));
  if (files.length + earlier.length === 0)
    return void (unkept.length === 0 && notify('information', [message(session ? 'files.none' : 'files.noneLeft')]));
  const chosen = await chooseSeveral(
    [
      ...files.map((written) => ({ ...itemOf(written, isWork(written)), written })),
      ...heading('files.ofEarlierRuns', session ? earlier : []),
      ...earlier.map((kept) => ({ ...itemOf(kept, files.length === 0 && isWork(kept)), kept })),
    ],
    'files.chooseToSave',
  );
  const written = chosen.flatMap((choice) => choice.written ?? []);
  // A machine that has ended while the list was open has left its files on the shelf.
  const left = (): KeptFile[] =>
    written.flatMap(({ name }) => shelf.find({ folder: session?.workingFolder, name }) ?? []);
  const fetched = session && written.length > 0 ? await fetchFrom(session, written).catch(left) : [];
  const fetchedNames = new Set(fetched.map(({ name }) => name));
  const gone = written
    .filter(({ name }) => !fetchedNames.has(name))
    .map(({ name }) => ({ name, reason: message('files.removed') }));
  if (gone.length > 0) void notify('warning', byReason('files.notSaved', gone));
  await saver.saveAsking([...fetched, ...chosen.flatMap((choice) => choice.kept ?? [])]);
  if (fetched.length > 0) await session?.notify('filesSaved', {});
}

async function discardFiles({ shelf }: Keeper): Promise<void> {
  const choices = shelf.files.toReversed().map((kept) => ({ ...itemOf(kept, true), kept }));
  const chosen = await chooseSeveral(choices, 'files.chooseToDiscard');
  shelf.remove(chosen.flatMap(({ kept }) => (kept && shelf.find(kept) === kept ? kept : [])));
}

export function fileCommands(sessions: Sessions, keeper: Keeper): Commands {
  const withKept = async (use: (files: KeptFile[]) => Promise<void>): Promise<void> => {
    await keeper.restored;
    const files = keeper.shelf.files.toReversed();
    if (files.length > 0) await use(files);
    else void notify('information', [message('files.noneLeft')]);
  };
  return {
    saveFiles: () => keeper.restored.then(() => saveFiles(keeper, sessions.active)),
    discardFiles: () => withKept(() => discardFiles(keeper)),
    openFile: () =>
      sessions.active ? openInMachine(sessions.active, keeper.shelf.files.toReversed()) : withKept(openKept),
  };
}
