/**
 * What System V's segments, semaphore sets and message queues have in common.
 *
 * Processes agree on a key, and `shmget`, `semget` or `msgget` turns the key into an id. IPC_PRIVATE always makes a new
 * object. An id is not a descriptor: it means the same in every process, and is never closed. So an object outlives its
 * users, and stays until its owner, its creator or root removes it with IPC_RMID.
 *
 * Access is checked on each call, against nine permission bits like those of a file.
 */
import { Permission } from '../../common/constants/files';
import { IpcFlags } from '../../common/constants/ipc';
import type { CallSite } from '../cpu/image';
import { fail } from '../errors';
import { grantedBits } from '../files/permissions';
import type { Kernel } from '../kernel';
import { KernelMemory } from '../kernel-memory';
import { isInGroup, isRoot, type Credentials } from '../process/credentials';
import type { Call } from '../syscalls/entry/call';

export const IPC_PRIVATE = 0;
export const { R_OK: READ, W_OK: WRITE } = Permission;
/** An id is a sequence number times this, plus a slot. */
const SLOTS = 32768;
const MAX_SEQUENCE = 65536;
/** Slots are handed out in a cycle of at least this length. */
const MIN_CYCLE = 64;

export abstract class IpcObject {
  readonly kernel: Kernel;
  id = 0;
  user: number;
  group: number;
  readonly creatorUser: number;
  readonly creatorGroup: number;
  readonly creatorPid: number;
  /** The user's line that made it. */
  readonly site: CallSite | undefined;
  /** The nine permission bits. */
  permissions: number;
  /** Times are in seconds since the epoch, and zero means never. */
  changedAt: number;
  isRemoved = false;

  constructor(
    { kernel, process, site }: Call,
    public key: number,
    flags: number,
  ) {
    this.kernel = kernel;
    this.user = this.creatorUser = process.credentials.user.effective;
    this.group = this.creatorGroup = process.credentials.group.effective;
    this.creatorPid = process.pid;
    this.site = site;
    this.permissions = flags & 0o777;
    this.changedAt = this.now;
  }

  protected get now(): number {
    return this.kernel.clock.realTime.seconds;
  }

  /** The bytes of kernel memory that its contents take. */
  get footprint(): number {
    return 0;
  }

  get slot(): number {
    return this.id % SLOTS;
  }

  get sequence(): number {
    return Math.floor(this.id / SLOTS);
  }

  get mode(): number {
    return this.permissions;
  }

  private isOwnedBy({ user }: Credentials): boolean {
    return user.effective === this.user || user.effective === this.creatorUser;
  }

  /** The creator keeps the owner's rights, and the creator's group the group's. */
  checkAccess(credentials: Credentials, wanted: number): void {
    const isInItsGroup = isInGroup(credentials, this.group) || isInGroup(credentials, this.creatorGroup);
    const granted = grantedBits(this.permissions, this.isOwnedBy(credentials), isInItsGroup);
    if (wanted & ~granted && !isRoot(credentials)) fail('EACCES');
  }

  checkOwner(credentials: Credentials): void {
    if (!this.isOwnedBy(credentials) && !isRoot(credentials)) fail('EPERM');
  }

  setOwnership(user: number, group: number, mode: number): void {
    if ((user | 0) === -1 || (group | 0) === -1) fail('EINVAL');
    Object.assign(this, { user, group, permissions: mode & 0o777, changedAt: this.now });
  }
}

/** The objects of one kind. Each kind has keys and ids of its own. */
export class IpcTable<Item extends IpcObject> {
  private readonly bySlot = new Map<number, Item>();
  private readonly byKey = new Map<number, Item>();
  private lastSlot = -1;
  private sequence = 0;

  constructor(readonly capacity: number) {}

  all(): Item[] {
    return [...this.bySlot.values()].sort((a, b) => a.slot - b.slot);
  }

  /** What the `_INFO` commands return, so that a program can try each slot up to it. */
  get highestSlot(): number {
    return this.all().at(-1)?.slot ?? 0;
  }

  inSlot(slot: number): Item {
    return this.bySlot.get(slot % SLOTS) ?? fail('EINVAL');
  }

  withId(id: number): Item {
    const item = this.inSlot(id);
    return item.id === id ? item : fail('EINVAL');
  }

  /** The rules of `shmget`, `semget` and `msgget`. `suits` says whether an existing object is big enough. */
  get(call: Call, key: number, flags: number, make: () => Item, suits: (item: Item) => boolean): number {
    const existing = this.byKey.get(key);
    if (!existing) return key === IPC_PRIVATE || flags & IpcFlags.IPC_CREAT ? this.add(make()) : fail('ENOENT');
    if (flags & IpcFlags.IPC_CREAT && flags & IpcFlags.IPC_EXCL) fail('EEXIST');
    if (!suits(existing)) fail('EINVAL');
    // A right that the mode in `flags` gives to any class counts as asked for.
    const wanted = ((flags >> 6) | (flags >> 3) | flags) & 0o7;
    existing.checkAccess(call.process.credentials, wanted);
    return existing.id;
  }

  private add(item: Item): number {
    if (this.bySlot.size >= this.capacity) fail('ENOSPC');
    const memory = item.kernel.subsystem(KernelMemory);
    memory.checkHasRoom('ENOMEM');
    memory.used += item.footprint;
    const cycle = Math.min(Math.max(Math.floor(this.bySlot.size * 1.5), MIN_CYCLE), SLOTS);
    let slot = this.lastSlot;
    do slot = slot + 1 < cycle ? slot + 1 : 0;
    while (this.bySlot.has(slot));
    if (slot <= this.lastSlot) this.sequence = (this.sequence + 1) % MAX_SEQUENCE;
    this.lastSlot = slot;
    item.id = this.sequence * SLOTS + slot;
    this.bySlot.set(slot, item);
    if (item.key !== IPC_PRIVATE) this.byKey.set(item.key, item);
    return item.id;
  }

  /** Frees the key at once, and leaves the id. */
  makePrivate(item: Item): void {
    this.byKey.delete(item.key);
    item.key = IPC_PRIVATE;
  }

  /** Those who wait on the object wake up to EIDRM. */
  remove(item: Item): void {
    this.makePrivate(item);
    this.bySlot.delete(item.slot);
    item.kernel.subsystem(KernelMemory).used -= item.footprint;
    item.isRemoved = true;
    item.kernel.wake(item);
  }
}
