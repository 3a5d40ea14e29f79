import * as vscode from 'vscode';
import type { TraceFilter, TracePage, TraceRow } from '../../debug-adapter';
import type { KernelState, KernelStateRequest, Selection, Snapshot } from '../../media/protocol';
import type { Session, Sessions } from '../debug/sessions';

/** How much of the trace stays readable after its session has gone. */
const KEPT_ROWS = 2000;
const NOTHING: Snapshot = { status: 'none', traceLength: 0, traceVersion: 0, request: {} };

/** What all panels show. It follows the active session, and asks it for nothing while no panel is open. */
export class PanelModel {
  snapshot = NOTHING;
  selection: Selection = {};
  session?: Session;
  isWatched = false;
  private lastStop?: KernelState;
  private keptRows: readonly TraceRow[] = [];
  /** Adds up over sessions, so that a new one never looks like the old. */
  private versionBase = 0;
  private pending?: Omit<Snapshot, 'request'>;
  private isFetching = false;
  private readonly changes = new vscode.EventEmitter<'snapshot' | 'selection'>();
  readonly onDidChange = this.changes.event;

  constructor(sessions: Sessions) {
    sessions.onDidStart((session) => {
      this.follow(session);
      session.on('stateChanged', ({ state: status, traceLength, traceVersion }) => {
        if (session !== this.session && session === sessions.active) this.follow(session);
        if (session === this.session)
          this.refresh({ status, traceLength, traceVersion: this.versionBase + traceVersion });
      });
      session.onDidEnd(() => {
        if (session !== this.session) return;
        this.session = undefined;
        this.publish({
          ...this.snapshot,
          status: this.snapshot.state ? 'over' : 'none',
          traceVersion: this.snapshot.traceVersion + 1,
        });
      });
    });
  }

  private follow(session: Session): void {
    this.versionBase = this.snapshot.traceVersion + 1;
    Object.assign(this, {
      session,
      lastStop: undefined,
      keptRows: [],
      snapshot: { ...NOTHING, traceVersion: this.versionBase },
    });
    this.select({});
  }

  private publish(snapshot: Snapshot): void {
    this.snapshot = snapshot;
    this.changes.fire('snapshot');
  }

  /** One fetch is under way at a time, and only the latest wish waits behind it. */
  refresh(wanted: Omit<Snapshot, 'request'> = this.pending ?? this.snapshot): void {
    this.pending = wanted;
    if (this.isWatched && !this.isFetching) void this.fetch();
  }

  private async fetch(): Promise<void> {
    this.isFetching = true;
    for (let wanted; (wanted = this.pending) && this.session;) {
      const { session } = this;
      this.pending = undefined;
      const isStill = wanted.status !== 'running';
      // The session may end before it answers.
      const [state, tail] = await Promise.all([
        session.request('kernelState', this.snapshot.request).catch(() => undefined),
        session
          .request('trace', { count: wanted.status === 'ended' ? KEPT_ROWS : KEPT_ROWS / 10 })
          .catch(() => undefined),
      ]);
      if (!state || session !== this.session) continue;
      const hasMoved = state.moment !== this.lastStop?.moment;
      const previous = !isStill ? undefined : hasMoved ? this.lastStop : this.snapshot.previous;
      if (isStill) this.lastStop = state;
      this.keptRows = tail?.rows ?? this.keptRows;
      this.publish({ ...wanted, state, previous, request: this.snapshot.request });
    }
    this.isFetching = false;
  }

  ask(request: KernelStateRequest): void {
    this.snapshot = { ...this.snapshot, request };
    this.refresh();
  }

  select(selection: Selection): void {
    const { request } = this.snapshot;
    this.selection = selection;
    this.changes.fire('selection');
    if (selection.inode !== request.inode || request.walk)
      this.ask({ expanded: request.expanded, inode: selection.inode });
  }

  async rows(start: number | undefined, count: number, filter: TraceFilter): Promise<TracePage> {
    if (this.session) return this.session.request('trace', { start, count, filter });
    const { pids, failedOnly, text = '' } = filter;
    const passing = this.keptRows.filter(
      (row) => (!pids || pids.includes(row.pid)) && (!failedOnly || row.errno) && row.text.includes(text),
    );
    const first = start ?? Math.max(0, passing.length - count);
    return { total: passing.length, start: first, rows: passing.slice(first, first + count) };
  }
}
