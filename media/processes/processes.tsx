import type { JSX } from 'preact';
import type { ProcessView, ThreadView } from '../../analysis/view/state';
import { select } from '../common/host';
import { Empty } from '../common/shapes';
import { changeDetector, classes, colourOf, type ViewProps } from '../common/view';

const INIT = 1;
const MOST_THREADS = 50;
/** Below this depth the tree is drawn flat, or a long chain of forks would run off the page. */
const DEEPEST = 12;
const ICONS: Record<ProcessView['state'], string> = {
  running: 'play',
  ready: 'circle-large',
  blocked: 'watch',
  stopped: 'debug-pause',
  frozen: 'lock',
  zombie: 'circle-slash',
};

function signals(label: string, names: readonly string[]): JSX.Element | false {
  return (
    names.length > 0 && (
      <p class="detail">
        {label}: {names.length > 16 ? `${names.length} signals` : names.join(', ')}
      </p>
    )
  );
}

function Thread({ thread, isAlone }: { thread: ThreadView; isAlone: boolean }): JSX.Element {
  const { id, waitsFor, frozen, blockedSignals, pendingSignals } = thread;
  return (
    <>
      {(waitsFor || !isAlone) && (
        <p>
          {!isAlone && <b>thread {id}: </b>}
          {waitsFor ?? (frozen ? 'frozen' : 'can run')}
        </p>
      )}
      {signals('Blocked', blockedSignals)}
      {signals('Pending', pendingSignals)}
    </>
  );
}

function Process({
  process,
  isSelected,
  isChanged,
}: {
  process: ProcessView;
  isSelected: boolean;
  isChanged: boolean;
}): JSX.Element {
  const { pid, pgid, sid, name, command, user, state, status, threads, pendingSignals, site } = process;
  const stateText = status ? `zombie, ${status}` : state;
  return (
    <div class={classes('process', state, colourOf(pid), isSelected && 'selected')} data-pid={pid}>
      <p>
        <button class="name" title={command} onClick={() => select({ pid, site })}>
          pid {pid} {name}
        </button>{' '}
        <span class="state">
          <i class={`codicon codicon-${ICONS[state]}`} aria-hidden="true" />{' '}
          {isChanged ? <mark>{stateText}</mark> : stateText}
        </span>{' '}
        <span class="detail">
          group {pgid} · session {sid} · {user}
        </span>
      </p>
      {threads.slice(0, MOST_THREADS).map((thread) => (
        <Thread key={thread.id} thread={thread} isAlone={threads.length === 1} />
      ))}
      {threads.length > MOST_THREADS && <p class="detail">and {threads.length - MOST_THREADS} more threads</p>}
      {signals('Pending', pendingSignals)}
    </div>
  );
}

/** The family tree, under init. */
export function Processes({ state, previous, selection }: ViewProps): JSX.Element {
  if (state.processes.length === 0)
    return <Empty title="Every process has ended">Step back, or pick a call in the trace, to see them again.</Empty>;
  const children = new Map<number, ProcessView[]>();
  for (const process of state.processes) children.set(process.ppid, [...(children.get(process.ppid) ?? []), process]);
  const summary = ({ pid, state: each, name }: ProcessView): object => ({ pid, each, name });
  const hasChanged = changeDetector(previous?.processes.map(summary), (item) => (item as ProcessView).pid);
  const branches = (parent: number, depth: number): JSX.Element[] =>
    (children.get(parent) ?? []).flatMap((process) => {
      const below = branches(process.pid, depth + 1);
      const own = (
        <Process
          process={process}
          isSelected={selection.pid === process.pid}
          isChanged={hasChanged(summary(process))}
        />
      );
      const nests = depth < DEEPEST && below.length > 0;
      return [
        <li key={process.pid}>
          {own}
          {nests && <ul>{below}</ul>}
        </li>,
        ...(nests ? [] : below),
      ];
    });
  return (
    <div class="tree" role="region" aria-label="Processes" tabIndex={0}>
      <p class="detail">pid 1 init</p>
      <ul>{branches(INIT, 0)}</ul>
    </div>
  );
}
