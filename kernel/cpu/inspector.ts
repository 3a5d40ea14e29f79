import type { LinkedFunction } from '../../common/formats/executable';
import type { Thread } from '../process/thread';

/** Follows the running thread through a checked build. The checker is the one that there is. */
export interface Inspector {
  /** The thread is about to run. It sets `Control.hooks`, and may change that at any call below. */
  resuming(thread: Thread): void;
  /** A frame whose non-zero bytes say which accesses to the page must be reported. Flush the TLB when the answer changes. */
  shadowFrame(thread: Thread, page: number): number;
  /** `flags` are `AccessFlag` bits. Called before the access is made. */
  access(thread: Thread, address: number, size: number, flags: number): void;
  /** `kind` is a `Note`, whose operands are in the control block. */
  note(thread: Thread, kind: number, code: LinkedFunction): void;
}
