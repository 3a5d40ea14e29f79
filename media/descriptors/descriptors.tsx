import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { DescriptorView, OpenFileView } from '../../analysis/view/state';
import { Diagram, type IsNear } from '../common/diagram';
import { bottomOf, fitted, PADDING } from '../common/geometry';
import { select } from '../common/host';
import { Arrow, Card, Empty, Label, Toggle } from '../common/shapes';
import { changeDetector, classes, colourOf, pressable, type ViewProps } from '../common/view';
import { say } from '../common/words';
import type { Selection } from '../protocol';
import { arrowOf, COLUMNS, isOriginalStream, layOut, type Layout, type Table } from './layout';

const STREAMS = ['stdin', 'stdout', 'stderr'];
/** With more processes than this, the arrows of their shared streams would bury the rest. */
const MOST_WITH_STREAMS = 3;

function isFileLit({ id, inode }: OpenFileView, { openFile, inode: chosen }: Selection): boolean {
  return openFile === undefined ? inode === chosen : id === openFile;
}

function isRowLit(pid: number, { fd }: DescriptorView, file: OpenFileView, selection: Selection): boolean {
  if (selection.fd !== undefined) return selection.pid === pid && selection.fd === fd;
  return selection.pid === pid || isFileLit(file, selection);
}

function ProcessTable({
  table,
  layout,
  previous,
  selection,
}: Omit<ViewProps, 'state' | 'request'> & { table: Table; layout: Layout }): JSX.Element {
  const { pid, name, site } = table.process;
  const title = say('panel.process', { pid, name });
  const earlier = previous && (previous.processes.find((each) => each.pid === pid)?.descriptors ?? []);
  const hasChanged = changeDetector(earlier, ({ fd }) => fd);
  return (
    <g class={classes('table', colourOf(pid))} data-pid={pid}>
      <g
        class={classes('card header', selection.pid === pid && 'selected')}
        {...pressable(fitted(title, table.header.width - 2 * PADDING), () => select({ pid, site }))}
      >
        <rect {...table.header} />
        <Label {...table.header} y={table.header.y + 3} text={title} kind="title" />
      </g>
      {table.rows.map(({ descriptor, box, arrow }) => {
        const { fd, closeOnExec, openFile } = descriptor;
        const file = layout.files.get(openFile)!;
        const isLit = isRowLit(pid, descriptor, file.item, selection);
        const number = [String(fd).padStart(2), STREAMS[fd]].filter(Boolean).join(' ');
        const text = closeOnExec ? say('panel.descriptors.closeOnExec', { descriptor: number }) : number;
        const choose = (): void => select({ pid, fd, openFile, inode: file.item.inode, site: descriptor.site });
        return (
          <g key={fd} data-fd={fd} data-open-file={openFile}>
            <Arrow {...arrow} kind={classes('owned', isLit ? 'lit' : isOriginalStream(descriptor) && 'faint')} />
            <g
              class={classes('card row', isLit && 'selected', hasChanged(descriptor) && 'changed')}
              {...pressable(say('panel.descriptors.leadsTo', { pid, descriptor: text, path: file.item.path }), choose)}
            >
              <rect {...box} />
              <Label {...box} y={box.y + 1} text={text} />
              {hasChanged(descriptor) && (
                <circle class="mark" cx={box.x + box.width - 10} cy={box.y + box.height / 2} r={3.5} />
              )}
            </g>
          </g>
        );
      })}
    </g>
  );
}

function Columns({ previous, selection, layout, isNear }: ViewProps & { layout: Layout; isNear: IsNear }): JSX.Element {
  const fileChanged = changeDetector(previous?.openFiles, ({ id }) => id);
  const inodeChanged = changeDetector(previous?.inodes, ({ id }) => id);
  return (
    <>
      {COLUMNS.map(({ title, x }) => (
        <text key={title} class="heading" x={x} y={12}>
          {say(title)}
        </text>
      ))}
      {layout.tables
        .filter((table) => isNear(table.header.y, bottomOf(table.rows.at(-1)?.box ?? table.header)))
        .map((table) => (
          <ProcessTable key={table.process.pid} {...{ table, layout, previous, selection }} />
        ))}
      {[...layout.files.values()].map((file) => {
        const { item, box, lines } = file;
        const isLit = isFileLit(item, selection);
        const arrow = arrowOf(file, layout);
        if (!isNear(Math.min(box.y, arrow.to.y), Math.max(bottomOf(box), arrow.to.y))) return null;
        return (
          <g key={item.id} data-open-file-card={item.id} data-inode={item.inode}>
            <Arrow {...arrow} kind={isLit ? 'lit' : undefined} />
            <Card
              {...{ box, lines }}
              kind="open-file"
              isSelected={isLit}
              isChanged={fileChanged(item)}
              onPress={() => select({ openFile: item.id, inode: item.inode, site: item.site })}
            />
          </g>
        );
      })}
      {[...layout.inodes.values()]
        .filter(({ box }) => isNear(box.y, bottomOf(box)))
        .map(({ item, box, lines }) => (
          <Card
            key={item.id}
            {...{ box, lines }}
            kind={`inode ${item.kind}`}
            isRound={item.kind === 'pipe'}
            isSelected={selection.inode === item.id}
            isChanged={inodeChanged(item)}
            onPress={() => select({ inode: item.id })}
          />
        ))}
    </>
  );
}

/** Descriptor tables, open files and inodes, joined by arrows. */
export function Descriptors(props: ViewProps): JSX.Element {
  const { state } = props;
  const [chosen, setChosen] = useState<boolean>();
  const showsStreams = chosen ?? state.processes.length <= MOST_WITH_STREAMS;
  const layout = layOut(state, showsStreams);
  if (layout.tables.length === 0)
    return <Empty title={say('panel.allEnded')}>{say('panel.descriptors.allEnded')}</Empty>;
  const last = COLUMNS[2];
  const tools = <Toggle label={say('panel.descriptors.streams')} isOn={showsStreams} onChange={setChosen} />;
  return (
    <Diagram
      tab="descriptors"
      label={say('panel.tab.descriptors')}
      width={last.x + last.width}
      height={layout.height}
      tools={tools}
    >
      {(isNear) => <Columns {...props} {...{ layout, isNear }} />}
    </Diagram>
  );
}
