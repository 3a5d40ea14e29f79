import * as vscode from 'vscode';
import { plural } from '../../analysis';
import type { Explored, LaunchAttributes } from '../../debug-adapter';
import type { Share } from '../../machine';
import { registerCommands } from '../commands/command';
import { startFile } from '../commands/launch';
import { configurationFor } from '../debug/configuration';
import { chosenProgram } from '../debug/programs';
import type { Session, Sessions } from '../debug/sessions';
import { clientPathOf } from '../workspace/locations';
import { FindingList, type ListedFinding } from './finding-list';

const SHOWN_OUTCOMES = 200;
const SHOWN_CHARACTERS = 300;

type Choice = vscode.QuickPickItem & Partial<Pick<ListedFinding, 'visit'>>;

async function relaunch(
  sessions: Sessions,
  attributes: LaunchAttributes,
  folder?: vscode.WorkspaceFolder,
): Promise<boolean> {
  await Promise.all(sessions.all.map(({ debugSession }) => vscode.debug.stopDebugging(debugSession)));
  const configuration = configurationFor(`Replay of seed ${attributes.seed ?? 0}`, attributes);
  return vscode.debug.startDebugging(folder, configuration, { suppressSaveBeforeStart: true });
}

function listFindingsOf(session: Session, sessions: Sessions, list: FindingList): void {
  const { configuration, workspaceFolder } = session.debugSession;
  // A replay shows one run of an exploration, whose fuller list is still wanted.
  if (configuration.__isReplay) return;
  const visit = (moment: number): Promise<unknown> =>
    sessions.all.includes(session)
      ? session.request('goToMoment', { moment })
      : relaunch(sessions, { ...configuration, stopAtMoment: moment }, workspaceFolder);
  if (configuration.check) list.show([]);
  session.on('findings', ({ findings }) => {
    const listed = findings.map((finding) => ({ finding, visit: () => visit(finding.moment) }));
    list.show(listed, configuration.program);
  });
}

async function exploreWithProgress(sessions: Sessions, file: vscode.Uri): Promise<Explored> {
  const options = { location: vscode.ProgressLocation.Notification, title: 'Exploring schedules', cancellable: true };
  return vscode.window.withProgress(options, async (progress, cancellation) => {
    const { explore } = await import('../../debug-adapter');
    const environment = await sessions.environmentFor(vscode.workspace.getWorkspaceFolder(file));
    const compilerArgs = vscode.workspace.getConfiguration('sysglass', file).get<string[]>('compilerArgs', []);
    let shown = 0;
    return explore(environment, clientPathOf(file), compilerArgs, {
      isCancelled: () => cancellation.isCancellationRequested,
      progress(runs, fraction) {
        const increment = Math.floor(100 * fraction) - shown;
        if (increment > 0) progress.report({ message: `${runs} so far`, increment });
        shown += increment;
      },
    });
  });
}

/** One line, in which a quick pick finds no `$(icon)`. */
function preview(output: string): string {
  const text = output.trimEnd();
  const end = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return end.replaceAll('\n', ' ⏎ ').replaceAll('$(', '\\$(') || '(no output)';
}

async function exploreFile(sessions: Sessions, list: FindingList, file: vscode.Uri): Promise<unknown> {
  const { runs, outcomes, findings, replay } = await exploreWithProgress(sessions, file);
  if (runs === 0) throw new Error('No schedule ran to its end in the time given.');
  const shareOf = (share: Share): string => `${share.runs} of ${plural(runs, 'run')}, seed ${share.seed}`;
  const replayOf = (attributes: LaunchAttributes) => (): Promise<boolean> =>
    relaunch(
      sessions,
      Object.assign({ __isReplay: true }, replay, attributes),
      vscode.workspace.getWorkspaceFolder(file),
    );

  const listed = findings.map((finding) => ({
    finding,
    remark: `Seen in ${shareOf(finding)}.`,
    visit: replayOf({ seed: finding.seed, stopAtMoment: finding.moment }),
  }));
  list.show(listed, replay.program);
  const choices: Choice[] = [
    { label: plural(findings.length, 'finding'), kind: vscode.QuickPickItemKind.Separator },
    ...listed.map(({ finding, visit }) => ({
      label: `$(warning) ${finding.kind}`,
      description: shareOf(finding),
      detail: preview(finding.message),
      visit,
    })),
    { label: plural(outcomes.length, 'outcome'), kind: vscode.QuickPickItemKind.Separator },
    ...outcomes.slice(0, SHOWN_OUTCOMES).map((outcome) => ({
      label: `exit ${outcome.exit}`,
      description: shareOf(outcome),
      detail: preview(outcome.stdout),
      visit: replayOf({ seed: outcome.seed }),
    })),
  ];
  const choice = await vscode.window.showQuickPick(choices, {
    title: `Sampled ${plural(runs, 'schedule')}, which proves nothing about the others`,
    placeHolder: 'Choose one to replay in the debugger',
    matchOnDetail: true,
    ignoreFocusOut: true,
  });
  return choice?.visit?.();
}

export function registerFindings(context: vscode.ExtensionContext, sessions: Sessions): void {
  const list = new FindingList(context);
  context.subscriptions.push(sessions.onDidStart((session) => listFindingsOf(session, sessions, list)));
  registerCommands(context, {
    checkFile: async (target) => startFile(sessions, chosenProgram(target), { check: true }),
    exploreFile: async (target) => exploreFile(sessions, list, chosenProgram(target)),
    goToFinding: (index) => list.visit(Number(index)),
  });
}
