import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Diagram } from '../common/diagram';
import { fitted, PADDING, type Box } from '../common/geometry';
import { select, send } from '../common/host';
import { Arrow, Card, Label, Toggle } from '../common/shapes';
import { changeDetector, classes, colourOf, pressable, type ViewProps } from '../common/view';
import { say } from '../common/words';
import { Detail, Walk } from './detail';
import {
  headArrow,
  headOf,
  layOut,
  LINK_BULGE,
  nameArrow,
  nodesOf,
  ROW,
  rowOf,
  shapeOf,
  type Boxes,
  type Node,
} from './layout';

const NUMBER_WIDTH = 28;

type NodeProps = ViewProps & { node: Node; boxes: Boxes };

function Names({ node, boxes, state, previous, selection, request }: NodeProps): JSX.Element {
  const { id, path } = node.inode!;
  const rowBox = (index: number): Box => rowOf(node, index, boxes);
  const hasChanged = changeDetector(
    previous && (previous.inodes.find((each) => each.id === id)?.entries ?? []),
    ({ name }) => name,
  );
  const isExpanded = request.expanded?.includes(id);
  const expanded = isExpanded ? request.expanded!.filter((other) => other !== id) : [...(request.expanded ?? []), id];
  const [action, count] = [isExpanded ? 'collapse' : 'expand', node.moreNames] as const;
  return (
    <>
      {node.names.map((entry, index) => {
        const { name, inode } = entry;
        const [row, arrow] = [rowBox(index), nameArrow(node, index, boxes)];
        const shownName = fitted(name, row.width - NUMBER_WIDTH - 2 * PADDING);
        const isWalked = state.walk?.steps.some((step) => step.directory === id && step.name === name);
        const isLit = isWalked || (inode !== undefined && selection.inode === inode);
        return (
          <g key={name} data-name={name} data-inode={inode}>
            {arrow && <Arrow {...arrow} kind={isLit ? 'lit' : undefined} />}
            <g
              class={classes('card row', isLit && 'selected', hasChanged(entry) && 'changed')}
              {...pressable(say('panel.inodes.name', { name: shownName, inode: inode ?? '' }), () => select({ inode }))}
            >
              <title>{name}</title>
              <rect {...row} />
              <Label
                {...row}
                width={row.width - NUMBER_WIDTH}
                text={name}
                kind={inode === undefined ? 'detail' : undefined}
              />
              <text class="detail end" x={row.x + row.width - PADDING} y={row.y + ROW - 7}>
                {inode}
              </text>
            </g>
          </g>
        );
      })}
      {node.moreNames > 0 && (
        <g
          class="card row"
          {...pressable(say(`panel.inodes.${action}.spoken`, { count, path }), () =>
            send({ type: 'request', request: { ...request, expanded } }),
          )}
        >
          <rect {...rowBox(node.names.length)} />
          <Label {...rowBox(node.names.length)} text={say(`panel.inodes.${action}`, { count })} kind="action" />
        </g>
      )}
    </>
  );
}

function NodeView(props: NodeProps & { isChanged: boolean }): JSX.Element {
  const { node, boxes, selection, state, isChanged } = props;
  const { inode, holder, lines } = node;
  const [box, arrow] = [headOf(node, boxes), headArrow(node, boxes)];
  if (!inode) {
    return (
      <g class={colourOf(holder!.pid)}>
        <Arrow {...arrow!} kind="owned" />
        <Card {...{ box, lines }} kind="header" onPress={() => select(holder!)} />
      </g>
    );
  }
  const isFailed =
    (inode.link && inode.link.target === undefined) ||
    (state.walk?.error !== undefined && state.walk.steps.at(-1)?.directory === inode.id);
  return (
    <g data-node={inode.id}>
      {arrow && <Arrow {...arrow} kind="dashed" bulge={LINK_BULGE} />}
      <Card
        {...{ box, lines, isChanged, isFailed }}
        kind={`inode ${inode.kind}`}
        isRound={inode.kind === 'pipe'}
        isSelected={selection.inode === inode.id}
        onPress={() => select({ inode: inode.id })}
      />
      {inode.entries && <Names {...props} />}
    </g>
  );
}

/** Directories as tables of names, each leading to an inode. */
export function Inodes(props: ViewProps): JSX.Element {
  const { state, previous, request } = props;
  const [chosen, setChosen] = useState(false);
  const fromRoot = chosen || (state.walk?.path.startsWith('/') ?? false);
  const nodes = nodesOf(state, request.expanded ?? [], fromRoot);
  const { boxes, width, height } = useMemo(() => layOut(nodes), [shapeOf(nodes)]);
  const hasChanged = changeDetector(previous?.inodes, ({ id }) => id);
  return (
    <>
      {state.walk && <Walk walk={state.walk} />}
      <Diagram
        tab="inodes"
        label={say('panel.tab.inodes')}
        {...{ width, height }}
        tools={<Toggle label={say('panel.inodes.fromRoot')} isOn={fromRoot} onChange={setChosen} />}
      >
        {nodes.map((node) => (
          <NodeView
            key={node.key}
            {...props}
            {...{ node, boxes }}
            isChanged={node.inode !== undefined && hasChanged(node.inode)}
          />
        ))}
      </Diagram>
      {state.detail && <Detail detail={state.detail} />}
    </>
  );
}
