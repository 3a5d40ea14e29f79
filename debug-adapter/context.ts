import { Userland } from '../machine';
import { BreakpointStore } from './breakpoints/store';
import type { Watched } from './breakpoints/watchpoints';
import type { Client } from './client';
import type { Runner } from './control/runner';
import type { Debuggee } from './debuggee';
import { Display } from './display';
import type { Environment } from './environment';
import { errors } from './errors';
import type { Named } from './inspect/parts';
import { References } from './inspect/references';
import { FrameScope } from './inspect/scope';
import type { TraceView } from './inspect/trace-view';

/** What a launch makes, and a restart replaces. */
export interface Launched {
  readonly debuggee: Debuggee;
  readonly runner: Runner;
  readonly traceView: TraceView;
}

/** Lists what lies under a scope or a value. */
export type Container = (start?: number, count?: number) => Named[];

/** The state of a session, which its request handlers share. */
export class Context {
  readonly breakpoints: BreakpointStore;
  readonly display: Display;
  readonly frames = new References<FrameScope>();
  readonly containers = new References<Container>();
  /** What the client has been offered for data breakpoints. */
  readonly watchables = new References<Watched>();
  launched?: Launched;
  isConfigured = false;
  private userland?: Promise<Userland>;

  constructor(
    readonly environment: Environment,
    readonly client: Client,
  ) {
    this.breakpoints = new BreakpointStore(client);
    this.display = new Display(client);
  }

  loadUserland(): Promise<Userland> {
    return (this.userland ??= this.environment.loadUserland().then((bytes) => new Userland(bytes)));
  }

  get current(): Launched {
    if (!this.launched) throw errors.notLaunched();
    return this.launched;
  }

  get debuggee(): Debuggee {
    return this.current.debuggee;
  }

  get runner(): Runner {
    return this.current.runner;
  }

  /** For requests that make sense only while the machine stands still. */
  get stopped(): Debuggee {
    if (this.runner.isMoving) throw errors.running();
    return this.debuggee;
  }

  /** The frame that a request names, or else the one that the machine stopped in. */
  scopeOf(frameId: number | undefined): FrameScope {
    const debuggee = this.stopped;
    if (frameId) return this.frames.get(frameId);
    const threadId = this.runner.halt?.threadId ?? debuggee.firstPid;
    return FrameScope.innermost(debuggee, debuggee.roster.find(threadId) ?? debuggee.roster.living(threadId));
  }
}
