import * as vscode from 'vscode';
import { message, textOf, type Message } from '../../common';
import { asNotification, notify } from './texts';

/** More than this many would be a pile. */
const MAX_WAITING = 3;
const PASSING_MILLISECONDS = 15_000;

export interface Offer {
  readonly sentences: readonly Message[];
  readonly isWarning: boolean;
  /** Absent if no file could be kept. */
  readonly actions?: { open(): Promise<unknown>; save(): Promise<unknown> };
}

/**
 * Tells of the files that a machine has left. An extension cannot take a notification back, but VS Code drops one
 * when the same text comes again. Once a few different ones are waiting, the next is shown as progress, which can be ended.
 */
export class Offers {
  /** The newest offer of each text that the user has not answered. */
  private readonly waiting = new Map<string, Offer>();
  private endPassing?: () => void;

  async show(offer: Offer): Promise<void> {
    const { sentences, isWarning, actions } = offer;
    const text = asNotification(sentences);
    this.endPassing?.();
    // What warns of a loss must not pass unseen.
    if (!isWarning && this.waiting.size >= MAX_WAITING && !this.waiting.has(text)) return this.showInPassing(text);
    this.waiting.set(text, offer);
    const [open, save] = [textOf(message('files.open')), textOf(message('files.save'))];
    const chosen = await notify(isWarning ? 'warning' : 'information', sentences, ...(actions ? [open, save] : []));
    if (this.waiting.get(text) === offer) this.waiting.delete(text);
    if (chosen === open) await actions?.open();
    if (chosen === save) await actions?.save();
  }

  private async showInPassing(text: string): Promise<void> {
    const open = `[${textOf(message('files.open'))}](command:sysglass.openFile)`;
    const save = `[${textOf(message('files.save'))}](command:sysglass.saveFiles)`;
    const options = { location: vscode.ProgressLocation.Notification, title: `${text} ${open} ${save}` };
    const ended = new Promise<void>((end) => {
      this.endPassing = end;
      setTimeout(end, PASSING_MILLISECONDS);
    });
    await vscode.window.withProgress(options, () => ended);
  }
}
