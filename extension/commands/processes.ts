import * as vscode from 'vscode';
import { Signal, SignalMessages } from '../../common';
import type { ProcessSummary } from '../../debug-adapter';
import type { Session, Sessions } from '../debug/sessions';
import { requireSession, type Commands } from './command';

/** Call Stack's menu passes the thread's id, and then a context whose `threadId` ends in it. */
function clickedThread(args: unknown[]): number | undefined {
  if (typeof args[0] === 'number') return args[0];
  const context = args.find((arg) => arg instanceof Object && 'threadId' in arg) as { threadId: unknown } | undefined;
  const id = /\d+$/.exec(String(context?.threadId));
  return id ? Number(id[0]) : undefined;
}

function focusedThread({ debugSession }: Session): number | undefined {
  const item = vscode.debug.activeStackItem;
  return item?.session.id === debugSession.id ? item.threadId : undefined;
}

async function pickProcess(
  session: Session,
  verb: string,
  isEligible: (process: ProcessSummary) => boolean = () => true,
): Promise<number | undefined> {
  const processes = (await session.request('processes', {})).processes.filter(isEligible);
  if (processes.length === 0) throw new Error(`There is no process to ${verb}.`);
  const hasFocus = ({ threadIds }: ProcessSummary): number => Number(threadIds.includes(focusedThread(session) ?? 0));
  const choices = processes
    .sort((one, other) => hasFocus(other) - hasFocus(one))
    .map(({ pid, name, state, threadIds }) => ({
      label: `pid ${pid} ${name}`,
      description: state,
      threadId: threadIds[0] ?? pid,
    }));
  return (await vscode.window.showQuickPick(choices, { placeHolder: `Choose the process to ${verb}` }))?.threadId;
}

async function pickSignal(): Promise<string | undefined> {
  const choices = Object.entries(SignalMessages).map(([name, message]) => ({
    label: name,
    description: `${Signal[name as keyof typeof Signal]} · ${message}`,
  }));
  const options = { placeHolder: 'Choose the signal to send', matchOnDescription: true };
  return (await vscode.window.showQuickPick(choices, options))?.label;
}

export function processCommands(sessions: Sessions): Commands {
  const onThread =
    (
      choose: (session: Session) => Promise<number | undefined>,
      act: (session: Session, threadId: number) => Promise<unknown>,
    ): Commands[string] =>
    async (...args) => {
      const session = requireSession(sessions);
      const threadId = clickedThread(args) ?? (await choose(session));
      return threadId === undefined ? undefined : act(session, threadId);
    };
  const toStep = async (session: Session): Promise<number | undefined> =>
    focusedThread(session) ?? pickProcess(session, 'step');

  return {
    nextSystemCall: async () => requireSession(sessions).request('nextSystemCall', {}),
    previousSystemCall: async () => requireSession(sessions).request('previousSystemCall', {}),
    stepProcess: onThread(toStep, (session, threadId) => session.request('stepProcess', { threadId })),
    stepHalfway: onThread(toStep, (session, threadId) =>
      session.request('stepProcess', { threadId, granularity: 'instruction' }),
    ),
    stepIntoLibrary: onThread(toStep, (session, threadId) => session.request('stepIntoLibrary', { threadId })),
    freeze: onThread(
      (session) => pickProcess(session, 'freeze', ({ frozen }) => !frozen),
      (session, threadId) => session.request('freeze', { threadId }),
    ),
    freezeThread: onThread(toStep, (session, threadId) => session.request('freeze', { threadId, threadOnly: true })),
    thaw: onThread(
      (session) => pickProcess(session, 'thaw', ({ frozen }) => frozen),
      (session, threadId) => session.request('thaw', { threadId }),
    ),
    thawThread: onThread(toStep, (session, threadId) => session.request('thaw', { threadId, threadOnly: true })),
    sendSignal: onThread(
      (session) => pickProcess(session, 'signal'),
      async (session, threadId) => {
        const signal = await pickSignal();
        return signal && session.request('sendSignal', { threadId, signal });
      },
    ),
  };
}
