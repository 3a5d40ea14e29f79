import type { DebugProtocol } from '@vscode/debugprotocol';
import { sizeOf } from '../../common';
import { Filters } from '../breakpoints/filters';
import type { Watched } from '../breakpoints/watchpoints';
import type { Context } from '../context';
import { errors, RequestError } from '../errors';
import { evaluateText } from '../inspect/evaluate';
import type { Named } from '../inspect/parts';
import { Project } from '../launch/project';
import type { Handlers } from './handler';
import { findNamed } from './variables';

function watchedOf({ name, expression, value }: Named): Watched {
  const { type, bits, scope } = value;
  const { thread, frame, process } = scope;
  if ('bytes' in value.place) throw errors.noAddress();
  const address = 'address' in value.place ? value.place.address : undefined;
  const mapping = address === undefined ? undefined : process.space.find(address);
  const size = bits?.bytes ?? sizeOf(type);
  if (address !== undefined) scope.read(address, 1);
  const isLocal =
    frame &&
    (address === undefined || (address >= frame.stackPointer && address < frame.base + frame.code.info.frameSize));
  return {
    label: expression ?? name,
    type,
    bits,
    size,
    pid: process.pid,
    image: process.image,
    place: 'register' in value.place ? value.place : { address: address!, isShared: mapping?.shared ?? false },
    call: isLocal ? { threadId: thread.id, code: frame.code, base: frame.base } : undefined,
  };
}

/** A client may set breakpoints before it launches. Their file alone tells where they can be. */
async function groundFor(context: Context, { path }: DebugProtocol.Source): Promise<void> {
  if (context.launched || !path) return;
  const request = { files: [path], includeFolders: [] };
  const project = await Project.open(context.environment, await context.loadUserland(), request).catch(() => undefined);
  if (project) context.breakpoints.moveTo({ project, images: new Set(), entersLibrary: false });
}

function refusal(error: unknown): DebugProtocol.Breakpoint {
  if (!(error instanceof RequestError)) throw error;
  return { verified: false, reason: 'failed', message: error.message };
}

export const BREAKPOINT_REQUESTS: Handlers = {
  async setBreakpoints(context, { source, breakpoints, lines }) {
    if (!source) throw errors.badArgument('source', 'a source');
    await groundFor(context, source);
    await context.launched?.debuggee.freshness.catchUp();
    return { breakpoints: context.breakpoints.setLines(source, breakpoints ?? lines?.map((line) => ({ line })) ?? []) };
  },

  async breakpointLocations({ launched, breakpoints, client }, { source, line, endLine = line }) {
    if (!launched) return { breakpoints: [] };
    await launched.debuggee.freshness.catchUp();
    const places = breakpoints
      .placesIn(source)
      .map((each) => ({ line: each.line + client.lineShift, column: each.column + client.columnShift }))
      .filter((each) => each.line >= line && each.line <= endLine);
    return { breakpoints: [...new Map(places.map((each) => [`${each.line}:${each.column}`, each])).values()] };
  },

  setFunctionBreakpoints: (context, { breakpoints = [] }) => ({
    breakpoints: context.breakpoints.setFunctions(breakpoints),
  }),

  setExceptionBreakpoints(context, { filters = [], filterOptions = [] }) {
    const enabled = (context.breakpoints.filters = new Filters());
    const wanted: DebugProtocol.ExceptionFilterOptions[] = [
      ...filters.map((filterId) => ({ filterId })),
      ...filterOptions,
    ];
    const breakpoints = wanted.map(({ filterId, condition }) => {
      try {
        enabled.enable(filterId, condition);
        return { verified: true };
      } catch (error) {
        return refusal(error);
      }
    });
    return { breakpoints };
  },

  dataBreakpointInfo(context, { variablesReference, name, frameId }) {
    try {
      const named = variablesReference
        ? findNamed(context, variablesReference, name)
        : { name, value: evaluateText(name, context.scopeOf(frameId)) };
      const watched = watchedOf(named);
      const isShared = 'address' in watched.place && watched.place.isShared;
      const description = `${watched.label} (${isShared ? 'shared memory' : `pid ${watched.pid}`})`;
      return { dataId: String(context.watchables.add(watched)), description, accessTypes: ['write'] };
    } catch (error) {
      return { dataId: null, description: refusal(error).message! };
    }
  },

  setDataBreakpoints({ breakpoints: store, watchables }, { breakpoints = [] }) {
    store.clearData();
    return {
      breakpoints: breakpoints.map(({ dataId, accessType = 'write', ...settings }) => {
        try {
          if (accessType !== 'write') throw errors.badArgument('accessType', '"write"');
          const { id, problem } = store.addData(watchables.get(Number(dataId)), settings);
          return { id, verified: !problem, message: problem };
        } catch (error) {
          return refusal(error);
        }
      }),
    };
  },
};
