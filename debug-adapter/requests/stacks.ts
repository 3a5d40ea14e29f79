import type { DebugProtocol } from '@vscode/debugprotocol';
import { message, textOf } from '../../common';
import { Frame, signalName, type Thread } from '../../kernel';
import type { Context } from '../context';
import { errors } from '../errors';
import { FrameScope } from '../inspect/scope';
import { listThreads, stackLines, type StackLine } from '../inspect/threads';
import type { Handlers } from './handler';

function frameOf(
  context: Context,
  thread: Thread,
  { entry, depth, hasReturned }: StackLine,
  showsLibrary: boolean,
): DebugProtocol.StackFrame {
  const { debuggee, client } = context;
  const id = context.frames.add(new FrameScope(debuggee, thread, depth));
  if (!(entry instanceof Frame))
    return {
      id,
      name: `<handler of ${signalName(entry.signal)} called>`,
      line: 0,
      column: 0,
      presentationHint: 'label',
    };
  const { name, file, statements, isSystem } = entry.code.info;
  // Without a source, the client leaves the user's editor where it is.
  if (isSystem && !showsLibrary) return { id, name, line: 0, column: 0, presentationHint: 'subtle' };
  const { source, line } = debuggee.project.placeOf(file, entry.line, thread.process.image);
  return {
    id,
    name: hasReturned ? textOf(message('frame.returned', { name })) : name,
    source,
    line: line + client.lineShift,
    column: (statements[entry.point] ?? 1) + client.columnShift,
  };
}

export const STACK_REQUESTS: Handlers = {
  threads: ({ launched }) => ({ threads: launched ? listThreads(launched.debuggee) : [] }),

  async stackTrace(context, { threadId, startFrame = 0, levels }) {
    const { debuggee, runner } = context;
    await debuggee.freshness.catchUp();
    const thread = debuggee.roster.find(threadId);
    if (!thread && !runner.shows(threadId)) throw errors.noThread(threadId);
    if (!thread) return { stackFrames: [], totalFrames: 0 };
    const showsLibrary =
      debuggee.entersLibrary || Boolean(runner.halt?.showsLibrary && runner.halt.threadId === threadId);
    const lines = stackLines(debuggee, thread, showsLibrary);
    const wanted = lines.slice(startFrame, levels ? startFrame + levels : undefined);
    return {
      stackFrames: wanted.map((line) => frameOf(context, thread, line, showsLibrary)),
      totalFrames: lines.length,
    };
  },

  exceptionInfo({ runner: { halt } }) {
    if (halt?.reason !== 'exception') throw errors.noException();
    return { exceptionId: halt.text!, description: halt.details ?? halt.description, breakMode: 'always' };
  },

  source({ debuggee: { project } }, { source, sourceReference }) {
    const wanted = { ...source, sourceReference: source?.sourceReference ?? sourceReference };
    const name = project.nameOf(wanted);
    const content = project.shippedText(name) ?? project.fileOf(wanted)?.text;
    if (content === undefined) throw errors.noSource(name);
    return { content, mimeType: 'text/x-c' };
  },
};
