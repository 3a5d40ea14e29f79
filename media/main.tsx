import { render, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { KernelState } from '../analysis/view/state';
import { listen, send } from './common/host';
import { Empty, IconButton } from './common/shapes';
import type { ViewProps } from './common/view';
import { say } from './common/words';
import { Descriptors } from './descriptors/descriptors';
import { Inodes } from './inodes/inodes';
import { Locks } from './locks/locks';
import { Memory } from './memory/memory';
import { Processes } from './processes/processes';
import type { Selection, Snapshot, Tab } from './protocol';
import './style.css';
import { TraceList } from './trace/list';
import { Trace } from './trace/trace';

const VIEWS: Record<Exclude<Tab, 'trace'>, (props: ViewProps) => JSX.Element> = {
  descriptors: Descriptors,
  inodes: Inodes,
  locks: Locks,
  memory: Memory,
  processes: Processes,
};
const TABS = [...Object.keys(VIEWS), 'trace'] as Tab[];
const NO_FILTER = {};

/** A count on a tab says that there is something to see there. */
function countFor(tab: Tab, state: KernelState | undefined): number {
  if (!state) return 0;
  if (tab === 'memory') return state.sharedMemory.length + state.semaphores.length + state.messageQueues.length;
  return tab === 'locks' ? state.locks.length : tab === 'processes' ? state.processes.length : 0;
}

function Tabs({ tab, state, onChange }: { tab: Tab; state?: KernelState; onChange: (tab: Tab) => void }): JSX.Element {
  const onKeyDown = ({ key }: KeyboardEvent): void => {
    const next = TABS.at(
      (TABS.indexOf(tab) + Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) % TABS.length,
    )!;
    if (next === tab) return;
    onChange(next);
    document.getElementById(next)?.focus();
  };
  return (
    <div role="tablist" onKeyDown={onKeyDown}>
      {TABS.map((each) => (
        <button
          key={each}
          id={each}
          role="tab"
          aria-selected={each === tab}
          tabIndex={each === tab ? 0 : -1}
          onClick={() => onChange(each)}
        >
          {say(`panel.tab.${each}`)}
          {countFor(each, state) > 0 && <span class="count">{countFor(each, state)}</span>}
        </button>
      ))}
    </div>
  );
}

function Content({ tab, snapshot, selection }: { tab: Tab; snapshot: Snapshot; selection: Selection }): JSX.Element {
  const { state, previous, request } = snapshot;
  if (!state) return <Empty title={say('panel.noProgram')}>{say('panel.noProgram.advice')}</Empty>;
  if (tab === 'trace') return <Trace {...{ snapshot, selection }} />;
  const View = VIEWS[tab];
  return <View {...{ state, previous, selection, request }} />;
}

function App(): JSX.Element {
  const [snapshot, setSnapshot] = useState<Snapshot>({ status: 'none', traceLength: 0, traceVersion: 0, request: {} });
  const [selection, setSelection] = useState<Selection>({});
  const [tab, setTab] = useState<Tab>('descriptors');
  const [showsCalls, setShowsCalls] = useState(true);
  useEffect(() => {
    const stop = listen((message) => {
      if (message.type === 'snapshot') {
        const { snapshot: next, keeps } = message;
        setSnapshot((last) => (keeps ? { ...next, previous: last[keeps] } : next));
      }
      if (message.type === 'selection') setSelection(message.selection);
      if (message.type === 'tab') setTab(message.tab);
    });
    send({ type: 'ready' });
    return stop;
  }, []);
  const { site } = selection;
  return (
    <main data-status={snapshot.status} data-moment={snapshot.state?.moment}>
      <header>
        <Tabs tab={tab} state={snapshot.state} onChange={setTab} />
        <span class="spacer" />
        {site && (
          <IconButton
            icon="go-to-file"
            label={say('panel.reveal', { file: site.file, line: site.line })}
            onPress={() => send({ type: 'reveal', site })}
          />
        )}
        <IconButton icon="split-horizontal" label={say('panel.detach')} onPress={() => send({ type: 'detach', tab })} />
      </header>
      <div class="content" role="tabpanel" aria-labelledby={tab}>
        <Content {...{ tab, snapshot, selection }} />
      </div>
      {snapshot.state && tab !== 'trace' && (
        <footer>
          <button aria-expanded={showsCalls} onClick={() => setShowsCalls(!showsCalls)}>
            <i class={`codicon codicon-chevron-${showsCalls ? 'down' : 'right'}`} aria-hidden="true" />{' '}
            {say('panel.trace.calls')}
          </button>
          {showsCalls && <TraceList snapshot={snapshot} filter={NO_FILTER} selection={selection} />}
        </footer>
      )}
    </main>
  );
}

render(<App />, document.body);
