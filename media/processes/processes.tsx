import type { JSX } from 'preact';
import type { ProcessView, ThreadView } from '../../analysis/view/state';
import { listOf } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import { select } from '../common/host';
import { Empty } from '../common/shapes';
import { changeDetector, classes, colourOf, type ViewProps } from '../common/view';
import { say } from '../common/words';
import { INIT, treeOf, type Branch } from './tree';

const MOST_THREADS = 50;
const MOST_SIGNALS = 16;
const ICONS: Record<ProcessView['state'], string> = {
  running: 'play',
  ready: 'circle-large',
  blocked: 'watch',
  stopped: 'debug-pause',
  frozen: 'lock',
  zombie: 'circle-slash',
};

function signalLine(
  id: 'panel.processes.blockedSignals' | 'panel.processes.pendingSignals',
  names: readonly string[],
): JSX.Element | false {
  if (names.length === 0) return false;
  const signals = names.length > MOST_SIGNALS ? say('panel.processes.signals', { count: names.length }) : listOf(names);
  return <p class="detail">{say(id, { signals })}</p>;
}

function stateLabel({ state, ending }: ProcessView): string {
  if (!ending) return say(`panel.processes.${state}`);
  return 'signal' in ending ? say('panel.processes.killed', ending) : say('panel.processes.exited', ending);
}

function Thread({ thread, isAlone }: { thread: ThreadView; isAlone: boolean }): JSX.Element {
  const { id, wait, frozen, blockedSignals, pendingSignals } = thread;
  return (
    <>
      {(wait || !isAlone) && (
        <p>
          {!isAlone && <b>{say('panel.processes.thread', { id })} </b>}
          {wait ? textOf(wait) : say(frozen ? 'panel.processes.frozen' : 'panel.processes.canRun')}
        </p>
      )}
      {signalLine('panel.processes.blockedSignals', blockedSignals)}
      {signalLine('panel.processes.pendingSignals', pendingSignals)}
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
  const { pid, pgid, sid, name, command, user, state, threads, pendingSignals, site } = process;
  const stateText = stateLabel(process);
  return (
    <div class={classes('process', state, colourOf(pid), isSelected && 'selected')} data-pid={pid}>
      <p>
        <button class="name" title={command} onClick={() => select({ pid, site })}>
          {say('panel.process', { pid, name })}
        </button>{' '}
        <span class="state">
          <i class={`codicon codicon-${ICONS[state]}`} aria-hidden="true" />{' '}
          {isChanged ? <mark>{stateText}</mark> : stateText}
        </span>{' '}
        <span class="detail">{say('panel.processes.membership', { group: pgid, session: sid, user })}</span>
      </p>
      {threads.slice(0, MOST_THREADS).map((thread) => (
        <Thread key={thread.id} thread={thread} isAlone={threads.length === 1} />
      ))}
      {threads.length > MOST_THREADS && (
        <p class="detail">{say('panel.processes.moreThreads', { count: threads.length - MOST_THREADS })}</p>
      )}
      {signalLine('panel.processes.pendingSignals', pendingSignals)}
    </div>
  );
}

/** The family tree, under init. */
export function Processes({ state, previous, selection }: ViewProps): JSX.Element {
  if (state.processes.length === 0)
    return <Empty title={say('panel.allEnded')}>{say('panel.processes.allEnded')}</Empty>;
  const summary = ({ pid, state, name }: ProcessView): Partial<ProcessView> => ({ pid, state, name });
  const hasChanged = changeDetector(previous?.processes.map(summary), ({ pid }) => pid);
  const listOfBranches = (branches: readonly Branch[]): JSX.Element => (
    <ul>
      {branches.map(({ process, below }) => (
        <li key={process.pid}>
          <Process
            process={process}
            isSelected={selection.pid === process.pid}
            isChanged={hasChanged(summary(process))}
          />
          {below.length > 0 && listOfBranches(below)}
        </li>
      ))}
    </ul>
  );
  return (
    <div class="tree" role="region" aria-label={say('panel.tab.processes')} tabIndex={0}>
      <p class="detail">{say('panel.process', { pid: INIT, name: 'init' })}</p>
      {listOfBranches(treeOf(state.processes))}
    </div>
  );
}
