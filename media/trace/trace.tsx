import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { TraceFilter } from '../../debug-adapter/protocol';
import { send } from '../common/host';
import { IconButton, Toggle } from '../common/shapes';
import { say } from '../common/words';
import type { Selection, Snapshot } from '../protocol';
import { TraceList } from './list';
import { Timeline } from './timeline';

const CLASSES = ['file', 'desc', 'process', 'signal', 'ipc', 'network', 'memory'] as const;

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
          placeholder={say('panel.trace.text')}
          aria-label={say('panel.trace.text.spoken')}
          onInput={({ currentTarget }) => change({ text: currentTarget.value || undefined })}
        />
        <input
          class="short"
          placeholder={say('panel.trace.pids')}
          aria-label={say('panel.trace.pids.spoken')}
          onInput={({ currentTarget }) => change({ pids: pidsIn(currentTarget.value) })}
        />
        <select
          aria-label={say('panel.trace.class.spoken')}
          onChange={({ currentTarget }) => change({ calls: currentTarget.value || undefined })}
        >
          <option value="">{say('panel.trace.class.all')}</option>
          {CLASSES.map((name) => (
            <option key={name} value={`%${name}`}>
              {say(`panel.trace.class.${name}`)}
            </option>
          ))}
        </select>
        <Toggle
          label={say('panel.trace.failed')}
          isOn={filter.failedOnly === true}
          onChange={(failedOnly) => change({ failedOnly })}
        />
        <Toggle label={say('panel.timeline.title')} isOn={isTimeline} onChange={setTimeline} />
        <span class="spacer" />
        <IconButton
          icon="export"
          label={say('panel.trace.exportText')}
          onPress={() => send({ type: 'export', format: 'text', filter })}
        />
        <IconButton
          icon="json"
          label={say('panel.trace.exportJson')}
          onPress={() => send({ type: 'export', format: 'json', filter })}
        />
      </div>
      {isTimeline ? <Timeline {...{ snapshot, filter }} /> : <TraceList {...{ snapshot, filter, selection }} />}
    </>
  );
}
