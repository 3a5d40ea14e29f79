/** The lines of the tables in `/proc`, in Linux's columns. */
import { MountFlags } from '../../../common/constants/files';
import { Protection } from '../../../common/constants/memory';
import type { Mapping } from '../../memory/address-space';
import type { Process } from '../../process/process';
import { majorOf, minorOf } from '../device-node';
import { describeEntry } from '../directory';
import type { Inode } from '../inode';
import type { Lock } from '../locks';
import type { Volume } from '../volume';

const LOCK_KINDS = { record: 'POSIX ', openFile: 'OFDLCK', flock: 'FLOCK ' };
const { MS_NOSUID, MS_NODEV, MS_NOEXEC, MS_NOATIME, MS_NODIRATIME, MS_RELATIME } = MountFlags;
const MOUNT_OPTIONS = {
  nosuid: MS_NOSUID,
  nodev: MS_NODEV,
  noexec: MS_NOEXEC,
  noatime: MS_NOATIME,
  nodiratime: MS_NODIRATIME,
  relatime: MS_RELATIME,
};
const NAME_COLUMN = 73;

function hex(value: number, digits: number): string {
  return value.toString(16).padStart(digits, '0');
}

function deviceOf(inode: Inode | undefined): string {
  const device = inode?.volume.device ?? 0;
  return `${hex(majorOf(device), 2)}:${hex(minorOf(device), 2)}`;
}

export function lockLine({ kind, isExclusive, pid, inode, start, end }: Lock): string {
  const holder = `${isExclusive ? 'WRITE' : 'READ'} ${kind === 'openFile' ? -1 : pid}`;
  const range = `${start} ${end < Infinity ? end - 1 : 'EOF'}`;
  return `${LOCK_KINDS[kind]} ADVISORY  ${holder} ${deviceOf(inode)}:${inode.number} ${range}`;
}

export function mountLine({ source, mountPoint = '', type, flags }: Volume): string {
  const options = Object.entries(MOUNT_OPTIONS).flatMap(([name, flag]) => (flags & flag ? [name] : []));
  const escaped = mountPoint.replace(
    /[ \t\n\\]/g,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return `${source} ${escaped} ${type} ${[flags & MountFlags.MS_RDONLY ? 'ro' : 'rw', ...options].join(',')} 0 0`;
}

export function mappingLine({ space, fileContext: { program }, executablePath }: Process, mapping: Mapping): string {
  const { start, end, protection, shared, offset, file, label } = mapping;
  const isProgram = !file && !label && end <= space.heapStart;
  const inode = isProgram ? program?.inode : file?.inode;
  const name = isProgram ? (program ? describeEntry(program.entry) : executablePath) : (file?.path ?? label);
  const letters = [Protection.PROT_READ, Protection.PROT_WRITE, Protection.PROT_EXEC].map((bit, index) =>
    protection & bit ? 'rwx'[index] : '-',
  );
  const range = `${hex(start, 8)}-${hex(end, 8)} ${letters.join('')}${shared ? 's' : 'p'}`;
  const line = `${range} ${hex(file ? offset : 0, 8)} ${deviceOf(inode)} ${inode?.number ?? 0} `;
  return name ? line.padEnd(NAME_COLUMN) + name : line;
}
