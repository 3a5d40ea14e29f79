import type { DebugProtocol } from '@vscode/debugprotocol';
import { afterEvent } from '../../machine';
import { FILTERS } from '../breakpoints/filters';
import type { Context } from '../context';
import { runForward } from '../control/forward';
import { anyStatement, hasUserCode } from '../control/goals';
import { Runner, stopAtOnce } from '../control/runner';
import { Debuggee } from '../debuggee';
import { errors } from '../errors';
import { TraceView } from '../inspect/trace-view';
import { boot } from '../launch/boot';
import { prepare } from '../launch/prepare';
import type { LaunchAttributes } from '../protocol';
import type { Handlers } from './handler';

const CAPABILITIES: DebugProtocol.Capabilities = {
  supportsConfigurationDoneRequest: true,
  supportsRestartRequest: true,
  supportsTerminateRequest: true,
  supportsConditionalBreakpoints: true,
  supportsHitConditionalBreakpoints: true,
  supportsLogPoints: true,
  supportsFunctionBreakpoints: true,
  supportsDataBreakpoints: true,
  supportsBreakpointLocationsRequest: true,
  exceptionBreakpointFilters: FILTERS,
  supportsExceptionFilterOptions: true,
  supportsExceptionInfoRequest: true,
  supportsStepBack: true,
  supportsSteppingGranularity: true,
  supportsSingleThreadExecutionRequests: true,
  supportsDelayedStackTraceLoading: true,
  supportsEvaluateForHovers: true,
  supportsValueFormattingOptions: true,
  supportsSetVariable: true,
  supportsSetExpression: true,
  supportsReadMemoryRequest: true,
  supportsWriteMemoryRequest: true,
};

/** The machine starts once it is both launched and configured, in whichever order the client does those. */
function startIfReady({ launched, isConfigured }: Context): void {
  if (!launched || !isConfigured) return;
  const { debuggee, runner } = launched;
  const threadId = debuggee.firstPid;
  const { stopOnEntry, stopAtMoment, noDebug } = debuggee.attributes;
  const goal = anyStatement(threadId, { granularity: 'line', seesLibrary: false });
  const until = stopAtMoment === undefined || noDebug ? undefined : afterEvent(stopAtMoment);
  if (!stopOnEntry || noDebug || until) runner.start(runForward(debuggee, { until, reason: 'pause' }));
  else if (!hasUserCode(debuggee.roster.living(threadId).process.image))
    runner.start(stopAtOnce({ reason: 'entry', threadId }));
  else runner.start(runForward(debuggee, { goal, reason: 'entry' }));
}

async function launch(context: Context, attributes: LaunchAttributes): Promise<void> {
  const { environment, client, display, breakpoints } = context;
  const prepared = await prepare(attributes, environment, await context.loadUserland(), (text) => client.say(text));
  const run = boot(prepared, client);
  const earlier = context.launched;
  earlier?.runner.abandon();
  display.flush();
  earlier?.runner.files.end();
  display.forgetText();
  const debuggee = new Debuggee(prepared, run, client, display, breakpoints);
  debuggee.traceVersion = earlier ? earlier.debuggee.traceVersion + 1 : 0;
  const runner = new Runner(debuggee, environment, () => {
    context.frames.clear();
    context.containers.clear();
  });
  context.launched = { debuggee, runner, traceView: new TraceView(debuggee) };
  context.watchables.clear();
  breakpoints.moveTo(debuggee);
  debuggee.output.showTerminals();
  if (run.launch.check) debuggee.findings.send();
  if (earlier) client.send('staleSources', { names: [] });
  if (earlier) client.send('continued', { threadId: debuggee.firstPid, allThreadsContinued: true });
  startIfReady(context);
}

export const LIFECYCLE_REQUESTS: Handlers = {
  initialize({ client }, features) {
    client.features = features;
    return CAPABILITIES;
  },

  launch(context, attributes) {
    if (context.launched) throw errors.alreadyLaunched();
    return launch(context, attributes);
  },

  /** It builds the program again. If that fails, the earlier run stays as it is. */
  restart: (context, { arguments: attributes }) => launch(context, attributes ?? context.debuggee.attributes),

  configurationDone(context) {
    if (context.isConfigured) return;
    context.isConfigured = true;
    startIfReady(context);
  },

  terminate({ launched, client }) {
    if (launched) launched.runner.terminate();
    else client.send('terminated', undefined);
  },

  disconnect(context) {
    context.launched?.runner.abandon();
    context.launched?.runner.files.end();
    context.launched = undefined;
  },
};
