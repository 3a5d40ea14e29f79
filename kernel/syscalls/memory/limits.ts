/** When a process may have more memory. */
import { PAGE_SIZE } from '../../../common/abi';
import { Protection } from '../../../common/constants/memory';
import { Resource } from '../../../common/constants/processes';
import type { AddressSpace, Mapping } from '../../memory/address-space';
import { TOTAL_PAGES } from '../../memory/page-set';
import type { Process } from '../../process/process';

const MACHINE_BYTES = TOTAL_PAGES * PAGE_SIZE;
/** Like Linux, the machine promises more memory than it has, since much of what is asked for is never touched. */
const MAX_PROMISED = 16 * MACHINE_BYTES;
/** Left for the stack and for copy-on-write, so that a program lives to see ENOMEM. */
const SPARE_PAGES = 1024;

type Kind = Pick<Mapping, 'protection' | 'shared' | 'label' | 'file' | 'isSparse'>;

/** What RLIMIT_DATA counts. */
export function isData({ protection, shared, label }: Kind): boolean {
  return (protection & Protection.PROT_WRITE) !== 0 && !shared && label !== '[stack]';
}

function isPromised(kind: Kind): boolean {
  return !kind.isSparse && (kind.shared ? !kind.file : isData(kind));
}

export function mappedBytes(space: AddressSpace, counts: (mapping: Mapping) => boolean = () => true): number {
  return space.mappings.reduce((sum, mapping) => sum + (counts(mapping) ? mapping.end - mapping.start : 0), 0);
}

/** Linux counts only the part of the stack that has been reached. */
export function fitsAddressLimit(process: Process, bytes: number): boolean {
  const limit = process.limit(Resource.RLIMIT_AS);
  return limit === Infinity || mappedBytes(process.space, ({ label }) => label !== '[stack]') + bytes <= limit;
}

/** A request for most of the machine is taken for a sparse table. A smaller one must really fit. */
export function mayGrow(process: Process, bytes: number, kind: Kind): boolean {
  const { space, kernel } = process;
  const fits = (limit: number, counts?: (mapping: Mapping) => boolean): boolean =>
    limit === Infinity || mappedBytes(space, counts) + bytes <= limit;
  if (!fitsAddressLimit(process, bytes)) return false;
  if (isData(kind) && !fits(process.limit(Resource.RLIMIT_DATA), isData)) return false;
  if (!isPromised(kind)) return true;
  const needed = bytes > MACHINE_BYTES / 2 ? 0 : bytes / PAGE_SIZE;
  return kernel.pageAccount.hasRoomFor(needed + SPARE_PAGES) && fits(MAX_PROMISED, isPromised);
}
