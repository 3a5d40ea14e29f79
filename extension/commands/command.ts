import * as vscode from 'vscode';
import type { Session, Sessions } from '../debug/sessions';

export type Commands = Record<string, (...args: unknown[]) => Promise<unknown>>;

/** Registers each as `sysglass.NAME`. A failure is shown by its message alone. */
export function registerCommands({ subscriptions }: vscode.ExtensionContext, commands: Commands): void {
  for (const [name, run] of Object.entries(commands)) {
    const runAndReport = (...args: unknown[]): Promise<unknown> =>
      run(...args).catch((error: Error) => void vscode.window.showErrorMessage(asPlainText(error.message)));
    subscriptions.push(vscode.commands.registerCommand(`sysglass.${name}`, runAndReport));
  }
}

/** Notifications turn `[text](target)` into a link, and a file's name could look like that. */
export function asPlainText(message: string): string {
  return message.replaceAll('](', ']\u200b(');
}

export function requireSession({ active }: Sessions): Session {
  if (!active) throw new Error('No Sysglass machine is running. Open a C file and press F5.');
  return active;
}
