import * as vscode from 'vscode';
import { message, textOf } from '../../common';
import type { Explored, LaunchAttributes } from '../../debug-adapter';
import type { Share } from '../../machine';
import { registerCommands } from '../commands/command';
import { startFile } from '../commands/launch';
import { configurationFor } from '../debug/configuration';
import type { ProgramFinder, Sources } from '../debug/program-finder';
import { chosenProgram } from '../debug/programs';
import type { Session, Sessions } from '../debug/sessions';
import { recipeFor } from '../debug/settings';
import { filesOf } from '../debug/worker-files';
import { exploreInWorker } from '../supervisor/exploration';
import type { Workers } from '../supervisor/workers';
import { editorUriOf } from '../workspace/editor-files';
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
  const configuration = { ...configurationFor(`Replay of seed ${attributes.seed ?? 0}`, attributes), __isReplay: true };
  return vscode.debug.startDebugging(folder, configuration, { suppressSaveBeforeStart: true });
}

function listFindingsOf(session: Session, sessions: Sessions, list: FindingList): void {
  const { configuration, workspaceFolder } = session.debugSession;
  // A replay shows a part of an earlier check or exploration, whose fuller list is still wanted.
  let isReplay = Boolean(configuration.__isReplay);
  session.on('staleSources', ({ names }) => (isReplay &&= names.length === 0));
  const visit = (moment: number): Promise<unknown> =>
    sessions.all.includes(session)
      ? session.request('goToMoment', { moment })
      : relaunch(sessions, { ...configuration, stopAtMoment: moment }, workspaceFolder);
  if (configuration.check && !isReplay) list.show([]);
  session.on('findings', ({ findings }) => {
    const listed = findings.map((finding) => ({ finding, visit: () => visit(finding.moment) }));
    if (isReplay) list.add(listed, configuration.program);
    else list.show(listed, configuration.program);
  });
}

/** Gives nothing if the user cancels before there is anything to show. */
async function exploreWithProgress(workers: Workers, [program, ...sources]: Sources): Promise<Explored | undefined> {
  const { compilerArgs, folder } = recipeFor(editorUriOf(program));
  const options = { location: vscode.ProgressLocation.Notification, title: 'Exploring schedules', cancellable: true };
  return vscode.window.withProgress(options, async (progress, cancellation) => {
    let shown = 0;
    const explored = await exploreInWorker(workers, {
      program,
      sources,
      compilerArgs,
      files: filesOf(folder),
      cancelled: new Promise((resolve) => cancellation.onCancellationRequested(resolve)),
      onProgress(runs, fraction) {
        const increment = Math.floor(100 * fraction) - shown;
        if (increment > 0) progress.report({ message: `${runs} so far`, increment });
        shown += increment;
      },
    });
    return cancellation.isCancellationRequested && explored?.runs === 0 ? undefined : explored;
  });
}

/** One line, in which a quick pick finds no `$(icon)`. */
function preview(output: string): string {
  const text = output.trimEnd();
  const end = text.length > SHOWN_CHARACTERS ? `${text.slice(0, SHOWN_CHARACTERS)}…` : text;
  return end.replaceAll('\n', ' ⏎ ').replaceAll('$(', '\\$(') || '(no output)';
}

async function offerReplays(
  sessions: Sessions,
  list: FindingList,
  file: vscode.Uri,
  explored: Explored,
): Promise<unknown> {
  const { runs, outcomes, findings, replay } = explored;
  if (runs === 0) throw new Error('No schedule ran to its end in the time given.');
  const shareOf = (share: Share, id: 'exploring.share' | 'exploring.seenIn' = 'exploring.share'): string =>
    textOf(message(id, { runs: share.runs, count: runs, seed: share.seed }));
  const replayOf = (attributes: LaunchAttributes) => (): Promise<boolean> =>
    relaunch(sessions, { ...replay, ...attributes }, vscode.workspace.getWorkspaceFolder(file));

  const listed = findings.map((finding) => ({
    finding,
    remark: shareOf(finding, 'exploring.seenIn'),
    visit: replayOf({ seed: finding.seed, stopAtMoment: finding.moment }),
  }));
  list.show(listed, replay.program);
  const choices: Choice[] = [
    {
      label: textOf(message('exploring.findings', { count: findings.length })),
      kind: vscode.QuickPickItemKind.Separator,
    },
    ...listed.map(({ finding, visit }) => ({
      label: `$(warning) ${finding.kind}`,
      description: shareOf(finding),
      detail: preview(finding.message),
      visit,
    })),
    {
      label: textOf(message('exploring.outcomes', { count: outcomes.length })),
      kind: vscode.QuickPickItemKind.Separator,
    },
    ...outcomes.slice(0, SHOWN_OUTCOMES).map((outcome) => ({
      label: `exit ${outcome.exit}`,
      description: shareOf(outcome),
      detail: preview(outcome.stdout),
      visit: replayOf({ seed: outcome.seed }),
    })),
  ];
  const choice = await vscode.window.showQuickPick(choices, {
    title: textOf(message('exploring.sampled', { count: runs })),
    placeHolder: 'Choose one to replay in the debugger',
    matchOnDetail: true,
    ignoreFocusOut: true,
  });
  return choice?.visit?.();
}

export function registerFindings(
  context: vscode.ExtensionContext,
  sessions: Sessions,
  workers: Workers,
  finder: ProgramFinder,
): void {
  const list = new FindingList(context);
  context.subscriptions.push(sessions.onDidStart((session) => listFindingsOf(session, sessions, list)));
  registerCommands(context, {
    checkFile: async (target) => startFile(sessions, chosenProgram(target), { check: true }),
    async exploreFile(target) {
      const file = chosenProgram(target);
      const sources = await finder.programOf(file, recipeFor(file));
      const explored = sources && (await exploreWithProgress(workers, sources));
      return explored && offerReplays(sessions, list, file, explored);
    },
    goToFinding: (index) => list.visit(Number(index)),
  });
}
