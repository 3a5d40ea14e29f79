import type { DescriptorView, InodeView, KernelState, OpenFileView, ProcessView } from '../../analysis/view/state';
import { inodeLines } from '../common/inode-text';
import { cardHeight, LINE, type Box } from '../common/shapes';
import { byId, plural } from '../common/view';

export const COLUMNS = [
  { title: 'Descriptor tables', x: 0, width: 172 },
  { title: 'Open files', x: 212, width: 162 },
  { title: 'Inodes', x: 406, width: 196 },
];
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
  readonly rows: readonly { readonly descriptor: DescriptorView; readonly box: Box }[];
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

  place(id: number, item: T, lines: string[], level: number): Placed<T> {
    const known = this.placed.get(id);
    if (known) return known;
    const { x, width } = COLUMNS[this.index];
    const box = { x, y: Math.max(this.bottom, level), width, height: cardHeight(lines.length) };
    this.bottom = box.y + box.height + GAP;
    return this.placed.set(id, { item, box, lines }).get(id)!;
  }
}

function fileLines({ flags, offset, references }: OpenFileView): string[] {
  return [
    flags.join('|').replaceAll('|O_', '|'),
    `${offset === undefined ? '' : `offset ${offset}, `}${plural(references, 'ref')}`,
  ];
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
          const hasName = inode.kind === 'file' || inode.kind === 'directory' || inode.kind === 'device';
          const level = fileColumn.place(file.id, file, fileLines(file), y - LINE / 2).box.y;
          inodeColumn.place(inode.id, inode, hasName ? [inode.path, ...inodeLines(inode)] : inodeLines(inode), level);
          y += box.height;
          return { descriptor, box };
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
