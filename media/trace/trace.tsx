import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TraceFilter } from '../../debug-adapter/protocol';
import { send } from '../common/host';
import { IconButton, Toggle } from '../common/shapes';
import type { Selection, Snapshot } from '../protocol';
import { TraceList } from './list';
import { Timeline } from './timeline';

const CLASSES = ['file', 'desc', 'process', 'signal', 'ipc', 'network', 'memory'];

/** The whole trace, as a list or as a timeline, with its filters. */
export function Trace({ snapshot, selection }: { snapshot: Snapshot; selection: Selection }): JSX.Element {
  const [filter, setFilter] = useState<TraceFilter>({});
  const [isTimeline, setTimeline] = useState(false);
  const change = (part: TraceFilter): void => setFilter({ ...filter, ...part });
  const pidsIn = (text: string): number[] | undefined => text.match(/\d+/g)?.map(Number);
  return (
    <>
      <div class="toolbar">
        <input
          type="search"
          placeholder="Text"
          aria-label="Filter by text"
          onInput={({ currentTarget }) => change({ text: currentTarget.value || undefined })}
        />
        <input
          class="short"
          placeholder="Pids"
          aria-label="Filter by process"
          onInput={({ currentTarget }) => change({ pids: pidsIn(currentTarget.value) })}
        />
        <select
          aria-label="Filter by class"
          onChange={({ currentTarget }) => change({ calls: currentTarget.value || undefined })}
        >
          <option value="">All calls</option>
          {CLASSES.map((name) => (
            <option key={name} value={`%${name}`}>
              {name}
            </option>
          ))}
        </select>
        <Toggle label="Failed" isOn={filter.failedOnly === true} onChange={(failedOnly) => change({ failedOnly })} />
        <Toggle label="Timeline" isOn={isTimeline} onChange={setTimeline} />
        <span class="spacer" />
        <IconButton
          icon="export"
          label="Export as strace text"
          onPress={() => send({ type: 'export', format: 'text', filter })}
        />
        <IconButton
          icon="json"
          label="Export as JSON"
          onPress={() => send({ type: 'export', format: 'json', filter })}
        />
      </div>
      {isTimeline ? <Timeline {...{ snapshot, filter }} /> : <TraceList {...{ snapshot, filter, selection }} />}
    </>
  );
}
