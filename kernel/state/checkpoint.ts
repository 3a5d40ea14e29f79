import type { Kernel } from '../kernel';
import { PageSet } from '../memory/page-set';
import { copyState } from './copy';

/** A whole machine at one moment. Its pages are shared with the running machine until either writes to them. */
export class Checkpoint {
  readonly kernel: Kernel;
  private readonly pageSets: PageSet[] = [];

  constructor(original: Kernel) {
    const { copy, objects } = copyState(original);
    this.kernel = copy;
    for (const object of objects) if (object instanceof PageSet) this.pageSets.push(object);
    for (const pages of this.pageSets) pages.retainFrames();
    original.hardware.physical.flushTlb();
  }

  /** Gives back the pages of a kernel that is about to be replaced. */
  static discardRunning(kernel: Kernel): void {
    // Copying is the one walk that finds every page set, and it takes no hold on their frames.
    for (const object of copyState(kernel).objects) if (object instanceof PageSet) object.clear();
  }

  /** Gives its pages back. It cannot be restored afterwards. */
  discard(): void {
    for (const pages of this.pageSets) pages.clear();
  }
}
