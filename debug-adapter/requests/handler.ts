import type { DebugProtocol } from '@vscode/debugprotocol';
import type { Context } from '../context';
import { errors } from '../errors';
import type { CustomRequests, LaunchAttributes } from '../protocol';

interface Standard<Request extends DebugProtocol.Request, Response extends DebugProtocol.Response | void = void> {
  arguments: NonNullable<Request['arguments']>;
  body: Response extends DebugProtocol.Response ? Response['body'] : void;
}

interface Requests extends CustomRequests {
  initialize: Standard<DebugProtocol.InitializeRequest, DebugProtocol.InitializeResponse>;
  launch: { arguments: LaunchAttributes; body: void };
  restart: { arguments: { arguments?: LaunchAttributes }; body: void };
  configurationDone: Standard<DebugProtocol.ConfigurationDoneRequest>;
  disconnect: Standard<DebugProtocol.DisconnectRequest>;
  terminate: Standard<DebugProtocol.TerminateRequest>;

  setBreakpoints: Standard<DebugProtocol.SetBreakpointsRequest, DebugProtocol.SetBreakpointsResponse>;
  breakpointLocations: Standard<DebugProtocol.BreakpointLocationsRequest, DebugProtocol.BreakpointLocationsResponse>;
  setFunctionBreakpoints: Standard<
    DebugProtocol.SetFunctionBreakpointsRequest,
    DebugProtocol.SetFunctionBreakpointsResponse
  >;
  setExceptionBreakpoints: Standard<
    DebugProtocol.SetExceptionBreakpointsRequest,
    DebugProtocol.SetExceptionBreakpointsResponse
  >;
  dataBreakpointInfo: Standard<DebugProtocol.DataBreakpointInfoRequest, DebugProtocol.DataBreakpointInfoResponse>;
  setDataBreakpoints: Standard<DebugProtocol.SetDataBreakpointsRequest, DebugProtocol.SetDataBreakpointsResponse>;

  continue: Standard<DebugProtocol.ContinueRequest, DebugProtocol.ContinueResponse>;
  next: Standard<DebugProtocol.NextRequest>;
  stepIn: Standard<DebugProtocol.StepInRequest>;
  stepOut: Standard<DebugProtocol.StepOutRequest>;
  stepBack: Standard<DebugProtocol.StepBackRequest>;
  reverseContinue: Standard<DebugProtocol.ReverseContinueRequest>;
  pause: Standard<DebugProtocol.PauseRequest>;

  threads: Standard<DebugProtocol.ThreadsRequest, DebugProtocol.ThreadsResponse>;
  stackTrace: Standard<DebugProtocol.StackTraceRequest, DebugProtocol.StackTraceResponse>;
  exceptionInfo: Standard<DebugProtocol.ExceptionInfoRequest, DebugProtocol.ExceptionInfoResponse>;
  source: Standard<DebugProtocol.SourceRequest, DebugProtocol.SourceResponse>;

  scopes: Standard<DebugProtocol.ScopesRequest, DebugProtocol.ScopesResponse>;
  variables: Standard<DebugProtocol.VariablesRequest, DebugProtocol.VariablesResponse>;
  evaluate: Standard<DebugProtocol.EvaluateRequest, DebugProtocol.EvaluateResponse>;
  setVariable: Standard<DebugProtocol.SetVariableRequest, DebugProtocol.SetVariableResponse>;
  setExpression: Standard<DebugProtocol.SetExpressionRequest, DebugProtocol.SetExpressionResponse>;
  readMemory: Standard<DebugProtocol.ReadMemoryRequest, DebugProtocol.ReadMemoryResponse>;
  writeMemory: Standard<DebugProtocol.WriteMemoryRequest, DebugProtocol.WriteMemoryResponse>;
}

/** A handler returns the body of its response, or throws a `RequestError`. */
export type Handlers = {
  readonly [Command in keyof Requests]?: (
    context: Context,
    args: Requests[Command]['arguments'],
  ) => Requests[Command]['body'] | Promise<Requests[Command]['body']>;
};

/** Checks a count or an index that the client has sent. */
export function wholeNumber(name: string, value: number): number {
  if (!Number.isSafeInteger(value) || value < 0) throw errors.badArgument(name, 'a whole number');
  return value;
}
