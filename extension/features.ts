import type * as vscode from 'vscode';
import { registerCommands } from './commands/command';
import { exampleCommands } from './commands/examples';
import { launchCommands } from './commands/launch';
import { processCommands } from './commands/processes';
import { fileCommands } from './commands/save-files';
import { registerConfigurations } from './debug/configuration';
import { registerInlineCalls } from './debug/inline-calls';
import { registerInlineValues } from './debug/inline-values';
import { registerProblems } from './debug/problems';
import { ProgramFinder } from './debug/program-finder';
import { registerRunAgain } from './debug/run-again';
import { registerRunningMachine } from './debug/running-machine';
import { Sessions } from './debug/sessions';
import { registerStaleSources } from './debug/stale-sources';
import { registerFiles, type WriteToDisk } from './files';
import { registerLanguage, type LanguageHost } from './language';
import { registerPanels } from './panels';
import { registerFindings } from './findings/findings';
import type { StartThread } from './supervisor/machine-worker';
import { Workers } from './supervisor/workers';
import { registerTerminals } from './terminal/terminals';

/** What both hosts share. None of it compiles or runs a program on this thread. */
export function registerFeatures(
  context: vscode.ExtensionContext,
  startThread: StartThread,
  language: LanguageHost,
  writeToDisk?: WriteToDisk,
): void {
  const workers = new Workers(startThread);
  context.subscriptions.push(workers);
  const sessions = new Sessions(context, workers);
  const finder = new ProgramFinder(context.workspaceState, workers);
  registerConfigurations(context, finder);
  registerRunningMachine(context, sessions);
  registerTerminals(context, sessions);
  registerProblems(context, sessions);
  registerFindings(context, sessions, workers, finder);
  registerInlineCalls(context, sessions);
  registerInlineValues(context, sessions);
  registerStaleSources(context, sessions);
  registerRunAgain(context, sessions);
  registerPanels(context, sessions);
  registerLanguage(context, sessions, language);
  registerCommands(context, {
    ...launchCommands(sessions),
    ...processCommands(sessions),
    ...exampleCommands(context, sessions),
    ...fileCommands(sessions, registerFiles(context, sessions, writeToDisk)),
  });
}
