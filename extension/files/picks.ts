/** Choosing a file to open. */
import * as vscode from 'vscode';
import { folderOf, joinPath, message, textOf, WORKING_FOLDER } from '../../common';
import type { Session } from '../debug/sessions';
import { guestPathOf, guestUriOf, type GuestPlace } from './guest-uri';
import type { KeptFile } from './shelf';
import { asLabel } from './texts';

interface Choice extends vscode.QuickPickItem {
  readonly place?: GuestPlace;
  readonly isFolder?: boolean;
}

export function heading(
  id: 'files.ofEarlierRuns' | 'files.writtenHere',
  under: readonly unknown[],
): vscode.QuickPickItem[] {
  return under.length > 0 ? [{ label: textOf(message(id)), kind: vscode.QuickPickItemKind.Separator }] : [];
}

function fileChoice(name: string, size: number, place: GuestPlace): Choice {
  const description = textOf(message('files.size', { count: size }));
  return { label: asLabel(name), description, iconPath: new vscode.ThemeIcon('file'), place };
}

function keptChoice({ name, size, folder }: KeptFile): Choice {
  return fileChoice(name, size, { source: 'kept', folder, path: guestPathOf(name) });
}

/** The editor that fits is chosen by VS Code, which matters for an image or any other binary file. */
async function open(place: GuestPlace | undefined): Promise<void> {
  if (place) await vscode.commands.executeCommand('vscode.open', guestUriOf(place));
}

export async function openKept(files: readonly KeptFile[]): Promise<void> {
  const choices = files.map(keptChoice);
  const placeHolder = textOf(message('files.chooseToOpen'));
  await open((choices.length === 1 ? choices[0] : await vscode.window.showQuickPick(choices, { placeHolder }))?.place);
}

async function choicesIn(session: Session, path: string, kept: readonly KeptFile[]): Promise<Choice[]> {
  const { channel } = session.machine;
  const at = (path: string): GuestPlace => ({ source: 'machine', folder: session.workingFolder, path });
  const folderChoice = (name: string, path: string): Choice => ({
    label: `${asLabel(name)}/`,
    iconPath: new vscode.ThemeIcon('folder'),
    place: at(path),
    isFolder: true,
  });
  const isWorkingFolder = path === WORKING_FOLDER;
  const written = isWorkingFolder ? (await channel.call('listWritten')).files : [];
  const writtenNames = new Set(written.map(({ name }) => name));
  const entries = ((await channel.call('guestList', path)) ?? [])
    .filter(({ name, kind }) => kind !== 'other' && !writtenNames.has(name))
    .sort((first, second) => first.name.localeCompare(second.name));
  const earlier = isWorkingFolder ? kept.map(keptChoice) : [];
  return [
    ...heading('files.writtenHere', written),
    ...written.map(({ name, size }) => fileChoice(name, size, at(guestPathOf(name)))),
    { label: asLabel(path), kind: vscode.QuickPickItemKind.Separator },
    ...(path === '/' ? [] : [folderChoice('..', folderOf(path)), folderChoice('', '/')]),
    ...entries.map(({ name, kind, size }) =>
      kind === 'folder' ? folderChoice(name, joinPath(path, name)) : fileChoice(name, size, at(joinPath(path, name))),
    ),
    ...heading('files.ofEarlierRuns', earlier),
    ...earlier,
  ];
}

/** A path that is typed from the root is a choice too. */
async function choose(session: Session, path: string, choices: readonly Choice[]): Promise<Choice | undefined> {
  const pick = vscode.window.createQuickPick<Choice>();
  pick.placeholder = textOf(message('files.chooseInMachine', { path }));
  pick.items = choices;
  pick.onDidChangeValue(async (value) => {
    const isPath = value.startsWith('/');
    const typed = joinPath('/', value);
    const node = isPath ? await session.machine.channel.call('guestStat', typed).catch(() => undefined) : undefined;
    if (pick.value !== value || (!node && pick.items.length === choices.length)) return;
    const place: GuestPlace = { source: 'machine', folder: session.workingFolder, path: typed };
    const exact = { label: asLabel(value), alwaysShow: true, place, isFolder: node?.kind === 'folder' };
    pick.items = node && node.kind !== 'other' ? [exact, ...choices] : choices;
  });
  try {
    return await new Promise((resolve) => {
      pick.onDidAccept(() => resolve(pick.selectedItems.at(0)));
      pick.onDidHide(() => resolve(undefined));
      pick.show();
    });
  } finally {
    pick.dispose();
  }
}

/** Leads through the machine's folders, from the working folder. */
export async function openInMachine(session: Session, kept: readonly KeptFile[]): Promise<void> {
  for (let path = WORKING_FOLDER; ;) {
    const chosen = await choose(session, path, await choicesIn(session, path, kept));
    if (!chosen?.isFolder) return open(chosen?.place);
    path = chosen.place!.path;
  }
}
