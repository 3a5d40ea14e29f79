/** Unsaved files as one block of bytes, in which they outlive the window: a line of JSON, and then their contents. */
import { URI } from 'vscode-uri';
import { isWork, type KeptFile } from './shelf';

/** The block is made on the editor's thread, so it is small. */
export const MAX_PACKED_BYTES = 16 << 20;
const NEWLINE = 0x0a;

export interface Unsaved {
  /** Of machines that have ended. The user has been told of these. */
  readonly kept: readonly KeptFile[];
  /** Of machines that still run. */
  readonly running: readonly KeptFile[];
}

export interface Unpacked extends Unsaved {
  /** The names of those that did not fit. */
  readonly lost: readonly string[];
}

type Row = Omit<KeptFile, 'folder' | 'bytes'> & { readonly folder?: string; readonly isRunning: boolean };

interface Index {
  readonly rows: readonly Row[];
  readonly lost: readonly string[];
}

export function pack({ kept, running }: Unsaved, limit = MAX_PACKED_BYTES): Uint8Array {
  const all = [...kept, ...running].filter(isWork);
  let total = 0;
  const fitting = new Set(all.toSorted((a, b) => a.size - b.size).filter(({ size }) => (total += size) <= limit));
  const files = all.filter((file) => fitting.has(file));
  const runningFiles = new Set(running);
  const rows = files.map((file) => ({
    ...file,
    bytes: undefined,
    folder: file.folder?.toString(),
    isRunning: runningFiles.has(file),
  }));
  const index: Index = { rows, lost: all.filter((file) => !fitting.has(file)).map(({ name }) => name) };
  const parts = [new TextEncoder().encode(`${JSON.stringify(index)}\n`), ...files.map(({ bytes }) => bytes)];
  const block = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  let offset = 0;
  for (const part of parts) {
    block.set(part, offset);
    offset += part.length;
  }
  return block;
}

/** If the window was closed while the block was being written, the files that are not whole count as lost. */
export function unpack(block: Uint8Array): Unpacked {
  const unpacked = { kept: [] as KeptFile[], running: [] as KeptFile[], lost: [] as string[] };
  let offset = block.indexOf(NEWLINE) + 1;
  if (offset === 0) return unpacked;
  const { rows, lost } = JSON.parse(new TextDecoder().decode(block.subarray(0, offset))) as Index;
  for (const { folder, isRunning, ...file } of rows) {
    const bytes = block.subarray(offset, offset + file.size);
    offset += file.size;
    if (bytes.length < file.size) unpacked.lost.push(file.name);
    else
      unpacked[isRunning ? 'running' : 'kept'].push({ ...file, folder: folder ? URI.parse(folder) : undefined, bytes });
  }
  return { ...unpacked, lost: [...unpacked.lost, ...lost] };
}
