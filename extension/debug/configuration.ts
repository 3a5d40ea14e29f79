import * as vscode from 'vscode';
import type { LaunchAttributes, ProgramAttributes } from '../../debug-adapter';
import { clientPathOf, locate } from '../workspace/locations';
import { currentProgram, NO_PROGRAM } from './programs';
import { DEBUG_TYPE } from './sessions';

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
  const file = currentProgram();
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

function withSettings(configuration: Configuration, folder?: vscode.WorkspaceFolder): Configuration {
  const settings = vscode.workspace.getConfiguration('sysglass', folder);
  const inTerminal = configuration.console !== 'output';
  return {
    console: 'terminal',
    // The Debug Console would cover the terminal.
    internalConsoleOptions: inTerminal ? 'neverOpen' : 'openOnSessionStart',
    compilerArgs: settings.get('compilerArgs'),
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

export function registerConfigurations({ subscriptions }: vscode.ExtensionContext): void {
  const provideDebugConfigurations = (): Configuration[] => [
    configurationFor('Sysglass: current C file', { program: CURRENT_FILE }),
    configurationFor('Sysglass: shell', { shell: true }),
  ];
  subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfiguration: (_folder, configuration) => withCurrentProgram(configuration),
      async resolveDebugConfigurationWithSubstitutedVariables(folder, configuration) {
        await showDebugView(configuration);
        return withSettings(folder ? withFullPaths(configuration, folder.uri) : configuration, folder);
      },
    }),
    vscode.debug.registerDebugConfigurationProvider(
      DEBUG_TYPE,
      { provideDebugConfigurations },
      vscode.DebugConfigurationProviderTriggerKind.Dynamic,
    ),
  );
}
