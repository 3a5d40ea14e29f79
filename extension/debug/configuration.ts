import * as vscode from 'vscode';
import type { LaunchAttributes, ProgramAttributes } from '../../debug-adapter';
import { asPlainText, registerCommands } from '../commands/command';
import { editorUriOf } from '../workspace/editor-files';
import { clientPathOf, locate } from '../workspace/locations';
import type { ProgramFinder } from './program-finder';
import { chosenProgram, currentFile, NO_PROGRAM } from './programs';
import { DEBUG_TYPE } from './sessions';
import { compilerArgsFor, recipeFor } from './settings';

type Configuration = vscode.DebugConfiguration & LaunchAttributes;

const CURRENT_FILE = '${file}';

export function configurationFor(name: string, attributes: LaunchAttributes): Configuration {
  return { type: DEBUG_TYPE, request: 'launch', name, ...attributes };
}

export function configurationForFile(file: vscode.Uri): Configuration {
  return configurationFor(file.path.split('/').at(-1)!, { program: clientPathOf(file) });
}

/** Fills in the current file, for F5 without a launch.json. VS Code's own `${file}` fails in a virtual workspace. */
function withCurrentProgram(configuration: Configuration): Configuration | undefined {
  const { program, programs, shell } = configuration;
  if (program !== CURRENT_FILE && (program !== undefined || programs || shell)) return configuration;
  const file = currentFile();
  if (file) return { ...configurationForFile(file), ...configuration, program: clientPathOf(file) };
  void vscode.window.showErrorMessage(NO_PROGRAM);
  return undefined;
}

/** Takes relative paths from the workspace folder, as is usual. Wrong types are left to the adapter. */
function withFullPaths(configuration: Configuration, folder: vscode.Uri): Configuration {
  const resolve = <T>(base: vscode.Uri, path: T): T | string =>
    typeof path === 'string' && path !== '' ? clientPathOf(locate(base, path)) : path;
  const cwd = resolve(folder, configuration.cwd);
  const base = typeof cwd === 'string' ? vscode.Uri.from(locate(folder, cwd)) : folder;
  const complete = (attributes: ProgramAttributes): ProgramAttributes => ({
    ...attributes,
    program: resolve(base, attributes?.program),
    stdin: resolve(base, attributes?.stdin),
    sources: Array.isArray(attributes?.sources)
      ? attributes.sources.map((source) => resolve(base, source))
      : attributes?.sources,
  });
  const { programs } = configuration;
  return {
    ...configuration,
    ...complete(configuration),
    cwd,
    programs: Array.isArray(programs) ? programs.map(complete) : programs,
  };
}

function firstProgramOf({ program, programs }: Configuration): vscode.Uri | undefined {
  const path: unknown = program ?? programs?.[0]?.program;
  return typeof path === 'string' && path !== '' ? editorUriOf(path) : undefined;
}

/** Without a launch.json, VS Code names any folder of the workspace. Options that a launch.json gives are its folder's. */
function homeOf(configuration: Configuration, named?: vscode.WorkspaceFolder): vscode.WorkspaceFolder | undefined {
  const program = firstProgramOf(configuration);
  const own = program && vscode.workspace.getWorkspaceFolder(program);
  return configuration.compilerArgs ? (named ?? own) : (own ?? named);
}

/** Puts the program that a file is part of in the file's place. Undefined if there is none, or the user cancels. */
async function withWholeProgram(
  configuration: Configuration,
  finder: ProgramFinder,
  named?: vscode.WorkspaceFolder,
): Promise<Configuration | undefined> {
  const file = firstProgramOf(configuration);
  if (!file || !configuration.program || configuration.sources) return configuration;
  const folder = homeOf(configuration, named);
  const compilerArgs = configuration.compilerArgs ?? compilerArgsFor(file, folder);
  const found = await finder
    .programOf(file, { compilerArgs, folder })
    .catch((error: Error) => void vscode.window.showErrorMessage(asPlainText(error.message)));
  if (!found) return undefined;
  const [program, ...sources] = found;
  if (program === clientPathOf(file)) return configuration;
  const isNamedAfterFile = configuration.name === configurationForFile(file).name;
  const { name } = isNamedAfterFile ? configurationForFile(editorUriOf(program)) : configuration;
  return { ...configuration, name, program, sources };
}

function withSettings(configuration: Configuration, named?: vscode.WorkspaceFolder): Configuration {
  const folder = homeOf(configuration, named);
  const settings = vscode.workspace.getConfiguration('sysglass', folder);
  const inTerminal = configuration.console !== 'output';
  return {
    console: 'terminal',
    // The Debug Console would cover the terminal.
    internalConsoleOptions: inTerminal ? 'neverOpen' : 'openOnSessionStart',
    __homeFolder: folder?.uri.toString(),
    compilerArgs: compilerArgsFor(firstProgramOf(configuration), folder),
    justMyCode: settings.get('justMyCode'),
    stopAtEnd: !configuration.noDebug && settings.get('stopAtEnd'),
    // Settled here, so that launching the same configuration again leads to the same moments.
    time: configuration.check ? Math.floor(Date.now() / 1000) : undefined,
    ...configuration,
  };
}

/** If the view first opens at a breakpoint, as is VS Code's habit, it misses the stop and stays collapsed. */
async function showDebugView({ noDebug }: Configuration): Promise<void> {
  if (noDebug || vscode.workspace.getConfiguration('debug').get('openDebug') === 'neverOpen') return;
  await vscode.commands.executeCommand('workbench.view.debug');
}

export function registerConfigurations(context: vscode.ExtensionContext, finder: ProgramFinder): void {
  registerCommands(context, {
    async chooseProgram(target) {
      const file = chosenProgram(target);
      const whyNot = await finder.chooseAgain(file, recipeFor(file));
      if (whyNot) void vscode.window.showInformationMessage(asPlainText(whyNot));
    },
  });
  const provideDebugConfigurations = (): Configuration[] => [
    configurationFor('Sysglass: current C file', { program: CURRENT_FILE }),
    configurationFor('Sysglass: shell', { shell: true }),
  ];
  context.subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: (_folder, configuration) => withCurrentProgram(configuration),
      async resolveDebugConfigurationWithSubstitutedVariables(folder, configuration) {
        const base = (folder ?? vscode.workspace.workspaceFolders?.[0])?.uri;
        const whole = await withWholeProgram(base ? withFullPaths(configuration, base) : configuration, finder, folder);
        if (!whole) return undefined;
        await showDebugView(whole);
        return withSettings(whole, folder);
      },
    }),
    vscode.debug.registerDebugConfigurationProvider(
      DEBUG_TYPE,
      { provideDebugConfigurations },
      vscode.DebugConfigurationProviderTriggerKind.Dynamic,
    ),
  );
}
