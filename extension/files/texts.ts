/** A program chooses its files' names, so whatever has one in it is made plain text here. */
import * as vscode from 'vscode';
import { message, namesOf, printable, textOf, type Message, type MessageArgument } from '../../common';
import type { UnkeptFile } from '../../debug-adapter';
import { asPlainText } from '../commands/command';

const NAMED_FAILURES = 4;
const BRIEF_MILLISECONDS = 10_000;

/** Picks and the status bar would make an icon of `$(name)`. */
export function asLabel(text: string): string {
  return printable(text).replaceAll('$(', '$\u200b(');
}

export function asNotification(sentences: readonly Message[]): string {
  return asPlainText(printable(sentences.map((sentence) => textOf(sentence)).join(' ')));
}

/** The arguments of a message about these files. */
export function about(files: readonly { readonly name: string }[]): { names: MessageArgument; count: number } {
  return { names: namesOf(files.map(({ name }) => name)), count: files.length };
}

/** A sentence for each reason that there is. After the first few reasons, the files are only named. */
export function byReason(id: 'files.notKept' | 'files.notSaved', files: readonly UnkeptFile[]): Message[] {
  const groups = new Map<string, UnkeptFile[]>();
  for (const file of files) {
    const reason = textOf(file.reason);
    if (!groups.has(reason)) groups.set(reason, []);
    groups.get(reason)!.push(file);
  }
  const all = [...groups.values()];
  const others = all.slice(NAMED_FAILURES).flat();
  return [
    ...all.slice(0, NAMED_FAILURES).map((group) => message(id, { ...about(group), reason: group[0].reason })),
    ...(others.length > 0 ? [message('files.likewise', about(others))] : []),
  ];
}

export function notify(
  severity: 'information' | 'warning',
  sentences: readonly Message[],
  ...buttons: string[]
): Thenable<string | undefined> {
  const text = asNotification(sentences);
  return severity === 'warning'
    ? vscode.window.showWarningMessage(text, ...buttons)
    : vscode.window.showInformationMessage(text, ...buttons);
}

export function showBriefly(news: Message): void {
  vscode.window.setStatusBarMessage(asLabel(textOf(news)), BRIEF_MILLISECONDS);
}
