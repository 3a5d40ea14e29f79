/** A mounted volume's root takes the place of the covered directory in its entry, so a path walk just walks in. */
import { PAGE_SIZE } from '../../common/abi';
import type { ByteString } from '../../common/bytes';
import { MountFlags } from '../../common/constants/files';
import { message } from '../../common/messages/message';
import { fail, NotModelled } from '../errors';
import { TOTAL_PAGES } from '../memory/page-set';
import { ROOTS } from './create';
import { Directory, pathOf } from './directory';
import type { Inode, Ownership } from './inode';
import type { Volume } from './volume';

const { MS_RDONLY, MS_NOSUID, MS_NODEV, MS_NOEXEC, MS_SYNCHRONOUS, MS_NOATIME, MS_NODIRATIME } = MountFlags;
const KEPT_FLAGS = MS_RDONLY | MS_NOSUID | MS_NODEV | MS_NOEXEC | MS_SYNCHRONOUS | MS_NOATIME | MS_NODIRATIME;
const IGNORED_OPTIONS = ['inode32', 'inode64', 'noswap'];

type TmpfsOptions = Partial<Ownership & Pick<Volume, 'maxPages' | 'maxInodes'>>;

function volumeFlags(flags: number): number {
  return (flags & KEPT_FLAGS) | (flags & (MS_NOATIME | MountFlags.MS_STRICTATIME) ? 0 : MountFlags.MS_RELATIME);
}

/** Such as `64k`. Zero means no limit. */
function amountOf(text: string): number {
  const [, digits, unit] = /^(\d+)([kmg%]?)$/i.exec(text) ?? fail('EINVAL');
  const scale =
    unit === '%' ? (TOTAL_PAGES * PAGE_SIZE) / 100 : 1024 ** ['', 'k', 'm', 'g'].indexOf(unit.toLowerCase());
  return Number(digits) * scale || TOTAL_PAGES * PAGE_SIZE;
}

function parseOption(option: string): TmpfsOptions {
  const [key, value = ''] = option.split('=');
  if (key === 'size') return { maxPages: Math.ceil(amountOf(value) / PAGE_SIZE) };
  if (key === 'nr_blocks') return { maxPages: amountOf(value) };
  if (key === 'nr_inodes') return { maxInodes: amountOf(value) };
  if (key === 'mode' && /^[0-7]+$/.test(value)) return { permissions: parseInt(value, 8) & 0o7777 };
  if (key === 'uid' && /^\d+$/.test(value)) return { user: Number(value) };
  if (key === 'gid' && /^\d+$/.test(value)) return { group: Number(value) };
  return key === '' || IGNORED_OPTIONS.includes(key) ? {} : fail('EINVAL');
}

function parseOptions(text: ByteString): TmpfsOptions {
  return text.split(',').reduce<TmpfsOptions>((options, option) => ({ ...options, ...parseOption(option) }), {});
}

function configure(volume: Volume, flags: number, { maxPages, maxInodes }: TmpfsOptions): void {
  volume.flags = volumeFlags(flags);
  volume.maxPages = maxPages ?? volume.maxPages;
  volume.maxInodes = maxInodes ?? volume.maxInodes;
}

export function mountTmpfs(target: Inode, source: ByteString, flags: number, optionText: ByteString): void {
  const options = parseOptions(optionText);
  if (!(target instanceof Directory)) fail('ENOTDIR');
  const { kernel, entry } = target;
  if (!entry) throw new NotModelled(message('feature.mountOverRoot'));
  if (target.isRemoved) fail('ENOENT');
  const volume = kernel.fileSystem.addVolume('tmpfs', pathOf(entry), 0);
  const root = new Directory(kernel, { ...ROOTS, permissions: 0o1777, ...options }).placeOn(volume);
  configure(volume, flags, options);
  Object.assign(volume, { source, covered: entry.inode });
  Object.assign(root, { entry, links: 2 });
  entry.inode = root;
}

function asVolumeRoot(target: Inode): Directory {
  return target instanceof Directory && (target.isMountPoint || !target.entry) ? target : fail('EINVAL');
}

export function remount(target: Inode, flags: number, optionText: ByteString): void {
  const { volume, kernel } = asVolumeRoot(target);
  const options = volume.type === 'tmpfs' ? parseOptions(optionText) : {};
  if ((options.maxPages ?? Infinity) < volume.usedPages) fail('EINVAL');
  const isBeingWritten = [...kernel.fileSystem.openFiles].some(
    ({ inode, isWritable }) => inode.volume === volume && inode.isRegular && (isWritable || inode.links === 0),
  );
  if (flags & MS_RDONLY && isBeingWritten) fail('EBUSY');
  configure(volume, flags, options);
}

/**
 * A lazy unmount does not wait for the volume's users: their files last until they let go.
 * To `mark` is only to note that the volume is idle.
 */
export function unmount(target: Inode, how: 'now' | 'lazily' | 'mark'): void {
  const { volume, kernel, entry } = asVolumeRoot(target);
  const { inodes, volumes } = kernel.fileSystem;
  if (!volume.covered || !entry || !volumes.includes(volume)) fail('EBUSY');
  const own = [...inodes].filter((inode) => inode.volume === volume);
  const nested = volumes.filter((other) => other.covered?.volume === volume);
  if (how !== 'lazily' && (nested.length > 0 || own.some(({ holders }) => holders > 0))) fail('EBUSY');
  if (how === 'mark') {
    volume.isExpired = true;
    fail('EAGAIN');
  }
  for (const { covered } of nested) if (covered?.entry) unmount(covered.entry.inode, 'lazily');
  entry.inode = volume.covered;
  volumes.splice(volumes.indexOf(volume), 1);
  for (const inode of own) {
    if (inode instanceof Directory) inode.entries.clear();
    inode.links = 0;
    inode.freeIfUnused();
  }
}
