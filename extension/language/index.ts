import type * as vscode from 'vscode';
import { registerCommands } from '../commands/command';
import type { Sessions } from '../debug/sessions';
import { LanguageService, type CreateClient } from './client';
import { registerDebugHovers } from './debug-hover';
import { allowBreakpointsInHeaders } from './documents';
import { manualCommands, type HostPage } from './manual-view';

export interface LanguageHost {
  readonly createClient: CreateClient;
  readonly hostPage?: HostPage;
}

export function registerLanguage(context: vscode.ExtensionContext, sessions: Sessions, host: LanguageHost): void {
  const language = new LanguageService(context, host.createClient);
  registerCommands(context, manualCommands(context.extensionUri, language, host.hostPage));
  registerDebugHovers(context, sessions, language);
  context.subscriptions.push(allowBreakpointsInHeaders());
}
