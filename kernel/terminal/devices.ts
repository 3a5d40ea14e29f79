import { AccessMode, OpenFlags } from '../../common/constants/files';
import { fail } from '../errors';
import type { Inode } from '../files/inode';
import type { OpenFile } from '../files/open-file';
import { isRoot } from '../process/credentials';
import type { Call } from '../syscalls/entry/call';
import { MasterFile } from './master-file';
import { SlaveFile } from './slave-file';
import { SLAVE_MAJOR, type Terminal } from './terminal';
import { controllingTerminal, Terminals } from './terminals';

const DEV_TTY = 0x500;
const DEV_PTMX = 0x502;

/** A session's leader that has no terminal yet gets the first free one that it opens for reading. */
export function openSlave({ kernel, process }: Call, terminal: Terminal, flags: number): OpenFile {
  if (terminal.isLocked || terminal.isHungUp) fail('EIO');
  if (terminal.isExclusive && !isRoot(process.credentials)) fail('EBUSY');
  const asksForIt = !(flags & OpenFlags.O_NOCTTY) && (flags & AccessMode.O_ACCMODE) !== AccessMode.O_WRONLY;
  if (asksForIt && process.sessionId === process.pid && !controllingTerminal(process) && terminal.sessionId === 0) {
    kernel.subsystem(Terminals).control(process, terminal);
  }
  return new SlaveFile(terminal, terminal.inode, keptFlags(flags), terminal.path);
}

function keptFlags(flags: number): number {
  return flags & ~(OpenFlags.O_NOCTTY | OpenFlags.O_CLOEXEC);
}

/** Opens `/dev/tty`, `/dev/ptmx` or `/dev/pts/N`. `flags` must still have O_NOCTTY. */
export function openTerminal(call: Call, inode: Inode, device: number, flags: number): OpenFile {
  const { kernel, process } = call;
  const terminals = kernel.subsystem(Terminals);
  if (device === DEV_TTY)
    return new SlaveFile(controllingTerminal(process) ?? fail('ENXIO'), inode, keptFlags(flags), '/dev/tty');
  if (device === DEV_PTMX)
    return new MasterFile(terminals.create(process.credentials.user.effective), inode, keptFlags(flags), '/dev/ptmx');
  return openSlave(call, terminals.byIndex.get(device - (SLAVE_MAJOR << 8)) ?? fail('ENXIO'), flags);
}
