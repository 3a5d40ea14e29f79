import dagre from '@dagrejs/dagre';
import type { EntryView, InodeView, KernelState } from '../../analysis/view/state';
import { cardHeight, leftOf, LINE, PADDING, rightOf, textWidth, type Box, type Edge } from '../common/geometry';
import { inodeLines } from '../common/inode-text';
import { byId } from '../common/view';
import { say } from '../common/words';

export const ROW = LINE + 2;
const NAMES_AT_FIRST = 20;
const NAMES_WHEN_EXPANDED = 200;
const [NARROWEST, WIDEST] = [150, 270];
/** How far the arrow of a symbolic link bends out to the right. */
export const LINK_BULGE = 45;
const CURVE_ROOM = LINK_BULGE + 5;

export interface Node {
  readonly key: string;
  readonly lines: readonly string[];
  readonly inode?: InodeView;
  /** For a directory: its names, then a row for those that are left out. */
  readonly names: readonly EntryView[];
  readonly moreNames: number;
  /** For a descriptor that keeps an unlinked file alive. */
  readonly holder?: { readonly pid: number; readonly fd: number; readonly inode: number };
}

/** By the nodes' keys. */
export type Boxes = ReadonlyMap<string, Box>;

function headHeight({ lines }: Node): number {
  return cardHeight(lines.length);
}

function sizeOf(node: Node): Pick<Box, 'width' | 'height'> {
  const texts = [...node.lines, ...node.names.map(({ name }) => `${name} 0000`)];
  const width = Math.min(
    WIDEST,
    Math.max(node.holder ? 0 : NARROWEST, ...texts.map((text) => textWidth(text) + 2 * PADDING + 1)),
  );
  return { width, height: headHeight(node) + ROW * (node.names.length + Number(node.moreNames > 0)) };
}

function nodeFor(inode: InodeView, isExpanded: boolean, isWanted: (entry: EntryView) => boolean): Node {
  const { id, entries, mounts, hiddenEntries = 0 } = inode;
  const names = entries?.filter(isWanted).slice(0, isExpanded ? NAMES_WHEN_EXPANDED : NAMES_AT_FIRST) ?? [];
  const lines = entries
    ? [
        inode.path,
        say('panel.inode.directory', { id, mode: inode.mode }),
        ...(mounts ? [say('panel.inode.mountPoint', { type: mounts })] : []),
      ]
    : inodeLines(inode);
  return { key: String(id), inode, lines, names, moreNames: (entries?.length ?? 0) - names.length + hiddenEntries };
}

/** The nodes to draw. Unless `fromRoot`, directories that only lead to other directories are left out. */
export function nodesOf(state: KernelState, expanded: readonly number[], fromRoot: boolean): Node[] {
  const inodes = byId(state.inodes);
  const current = new Set(state.processes.map(({ cwd }) => cwd));
  const nodes = new Map<number, Node>();
  const isDevice = (id = 0): boolean => ['terminal', 'device'].includes(inodes.get(id)?.kind ?? '');
  const visit = (inode: InodeView | undefined, isInside: boolean): void => {
    if (!inode || nodes.has(inode.id)) return;
    const isExpanded = expanded.includes(inode.id);
    const node = nodeFor(inode, isExpanded, (entry) => fromRoot || isExpanded || !isDevice(entry.inode));
    const holdsFiles = node.names.some((entry) => inodes.get(entry.inode ?? 0)?.kind !== 'directory');
    const isShown = isInside || holdsFiles || current.has(inode.id) || inode.id === state.workingFolder;
    if (isShown) nodes.set(inode.id, node);
    for (const entry of node.names) visit(inodes.get(entry.inode ?? 0), isShown);
  };
  visit(state.inodes[0], fromRoot);
  const files = byId(state.openFiles);
  const holders = state.processes.flatMap(({ pid, descriptors }) =>
    descriptors.flatMap(({ fd, openFile }): Node[] => {
      const inode = inodes.get(files.get(openFile)!.inode)!;
      if (inode.links > 0 || (inode.kind !== 'file' && inode.kind !== 'directory')) return [];
      visit(inode, true);
      return [
        {
          key: `${pid}:${fd}`,
          lines: [say('panel.inodes.holder', { fd, pid })],
          names: [],
          moreNames: 0,
          holder: { pid, fd, inode: inode.id },
        },
      ];
    }),
  );
  return [...nodes.values(), ...holders];
}

/** All that the layout depends on, so that it stays still while only sizes of files and link counts change. */
export function shapeOf(nodes: readonly Node[]): string {
  return nodes
    .map((node) =>
      [node.key, ...Object.values(sizeOf(node)), ...node.names.map(({ inode }) => inode), node.holder?.inode].join(),
    )
    .join(';');
}

export function layOut(nodes: readonly Node[]): { boxes: Boxes; width: number; height: number } {
  const graph = new dagre.graphlib.Graph();
  graph.setGraph({ rankdir: 'LR', nodesep: 12, ranksep: 60, ranker: 'tight-tree' });
  for (const node of nodes) graph.setNode(node.key, sizeOf(node));
  for (const { key, names, holder } of nodes) {
    for (const target of holder ? [holder.inode] : names.map(({ inode }) => inode))
      if (graph.hasNode(String(target))) graph.setEdge(key, String(target), {});
  }
  // Children keep the order of their names, so that arrows from a directory do not cross.
  dagre.layout(graph, { disableOptimalOrderHeuristic: true });
  const boxes = new Map(
    nodes.map(({ key }) => {
      const { x, y, width, height } = graph.node(key) as Box;
      return [key, { x: x - width / 2, y: y - height / 2, width, height }];
    }),
  );
  const { width = 0, height = 0 } = graph.graph() as Partial<Box>;
  return { boxes, width: width + CURVE_ROOM, height };
}

/** The part of a node above its names. */
export function headOf(node: Node, boxes: Boxes): Box {
  return { ...boxes.get(node.key)!, height: headHeight(node) };
}

export function rowOf(node: Node, index: number, boxes: Boxes): Box {
  const head = headOf(node, boxes);
  return { ...head, y: head.y + head.height + index * ROW, height: ROW };
}

/** From a name to its inode, if that is drawn. */
export function nameArrow(node: Node, index: number, boxes: Boxes): Edge | undefined {
  const target = boxes.get(String(node.names[index].inode));
  return target && { from: rightOf(rowOf(node, index, boxes)), to: leftOf(target) };
}

/** From a descriptor to the file that it keeps, or from a symbolic link to where it leads, if that is drawn. */
export function headArrow(node: Node, boxes: Boxes): Edge | undefined {
  const { holder, inode } = node;
  const target = boxes.get(String(holder?.inode ?? inode?.link?.target));
  return target && { from: rightOf(headOf(node, boxes)), to: holder ? leftOf(target) : rightOf(target) };
}
