import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { Diagram } from '../common/diagram';
import { select, send } from '../common/host';
import { Arrow, Card, fitted, Label, leftOf, PADDING, rightOf, Toggle, type Box } from '../common/shapes';
import { changeDetector, classes, colourOf, pressable, type ViewProps } from '../common/view';
import { Detail, Walk } from './detail';
import { headHeight, layOut, nodesOf, ROW, shapeOf, type Node } from './layout';

const NUMBER_WIDTH = 28;
const LINK_BULGE = 45;

type NodeProps = ViewProps & { node: Node; boxes: Map<string, Box> };

function Names({ node, boxes, state, previous, selection, request }: NodeProps): JSX.Element {
  const box = boxes.get(node.key)!;
  const id = node.inode!.id;
  const rowBox = (index: number): Box => ({ ...box, y: box.y + headHeight(node) + index * ROW, height: ROW });
  const hasChanged = changeDetector(
    previous && (previous.inodes.find((each) => each.id === id)?.entries ?? []),
    ({ name }) => name,
  );
  const isExpanded = request.expanded?.includes(id);
  const expanded = isExpanded ? request.expanded!.filter((other) => other !== id) : [...(request.expanded ?? []), id];
  const more = `${isExpanded ? '−' : '+'} ${node.moreNames} more`;
  return (
    <>
      {node.names.map((entry, index) => {
        const { name, inode } = entry;
        const [row, target] = [rowBox(index), boxes.get(String(inode))];
        const isWalked = state.walk?.steps.some((step) => step.directory === id && step.name === name);
        const isLit = isWalked || (inode !== undefined && selection.inode === inode);
        return (
          <g key={name} data-name={name} data-inode={inode}>
            {target && <Arrow from={rightOf(row)} to={leftOf(target)} kind={isLit ? 'lit' : undefined} />}
            <g
              class={classes('card row', isLit && 'selected', hasChanged(entry) && 'changed')}
              {...pressable(`name ${fitted(name, row.width - NUMBER_WIDTH - 2 * PADDING)} ${inode ?? ''}`, () =>
                select({ inode }),
              )}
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
          {...pressable(`${more} names in ${node.lines[0]}`, () =>
            send({ type: 'request', request: { ...request, expanded } }),
          )}
        >
          <rect {...rowBox(node.names.length)} />
          <Label {...rowBox(node.names.length)} text={more} kind="action" />
        </g>
      )}
    </>
  );
}

function NodeView(props: NodeProps & { isChanged: boolean }): JSX.Element {
  const { node, boxes, selection, state, isChanged } = props;
  const { inode, holder, lines } = node;
  const box = { ...boxes.get(node.key)!, height: headHeight(node) };
  if (!inode) {
    return (
      <g class={colourOf(holder!.pid)}>
        <Arrow from={rightOf(box)} to={leftOf(boxes.get(String(holder!.inode))!)} kind="owned" />
        <Card {...{ box, lines }} kind="header" onPress={() => select(holder!)} />
      </g>
    );
  }
  const target = boxes.get(String(inode.link?.target));
  const isFailed =
    (inode.link && inode.link.target === undefined) ||
    (state.walk?.error !== undefined && state.walk.steps.at(-1)?.directory === inode.id);
  return (
    <g data-node={inode.id}>
      {target && <Arrow from={rightOf(box)} to={rightOf(target)} kind="dashed" bulge={LINK_BULGE} />}
      <Card
        {...{ box, lines, isChanged, isFailed }}
        kind={`inode ${inode.kind}`}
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
        label="Inodes"
        {...{ width, height }}
        tools={<Toggle label="From the root" isOn={fromRoot} onChange={setChosen} />}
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
