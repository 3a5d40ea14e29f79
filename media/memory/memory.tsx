import type { ComponentChildren, JSX } from 'preact';
import type {
  FieldView,
  IpcView,
  MessageQueueView,
  SemaphoreView,
  SharedMemoryView,
  WaiterView,
} from '../../analysis/view/state';
import { textOf } from '../../common/messages/text';
import { HexDump } from '../common/hex-dump';
import { select } from '../common/host';
import { Empty } from '../common/shapes';
import { classes, colourOf, type ViewProps } from '../common/view';
import { say, sayWith } from '../common/words';
import type { Selection } from '../protocol';
import { queueTitle, segmentTitle, semaphoreTitle } from './titles';

interface ObjectProps<T> {
  readonly object: T;
  /** As it was at the last stop. */
  readonly before?: T;
  readonly selection: Selection;
}

function Pid({ pid, selection }: { pid: number; selection: Selection }): JSX.Element {
  return (
    <button class={classes('pid', colourOf(pid), selection.pid === pid && 'selected')} onClick={() => select({ pid })}>
      {say('panel.pid', { pid })}
    </button>
  );
}

function Value({ text, before }: { text: string | number; before?: string | number }): JSX.Element {
  return before === undefined || before === text ? (
    <b>{text}</b>
  ) : (
    <>
      <mark>{text}</mark> <span class="detail">{say('panel.shared.was', { value: before })}</span>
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
  const { handle, key, owner, mode, site } = object;
  const keyText =
    key === undefined
      ? undefined
      : say('panel.shared.key', { key: key === 0 ? 'IPC_PRIVATE' : `0x${(key >>> 0).toString(16)}` });
  return (
    <section class={classes('object', selection.handle === handle && 'selected')} data-handle={handle}>
      <h2>
        <button onClick={() => select({ handle, site })}>{title}</button>
      </h2>
      <p class="detail">{[keyText, owner, mode, ...facts].filter(Boolean).join(' · ')}</p>
      {children}
    </section>
  );
}

function Waiters({ waiters, selection }: { waiters: readonly WaiterView[]; selection: Selection }): JSX.Element {
  return (
    <>
      {waiters.map(({ pid, threadId, reason }) => (
        <p key={threadId} class="waiter">
          {sayWith(threadId === pid ? 'panel.shared.processWaits' : 'panel.shared.threadWaits', {
            process: <Pid {...{ pid, selection }} />,
            thread: threadId,
            reason: textOf(reason),
          })}
        </p>
      ))}
    </>
  );
}

function Fields({ fields, before }: { fields: readonly FieldView[]; before?: readonly FieldView[] }): JSX.Element {
  return (
    <table class="fields">
      <thead>
        <tr>
          <th>{say('panel.shared.offset')}</th>
          <th>{say('panel.shared.type')}</th>
          <th>{say('panel.shared.name')}</th>
          <th>{say('panel.shared.value')}</th>
        </tr>
      </thead>
      <tbody>
        {fields.map(({ name, type, offset, content }) => {
          // Bit-fields share a place, so a name decides among them.
          const alike = before?.filter((field) => field.offset === offset && field.type === type) ?? [];
          const earlier = alike.find((field) => field.name === name) ?? alike.at(0);
          return (
            <tr key={name}>
              <td class="detail">{offset}</td>
              <td class="detail">{type}</td>
              <td>{name}</td>
              <td>
                <Value text={textOf(content)} before={earlier && textOf(earlier.content)} />
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

function Segment({ object, before, selection }: ObjectProps<SharedMemoryView>): JSX.Element {
  const { size, attachCount, removed, attachments, fields, bytes, lastWriter } = object;
  const title = segmentTitle(object);
  return (
    <Frame
      {...{ object, selection, title }}
      facts={[
        say('panel.bytes', { count: size }),
        say('panel.shared.attached', { count: attachCount }),
        removed ? say('panel.shared.removed') : '',
      ]}
    >
      {attachments.map(({ pid, address, readOnly }) => (
        <p key={`${pid} ${address}`} class="attachment">
          {sayWith(readOnly ? 'panel.shared.attachment.readOnly' : 'panel.shared.attachment', {
            process: <Pid {...{ pid, selection }} />,
            address: <code>{address}</code>,
          })}
          {pid === lastWriter && <b> {say('panel.shared.wroteLast')}</b>}
        </p>
      ))}
      {lastWriter !== undefined && !attachments.some(({ pid }) => pid === lastWriter) && (
        <p>{say('panel.shared.pidWroteLast', { pid: lastWriter })}</p>
      )}
      {fields.length > 0 && <Fields fields={fields} before={before?.fields} />}
      <HexDump bytes={bytes} before={before?.bytes} />
      {size > bytes.length && <p class="detail">{say('panel.moreBytes', { count: size - bytes.length })}</p>}
    </Frame>
  );
}

function Semaphores({ object, before, selection }: ObjectProps<SemaphoreView>): JSX.Element {
  const { values, holding, waiters } = object;
  const title = semaphoreTitle(object);
  return (
    <Frame {...{ object, selection, title }}>
      <p class="cells">
        {values.map((value, index) => (
          <span key={index} class="cell">
            {values.length > 1 && <span class="detail">[{index}] </span>}
            <Value text={value} before={before?.values[index]} />
          </span>
        ))}
        {holding && (
          <span class="cell">
            <Value text={textOf(holding)} before={before?.holding && textOf(before.holding)} />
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
    <Frame {...{ object, selection }} title={queueTitle(object)}>
      <p>
        <Value
          text={say('panel.shared.messages', { count })}
          before={before && say('panel.shared.messages', { count: before.count })}
        />
      </p>
      <ol class="messages">
        {messages.map(({ type, size, preview }, index) => (
          <li key={index}>
            {sayWith(kind === 'POSIX' ? 'panel.shared.messageOfPriority' : 'panel.shared.messageOfType', {
              type,
              text: <code>{preview}</code>,
            })}{' '}
            <span class="detail">{say('panel.bytes', { count: size })}</span>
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
  if (objects.length === 0) return <Empty title={say('panel.shared.none')}>{say('panel.shared.none.advice')}</Empty>;
  return (
    <div class="objects" role="region" aria-label={say('panel.shared.objects')} tabIndex={0}>
      {objects}
    </div>
  );
}
