import type { ComponentChildren, JSX } from 'preact';
import type { IpcView, MessageQueueView, SemaphoreView, SharedMemoryView, WaiterView } from '../../analysis/view/state';
import { HexDump } from '../common/hex-dump';
import { select } from '../common/host';
import { Empty } from '../common/shapes';
import { classes, colourOf, plural, type ViewProps } from '../common/view';
import type { Selection } from '../protocol';

interface ObjectProps<T> {
  readonly object: T;
  /** As it was at the last stop. */
  readonly before?: T;
  readonly selection: Selection;
}

function Pid({ pid, selection }: { pid: number; selection: Selection }): JSX.Element {
  return (
    <button class={classes('pid', colourOf(pid), selection.pid === pid && 'selected')} onClick={() => select({ pid })}>
      pid {pid}
    </button>
  );
}

function Value({ text, before }: { text: string | number; before?: string | number }): JSX.Element {
  return before === undefined || before === text ? (
    <b>{text}</b>
  ) : (
    <>
      <mark>{text}</mark> <span class="detail">was {before}</span>
    </>
  );
}

function Frame({
  object,
  selection,
  title,
  facts = [],
  children,
}: ObjectProps<IpcView> & { title: string; facts?: string[]; children: ComponentChildren }): JSX.Element {
  const { handle, id, key, name, owner, mode, site } = object;
  const keyText = key === undefined ? undefined : key === 0 ? 'key IPC_PRIVATE' : `key 0x${(key >>> 0).toString(16)}`;
  return (
    <section class={classes('object', selection.handle === handle && 'selected')} data-handle={handle}>
      <h2>
        <button onClick={() => select({ handle, site })}>
          {title} {name ?? id}
        </button>
      </h2>
      <p class="detail">{[keyText, owner, mode, ...facts].filter(Boolean).join(' · ')}</p>
      {children}
    </section>
  );
}

function Waiters({ waiters, selection }: { waiters: readonly WaiterView[]; selection: Selection }): JSX.Element {
  return (
    <>
      {waiters.map(({ pid, threadId, why }) => (
        <p key={threadId} class="waiter">
          <Pid {...{ pid, selection }} /> {threadId !== pid && `thread ${threadId} `}waits: {why}
        </p>
      ))}
    </>
  );
}

function Segment({ object, before, selection }: ObjectProps<SharedMemoryView>): JSX.Element {
  const { kind, size, attachCount, removed, attachments, fields, bytes, lastWriter } = object;
  const title = kind === 'System V' ? 'Segment' : kind === 'anonymous' ? 'Anonymous shared mapping' : 'Mapping of';
  return (
    <Frame
      {...{ object, selection, title }}
      facts={[plural(size, 'byte'), `${attachCount} attached`, removed ? '✗ marked for removal' : '']}
    >
      {attachments.map(({ pid, address, readOnly }) => (
        <p key={`${pid} ${address}`} class="attachment">
          <Pid {...{ pid, selection }} /> at <code>{address}</code>
          {readOnly && ', read-only'}
          {pid === lastWriter && <b> ✎ wrote last</b>}
        </p>
      ))}
      {lastWriter !== undefined && !attachments.some(({ pid }) => pid === lastWriter) && (
        <p>✎ pid {lastWriter} wrote last</p>
      )}
      {fields.length > 0 && (
        <table class="fields">
          <thead>
            <tr>
              <th>Offset</th>
              <th>Type</th>
              <th>Name</th>
              <th>Value</th>
            </tr>
          </thead>
          <tbody>
            {fields.map(({ name, type, offset, value }) => (
              <tr key={name}>
                <td class="detail">{offset}</td>
                <td class="detail">{type}</td>
                <td>{name}</td>
                <td>
                  <Value
                    text={value}
                    before={before?.fields.find((field) => field.offset === offset && field.type === type)?.value}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <HexDump bytes={bytes} before={before?.bytes} />
      {size > bytes.length && <p class="detail">and {plural(size - bytes.length, 'more byte')}</p>}
    </Frame>
  );
}

function Semaphores({ object, before, selection }: ObjectProps<SemaphoreView>): JSX.Element {
  const { kind, values, state, waiters } = object;
  const title =
    kind === 'System V' ? 'Semaphore set' : kind === 'POSIX' ? 'Semaphore' : kind[0].toUpperCase() + kind.slice(1);
  return (
    <Frame {...{ object, selection, title }}>
      <p class="cells">
        {values.map((value, index) => (
          <span key={index} class="cell">
            {values.length > 1 && <span class="detail">[{index}] </span>}
            <Value text={value} before={before?.values[index]} />
          </span>
        ))}
        {state && (
          <span class="cell">
            <Value text={state} before={before?.state} />
          </span>
        )}
      </p>
      <Waiters {...{ waiters, selection }} />
    </Frame>
  );
}

function Queue({ object, before, selection }: ObjectProps<MessageQueueView>): JSX.Element {
  const { kind, count, messages, waiters } = object;
  return (
    <Frame {...{ object, selection }} title="Message queue">
      <p>
        <Value text={plural(count, 'message')} before={before && plural(before.count, 'message')} />
      </p>
      <ol class="messages">
        {messages.map(({ type, size, preview }, index) => (
          <li key={index}>
            {kind === 'POSIX' ? 'priority' : 'type'} {type} <code>{preview}</code>{' '}
            <span class="detail">{plural(size, 'byte')}</span>
          </li>
        ))}
      </ol>
      <Waiters {...{ waiters, selection }} />
    </Frame>
  );
}

/** Shared memory, with the semaphores, locks and queues that guard or stand beside it. */
export function Memory({ state, previous, selection }: ViewProps): JSX.Element {
  const each = <T extends IpcView>(
    View: (props: ObjectProps<T>) => JSX.Element,
    now: readonly T[],
    earlier?: readonly T[],
  ): JSX.Element[] =>
    now.map((object) => (
      <View
        key={object.handle}
        {...{ object, selection }}
        before={earlier?.find(({ handle }) => handle === object.handle)}
      />
    ));
  const objects = [
    ...each(Segment, state.sharedMemory, previous?.sharedMemory),
    ...each(Semaphores, state.semaphores, previous?.semaphores),
    ...each(Queue, state.messageQueues, previous?.messageQueues),
  ];
  if (objects.length === 0)
    return (
      <Empty title="Nothing is shared">
        Segments from shmget, shared mappings, semaphores, mutexes and message queues appear here.
      </Empty>
    );
  return (
    <div class="objects" role="region" aria-label="Shared objects" tabIndex={0}>
      {objects}
    </div>
  );
}
