import type { URI } from 'vscode-uri';
import { COPY_LIMITS } from '../../common';
import { keyOf } from '../workspace/locations';
import type { CopiedFile } from './latest-copy';

/** Twice what one machine can leave, so the newest files always fit. */
export const SHELF_LIMITS = { bytes: 2 * COPY_LIMITS.bytes, files: 2 * COPY_LIMITS.files } as const;

export interface KeptFile extends CopiedFile {
  /** The working folder of its machine. An untitled document may have none. */
  readonly folder?: URI;
}

export function placeOf({ folder, name }: Pick<KeptFile, 'folder' | 'name'>): string {
  return `${folder ? keyOf(folder) : ''}\0${name}`;
}

/** Programs can be built again, so nobody is told of them. */
export function isWork({ isProgram }: Pick<KeptFile, 'isProgram'>): boolean {
  return !isProgram;
}

/** The unsaved files of machines that have ended. As on a disk, a later file replaces an earlier one of its name. */
export class Shelf {
  /** Oldest first. */
  private readonly byPlace = new Map<string, KeptFile>();

  constructor(
    private readonly onChange: () => void,
    private readonly limits: Record<'bytes' | 'files', number> = SHELF_LIMITS,
  ) {}

  get files(): KeptFile[] {
    return [...this.byPlace.values()];
  }

  find(file: Pick<KeptFile, 'folder' | 'name'>): KeptFile | undefined {
    return this.byPlace.get(placeOf(file));
  }

  /** Returns the old files that had to make room. */
  add(files: readonly KeptFile[]): KeptFile[] {
    const { byPlace, limits } = this;
    for (const file of files) {
      byPlace.delete(placeOf(file));
      byPlace.set(placeOf(file), file);
    }
    let bytes = this.files.reduce((sum, { size }) => sum + size, 0);
    const dropped: KeptFile[] = [];
    for (const [place, file] of byPlace) {
      if (bytes <= limits.bytes && byPlace.size <= limits.files) break;
      byPlace.delete(place);
      bytes -= file.size;
      dropped.push(file);
    }
    this.onChange();
    return dropped;
  }

  remove(files: readonly Pick<KeptFile, 'folder' | 'name'>[]): void {
    for (const file of files) this.byPlace.delete(placeOf(file));
    this.onChange();
  }
}
