/** A client needs the machine that its server runs on, so a launch beside a running one is offered that machine. */
import * as vscode from 'vscode';
import { message, textOf, type Message } from '../../common';
import type { LaunchAttributes } from '../../debug-adapter';
import { editorUriOf } from '../workspace/editor-files';
import { contains, keyOf } from '../workspace/locations';
import { plainName } from './plain-name';
import { DEBUG_TYPE, type Session, type Sessions } from './sessions';

/** A launch with one of these needs a machine of its own. */
const WHOLE_MACHINE = ['programs', 'shell', 'seed', 'inject', 'check', 'stopOnEntry', 'stopAtMoment'] as const;

interface Choice extends vscode.QuickPickItem {
  readonly session?: Session;
}

function attributesOf({ debugSession }: Session): LaunchAttributes {
  return debugSession.configuration as LaunchAttributes;
}

function hasLaunched(session: Session, file: vscode.Uri): boolean {
  const { program } = attributesOf(session);
  return program !== undefined && keyOf(editorUriOf(program)) === keyOf(file);
}

function canHost(session: Session, file: vscode.Uri): boolean {
  const { state, workingFolder } = session;
  const isOpen = state !== 'ended' && attributesOf(session).console === 'terminal';
  return isOpen && workingFolder !== undefined && contains(workingFolder, file);
}

/** Breakpoints and stops are the whole machine's. */
function caveatOf(session: Session, { noDebug }: LaunchAttributes): Message | undefined {
  if (session.state === 'stopped') return message('machine.isPaused');
  if (attributesOf(session).noDebug) return noDebug ? undefined : message('machine.ignoresBreakpoints');
  return noDebug ? message('machine.honoursBreakpoints') : undefined;
}

function choose(hosts: readonly Session[], wanted: LaunchAttributes, file: vscode.Uri): Thenable<Choice | undefined> {
  const choices = hosts.map((session): Choice => {
    const caveat = caveatOf(session, wanted);
    const label = textOf(message('machine.running', { name: plainName(session.debugSession.name) }));
    return { label, detail: caveat && textOf(caveat), session };
  });
  choices.push({ label: textOf(message('machine.new')), detail: textOf(message('machine.newIsApart')) });
  const placeHolder = textOf(message('machine.choose', { name: plainName(file.path) }));
  return vscode.window.showQuickPick(choices, { placeHolder });
}

/** Returns whether the launch is to go on, on a new machine. */
async function offerRunningMachine(sessions: Sessions, wanted: LaunchAttributes): Promise<boolean> {
  const { program, sources, args, env, stdin, compilerArgs, user } = wanted;
  const isPlain = WHOLE_MACHINE.every((name) => wanted[name] === undefined || wanted[name] === false);
  if (typeof program !== 'string' || !isPlain || wanted.console !== 'terminal') return true;
  const file = editorUriOf(program);
  // A restart comes by here too, if launch.json has changed.
  if (sessions.all.some((session) => hasLaunched(session, file))) return true;
  const hosts = sessions.all.filter((session) => canHost(session, file)).reverse();
  if (hosts.length === 0) return true;
  const choice = await choose(hosts, wanted, file);
  if (!choice?.session) return choice !== undefined;
  try {
    await choice.session.request('startProgram', { program, sources, args, env, stdin, compilerArgs, user });
  } catch (error) {
    void vscode.window.showErrorMessage((error as Error).message, { modal: true });
  }
  return false;
}

/** It has to come after the provider that completes configurations. */
export function registerRunningMachine({ subscriptions }: vscode.ExtensionContext, sessions: Sessions): void {
  subscriptions.push(
    vscode.debug.registerDebugConfigurationProvider(DEBUG_TYPE, {
      resolveDebugConfigurationWithSubstitutedVariables: async (_folder, configuration) =>
        (await offerRunningMachine(sessions, configuration as LaunchAttributes)) ? configuration : undefined,
    }),
  );
}
