/** The messages between a panel and the extension. */
import type { KernelState, KernelStateRequest, Site } from '../analysis/view/state';
import type { TraceFilter, TracePage, TraceRow } from '../debug-adapter/protocol';

export type * from '../analysis/view/state';
export type { TraceFilter, TracePage, TraceRow };

export type Tab = 'descriptors' | 'inodes' | 'locks' | 'memory' | 'processes' | 'trace';

/** What is highlighted in every panel. A choice implies the objects that it leads to. */
export interface Selection {
  readonly pid?: number;
  readonly fd?: number;
  readonly openFile?: number;
  readonly inode?: number;
  readonly handle?: string;
  /** The line that made it. */
  readonly site?: Site;
}

export interface Snapshot {
  /** `over` means that the session is gone, and `state` is the last that was seen. */
  readonly status: 'none' | 'running' | 'stopped' | 'ended' | 'over';
  readonly state?: KernelState;
  /** At the stop before this one. */
  readonly previous?: KernelState;
  readonly traceLength: number;
  readonly traceVersion: number;
  readonly request: KernelStateRequest;
}

export type ToPanel =
  /** A `previous` that the panel has already is not sent again: `keeps` names its place in the last snapshot. */
  | { readonly type: 'snapshot'; readonly snapshot: Snapshot; readonly keeps?: 'state' | 'previous' }
  | { readonly type: 'selection'; readonly selection: Selection }
  | { readonly type: 'tab'; readonly tab: Tab }
  | { readonly type: 'rows'; readonly id: number; readonly page: TracePage; readonly error?: string };

export type FromPanel =
  | { readonly type: 'ready' }
  | { readonly type: 'select'; readonly selection: Selection }
  | { readonly type: 'request'; readonly request: KernelStateRequest }
  | {
      readonly type: 'rows';
      readonly id: number;
      readonly start?: number;
      readonly count: number;
      readonly filter: TraceFilter;
    }
  | { readonly type: 'goTo'; readonly row: TraceRow }
  | { readonly type: 'reveal'; readonly site: Site }
  | { readonly type: 'manual'; readonly name: string }
  | { readonly type: 'detach'; readonly tab: Tab }
  | { readonly type: 'saveSvg'; readonly tab: Tab; readonly svg: string }
  | { readonly type: 'export'; readonly format: 'text' | 'json'; readonly filter: TraceFilter };
