import type { DescriptorView, InodeView, KernelState, OpenFileView, ProcessView } from '../../analysis/view/state';
import { cardHeight, leftOf, LINE, rightOf, type Box, type Edge } from '../common/geometry';
import { inodeLines } from '../common/inode-text';
import { byId } from '../common/view';
import { say } from '../common/words';

export const COLUMNS = [
  { title: 'panel.descriptors.tables', x: 0, width: 172 },
  { title: 'panel.descriptors.openFiles', x: 212, width: 162 },
  { title: 'panel.descriptors.inodes', x: 406, width: 196 },
] as const;
const TOP = 26;
const GAP = 10;

export interface Placed<T> {
  readonly item: T;
  readonly box: Box;
  readonly lines: readonly string[];
}

export interface Table {
  readonly process: ProcessView;
  readonly header: Box;
  readonly rows: readonly { readonly descriptor: DescriptorView; readonly box: Box; readonly arrow: Edge }[];
}

export interface Layout {
  readonly tables: readonly Table[];
  readonly files: Map<number, Placed<OpenFileView>>;
  readonly inodes: Map<number, Placed<InodeView>>;
  readonly height: number;
}

/** Puts each card level with the first thing that leads to it, or as near below as it fits. So a later `dup` or `fork` moves nothing. */
class Column<T> {
  readonly placed = new Map<number, Placed<T>>();
  bottom = TOP;

  constructor(private readonly index: number) {}

  place(id: number, item: T, linesOf: (item: T) => string[], level: number): Placed<T> {
    const known = this.placed.get(id);
    if (known) return known;
    const lines = linesOf(item);
    const { x, width } = COLUMNS[this.index];
    const box = { x, y: Math.max(this.bottom, level), width, height: cardHeight(lines.length) };
    this.bottom = box.y + box.height + GAP;
    return this.placed.set(id, { item, box, lines }).get(id)!;
  }
}

function fileLines({ flags, offset, references: count }: OpenFileView): string[] {
  return [
    flags.join('|').replaceAll('|O_', '|'),
    offset === undefined
      ? say('panel.descriptors.references', { count })
      : say('panel.descriptors.offsetAndReferences', { offset, count }),
  ];
}

function namedInodeLines(inode: InodeView): string[] {
  const hasName = inode.kind === 'file' || inode.kind === 'directory' || inode.kind === 'device';
  return hasName ? [inode.path, ...inodeLines(inode)] : inodeLines(inode);
}

/** From an open file to its inode. */
export function arrowOf({ item, box }: Placed<OpenFileView>, { inodes }: Layout): Edge {
  return { from: rightOf(box), to: leftOf(inodes.get(item.inode)!.box) };
}

/** The streams that the program was launched with are the same in every picture. */
export function isOriginalStream({ fd, site }: DescriptorView): boolean {
  return fd <= 2 && !site;
}

export function layOut(state: KernelState, showsStreams: boolean): Layout {
  const [openFiles, inodes] = [byId(state.openFiles), byId(state.inodes)];
  const [fileColumn, inodeColumn] = [new Column<OpenFileView>(1), new Column<InodeView>(2)];
  const { x, width } = COLUMNS[0];
  let y = TOP;
  const tables = state.processes
    .filter(({ state: each }) => each !== 'zombie')
    .map((process) => {
      const header = { x, y, width, height: LINE + 6 };
      y += header.height;
      const rows = process.descriptors
        .filter((descriptor) => showsStreams || !isOriginalStream(descriptor))
        .map((descriptor) => {
          const box = { x, y, width, height: LINE + 2 };
          const file = openFiles.get(descriptor.openFile)!;
          const inode = inodes.get(file.inode)!;
          const card = fileColumn.place(file.id, file, fileLines, y - LINE / 2).box;
          inodeColumn.place(inode.id, inode, namedInodeLines, card.y);
          y += box.height;
          return { descriptor, box, arrow: { from: rightOf(box), to: leftOf(card) } };
        });
      // The next table starts no higher than the open files have come, which keeps its arrows short and level.
      y = Math.max(y + GAP * 1.5, Math.min(fileColumn.bottom, inodeColumn.bottom) - 2 * LINE);
      return { process, header, rows };
    });
  return {
    tables,
    files: fileColumn.placed,
    inodes: inodeColumn.placed,
    height: Math.max(y, fileColumn.bottom, inodeColumn.bottom),
  };
}
