import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useReducer, useRef, useState } from 'preact/hooks';
import type { TraceRow } from '../../debug-adapter/protocol';
import { select, send } from '../common/host';
import { useResize } from '../common/resize';
import { Empty, IconButton } from '../common/shapes';
import { classes, colourOf } from '../common/view';
import { say } from '../common/words';
import type { Selection } from '../protocol';
import { compact } from './row-text';
import { goTo, useRows, type TraceProps } from './rows';

const ROW_HEIGHT = 22;
/** The virtualiser keeps a record for each item, so its items are blocks of rows. */
const BLOCK = 64;
/** Browsers cannot scroll an element much taller than this many rows make. */
const MOST_ROWS = 1_400_000;

function moveFocus(event: KeyboardEvent): void {
  const step = event.key === 'ArrowDown' ? 1 : event.key === 'ArrowUp' ? -1 : 0;
  const calls = [...(event.currentTarget as HTMLElement).querySelectorAll<HTMLElement>('.call')];
  const next = step && calls[calls.indexOf(document.activeElement as HTMLElement) + step];
  if (!next) return;
  event.preventDefault();
  next.focus();
}

function tooltipOf({ text, path, line, callee }: TraceRow): string {
  const lines = [text];
  if (path && line !== undefined) {
    const place = { file: path.split(/[\\/]/).at(-1)!, line };
    lines.push(callee ? say('panel.trace.placeOfCall', { callee, ...place }) : say('panel.trace.place', place));
  }
  return [...lines, say('panel.trace.goBack')].join('\n');
}

function Row({ row, selection }: { row: TraceRow; selection: Selection }): JSX.Element {
  const { pid, errno, kind, name, path, line } = row;
  return (
    <div
      class={classes('event', kind, colourOf(pid), errno && 'failed', selection.pid === pid && 'selected')}
      data-index={row.index}
    >
      <button class="pid" tabIndex={-1} onClick={() => select({ pid })}>
        {pid}
      </button>
      <button class="call" title={tooltipOf(row)} onClick={() => goTo(row)}>
        {compact(row)}
      </button>
      {path && <span class="detail place">{say('panel.trace.line', { line: line! })}</span>}
      {name && (
        <IconButton
          icon="book"
          label={say('panel.trace.manual', { name })}
          onPress={() => send({ type: 'manual', name })}
        />
      )}
    </div>
  );
}

function Block(props: TraceProps & { start: number; top: number; selection: Selection }): JSX.Element {
  const { page } = useRows(props, props.start, BLOCK);
  // Scrolling renders every block again; rows that are the same nodes are skipped.
  const rows = useMemo(
    () => page?.rows.map((row) => <Row key={row.index} row={row} selection={props.selection} />),
    [page, props.selection],
  );
  return (
    <div class="block" style={{ top: `${props.top}px` }}>
      {rows}
    </div>
  );
}

/** Every event that passes the filter. It follows the newest until one scrolls away. */
export function TraceList(props: TraceProps & { selection: Selection }): JSX.Element {
  const { page, error } = useRows(props, undefined, 0);
  const total = page?.total ?? 0;
  const skipped = Math.max(0, total - MOST_ROWS);
  const scroller = useRef<HTMLDivElement>(null);
  const follows = useRef(true);
  const [height, setHeight] = useState(0);
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const options = {
    count: Math.ceil((total - skipped) / BLOCK),
    getScrollElement: () => scroller.current,
    estimateSize: () => BLOCK * ROW_HEIGHT,
    onChange: () => redraw(),
    overscan: 1,
    observeElementRect,
    observeElementOffset,
    scrollToFn: elementScroll,
  };
  const [virtualizer] = useState(() => new Virtualizer<HTMLDivElement, HTMLDivElement>(options));
  virtualizer.setOptions(options);
  useLayoutEffect(() => virtualizer._didMount(), []);
  useResize(scroller, () => setHeight(scroller.current?.clientHeight ?? 0));
  useLayoutEffect(() => virtualizer._willUpdate());
  useLayoutEffect(() => {
    if (follows.current) scroller.current!.scrollTop = total * ROW_HEIGHT;
  }, [total, height]);
  const onScroll = ({ currentTarget: list }: { currentTarget: HTMLElement }): void => {
    follows.current = list.scrollTop + list.clientHeight >= list.scrollHeight - ROW_HEIGHT;
  };
  return (
    <div
      class="events"
      ref={scroller}
      role="region"
      aria-label={say('panel.trace.calls')}
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={moveFocus}
    >
      {total === 0 && <Empty title={say('panel.trace.none')}>{error ?? say('panel.trace.none.advice')}</Empty>}
      <div class="extent" style={{ height: `${(total - skipped) * ROW_HEIGHT}px` }}>
        {virtualizer.getVirtualItems().map(({ index, start }) => (
          <Block key={index} {...props} start={skipped + index * BLOCK} top={start} />
        ))}
      </div>
    </div>
  );
}
