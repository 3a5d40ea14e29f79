/**
 * A System V shared memory segment: pages that start as zeros, and that `shmat` maps into a process.
 *
 * Each process may have it at another address, so a pointer that is stored in it may mean nothing to the others. A
 * child inherits its parent's attachments; `exec` and exit detach them. IPC_RMID frees the key at once, and the memory
 * at the last detach.
 */
import { PAGE_SIZE } from '../../common/abi';
import { Permission } from '../../common/constants/files';
import { ShmAttachFlags, ShmModeFlags } from '../../common/constants/ipc';
import { Protection } from '../../common/constants/memory';
import { Resource } from '../../common/constants/processes';
import { fail } from '../errors';
import { pageCeiling, STACK_TOP, type AddressSpace, type Backing } from '../memory/address-space';
import { PageSet } from '../memory/page-set';
import { isRoot } from '../process/credentials';
import type { Process } from '../process/process';
import type { Call } from '../syscalls/entry/call';
import { IpcObject, READ, WRITE } from './ipc-object';
import { SystemV } from './system-v';

const { SHM_RDONLY, SHM_RND, SHM_REMAP, SHM_EXEC } = ShmAttachFlags;
const { PROT_READ, PROT_WRITE, PROT_EXEC } = Protection;

export class Segment extends IpcObject implements Backing {
  readonly pages: PageSet;
  /** As on Linux it counts mappings, so one that `mprotect` has split counts twice. */
  attachCount = 0;
  lastPid = 0;
  attachedAt = 0;
  detachedAt = 0;
  isMarkedForRemoval = false;
  isLocked = false;

  constructor(
    call: Call,
    key: number,
    flags: number,
    readonly size: number,
  ) {
    super(call, key, flags);
    this.pages = new PageSet(call.kernel.pageAccount);
  }

  override get mode(): number {
    const { SHM_DEST, SHM_LOCKED } = ShmModeFlags;
    return this.permissions | (this.isMarkedForRemoval ? SHM_DEST : 0) | (this.isLocked ? SHM_LOCKED : 0);
  }

  /** Where each process has it. */
  get attachments(): { process: Process; address: number; isReadOnly: boolean }[] {
    return this.kernel.processes
      .living()
      .flatMap((process) =>
        process.space.mappings
          .filter(({ backing, offset }) => backing === this && offset === 0)
          .map(({ start, protection }) => ({ process, address: start, isReadOnly: !(protection & PROT_WRITE) })),
      );
  }

  attach({ credentials, space }: Process, address: number, flags: number): number {
    const isReadOnly = (flags & SHM_RDONLY) !== 0;
    this.checkAccess(credentials, READ | (isReadOnly ? 0 : WRITE) | (flags & SHM_EXEC ? Permission.X_OK : 0));
    const length = pageCeiling(this.size);
    const start = address || space.findRoom(length);
    if (start < 0 || start + length > STACK_TOP) fail('ENOMEM');
    if (!(flags & SHM_REMAP) && !space.isFree(start, start + length)) fail('EINVAL');
    const protection = PROT_READ | (isReadOnly ? 0 : PROT_WRITE) | (flags & SHM_EXEC ? PROT_EXEC : 0);
    const label = `/SYSV${(this.key >>> 0).toString(16).padStart(8, '0')} (deleted)`;
    space.map({ start, end: start + length, protection, shared: true, backing: this, offset: 0, label, isReadOnly });
    return start;
  }

  hold(space: AddressSpace): void {
    this.attachCount++;
    this.attachedAt = this.now;
    this.noteUser(space);
  }

  letGo(space: AddressSpace): void {
    this.attachCount--;
    this.detachedAt = this.now;
    this.noteUser(space);
    this.freeIfUnwanted();
  }

  /** During a fork the space has no process yet, and the parent is the one who attaches. */
  private noteUser(space: AddressSpace): void {
    const { processes, scheduler } = this.kernel;
    const user = processes.all().find((process) => process.space === space) ?? scheduler.current?.process;
    this.lastPid = user?.pid ?? this.lastPid;
  }

  markForRemoval(): void {
    this.isMarkedForRemoval = true;
    this.kernel.subsystem(SystemV).segments.makePrivate(this);
    this.freeIfUnwanted();
  }

  private freeIfUnwanted(): void {
    if (!this.isMarkedForRemoval || this.attachCount > 0) return;
    this.kernel.subsystem(SystemV).segments.remove(this);
    this.pages.clear();
  }

  setLocked(process: Process, isLocked: boolean): void {
    this.checkOwner(process.credentials);
    const limit = isRoot(process.credentials) ? Infinity : process.limit(Resource.RLIMIT_MEMLOCK);
    if (isLocked && pageCeiling(this.size) > limit) fail(limit === 0 ? 'EPERM' : 'ENOMEM');
    this.isLocked = isLocked;
  }
}

/** Where `shmat` is asked to attach, or zero for anywhere. */
export function attachAddress(address: number, flags: number): number {
  const within = address % PAGE_SIZE;
  if (within !== 0 && !(flags & SHM_RND)) fail('EINVAL');
  return address === within && flags & SHM_REMAP ? fail('EINVAL') : address - within;
}

/** Unmaps what is left of the segment that was attached at `address`. */
export function detach({ space }: Process, address: number): void {
  const pieces = space.mappings.filter(
    ({ backing, start, offset }) => backing instanceof Segment && start - offset === address,
  );
  if (pieces.length === 0) fail('EINVAL');
  for (const { backing, start, end } of pieces) if (backing === pieces[0].backing) space.unmap(start, end);
}
