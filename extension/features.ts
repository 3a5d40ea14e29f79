import type * as vscode from 'vscode';
import { registerCommands } from './commands/command';
import { exampleCommands } from './commands/examples';
import { launchCommands } from './commands/launch';
import { processCommands } from './commands/processes';
import { saveCommands } from './commands/save-files';
import { registerConfigurations } from './debug/configuration';
import { registerInlineCalls } from './debug/inline-calls';
import { registerInlineValues } from './debug/inline-values';
import { registerProblems } from './debug/problems';
import { Sessions } from './debug/sessions';
import { registerLanguage, type LanguageHost } from './language';
import { registerPanels } from './panels';
import { registerFindings } from './findings/findings';
import { registerTerminals } from './terminal/terminals';
import type { OpenFiles } from './workspace/file-access';

/** What both hosts share. It only registers: nothing is read or built before it is asked for. */
export function registerFeatures(context: vscode.ExtensionContext, openFiles: OpenFiles, language: LanguageHost): void {
  const sessions = new Sessions(context, openFiles);
  registerConfigurations(context);
  registerTerminals(context, sessions);
  registerProblems(context, sessions);
  registerFindings(context, sessions);
  registerInlineCalls(context, sessions);
  registerInlineValues(context, sessions);
  registerPanels(context, sessions);
  registerLanguage(context, sessions, language);
  registerCommands(context, {
    ...launchCommands(sessions),
    ...processCommands(sessions),
    ...saveCommands(sessions),
    ...exampleCommands(context),
  });
}
