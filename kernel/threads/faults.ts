import { MemoryFault } from '../errors';

/** Undefined if the memory is not there. */
export function ignoringFaults<T>(access: () => T): T | undefined {
  try {
    return access();
  } catch (error) {
    if (!(error instanceof MemoryFault)) throw error;
    return undefined;
  }
}
