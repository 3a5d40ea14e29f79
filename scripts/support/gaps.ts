import type { SyscallName } from '../../kernel/syscalls/entry/row';

export type Gap = readonly [calls: readonly SyscallName[], cases: string];

const SENDS: SyscallName[] = ['sendto', 'sendmsg', 'sendmmsg'];
const RECEIVES: SyscallName[] = ['recvfrom', 'recvmsg', 'recvmmsg'];

/** For each file under `kernel/` that throws `NotModelled`, the calls that reach it and the cases in words. */
export const GAPS: Readonly<Record<string, readonly Gap[]>> = {
  'files/devices.ts': [[['open', 'openat'], 'a disk device']],
  'files/mounting.ts': [[['mount'], 'mounting over `/`']],
  'files/proc/nodes.ts': [[['write'], 'changing most files in `/proc`']],
  'net/connection.ts': [[SENDS, '`MSG_OOB`']],
  'net/socket.ts': [[RECEIVES, '`MSG_OOB`']],
  'net/options.ts': [
    [
      ['getsockopt', 'setsockopt'],
      'multicast groups, `IP_PKTINFO`, `IP_HDRINCL`, `SO_TIMESTAMP`, `SO_BINDTODEVICE`, `TCP_INFO`',
    ],
  ],
  'syscalls/files/control.ts': [[['fcntl'], 'leases, `F_NOTIFY`, `O_DIRECT` on a pipe']],
  'syscalls/files/copying.ts': [[['tee'], 'the standard input of a launched program as the source']],
  'syscalls/files/descriptors.ts': [
    [['close_range'], '`CLOSE_RANGE_UNSHARE` on a shared descriptor table'],
    [['pipe2'], '`O_DIRECT`'],
  ],
  'syscalls/files/extended-attributes.ts': [[['setxattr', 'lsetxattr', 'fsetxattr'], 'access control lists']],
  'syscalls/files/names.ts': [[['renameat2'], '`RENAME_WHITEOUT`']],
  'syscalls/files/open.ts': [[['memfd_create'], '`MFD_HUGETLB`']],
  'syscalls/files/size.ts': [[['fallocate'], '`FALLOC_FL_COLLAPSE_RANGE`, `FALLOC_FL_INSERT_RANGE`']],
  'syscalls/files/volumes.ts': [
    [['mount'], 'types other than tmpfs and ramfs, binding, moving, propagation'],
    [['umount2'], '`MNT_EXPIRE`'],
  ],
  'syscalls/memory/mappings.ts': [[['mmap'], 'the page at address zero']],
  'syscalls/processes/control.ts': [
    [
      ['prctl'],
      'all but the name, the parent-death signal, subreaping, dumpability, no-new-privileges and reading the timer slack',
    ],
  ],
  'syscalls/processes/life.ts': [
    [['clone', 'clone3'], 'namespaces, and other uses unlike fork and threads'],
    [['clone3'], 'a stack of its own'],
  ],
  'syscalls/processes/signals.ts': [[['rt_sigreturn'], 'calling it other than by returning from a handler']],
  'syscalls/sockets/connections.ts': [[['socket'], 'netlink and raw sockets']],
  'syscalls/threads/futex.ts': [[['futex'], 'all but waiting, waking and requeueing']],
  'terminal/ioctl.ts': [[['ioctl'], 'line disciplines other than `N_TTY`, `TIOCCONS`, packet mode']],
  'threads/clone.ts': [[['clone'], 'a thread with files of its own']],
};
