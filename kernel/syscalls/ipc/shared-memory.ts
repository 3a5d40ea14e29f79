import { PAGE_SIZE } from '../../../common/abi';
import { IpcFlags, ShmAttachFlags, ShmCommands, ShmGetFlags, ShmListCommands } from '../../../common/constants/ipc';
import { fail } from '../../errors';
import { attachAddress, detach, Segment } from '../../ipc/segment';
import { IPC_LIMITS, SystemV } from '../../ipc/system-v';
import { pageCeiling } from '../../memory/address-space';
import { Struct } from '../../memory/struct';
import * as arg from '../entry/arguments';
import type { Call } from '../entry/call';
import { syscall } from '../entry/row';
import { fitsAddressLimit } from '../memory/limits';
import * as ipc from './common';

const { SHM_LOCK, SHM_UNLOCK } = ShmCommands;
const { SHM_STAT, SHM_STAT_ANY, SHM_INFO } = ShmListCommands;
const SHMMAX = 2n ** 64n - 1n - 2n ** 24n;
/** Pages are taken only when touched, so this is just the size beyond which a lab machine would refuse. */
const LARGEST_SEGMENT = 16 * 2 ** 30;

const Status = new Struct(112, {
  ...ipc.PERMISSION_FIELDS,
  segsz: [48, 'i64'],
  cpid: [80, 'i32'],
  lpid: [84, 'i32'],
  nattch: [88, 'i64'],
  atime: [56, 'i64'],
  dtime: [64, 'i64'],
  ctime: [72, 'i64'],
});
const Usage = new Struct(48, { used: [0, 'i32'], total: [8, 'i64'], resident: [16, 'i64'] });

function shmget(call: Call, key: number, size: number, flags: number): number {
  const make = (): Segment => {
    if (size < 1 || arg.isNegativeSize(size)) fail('EINVAL');
    if (flags & ShmGetFlags.SHM_HUGETLB) fail('EPERM');
    if (size > LARGEST_SEGMENT && !(flags & ShmGetFlags.SHM_NORESERVE)) fail('ENOMEM');
    return new Segment(call, key, flags, size);
  };
  return call.kernel.subsystem(SystemV).segments.get(call, key, flags, make, (segment) => size <= segment.size);
}

function shmat({ kernel, process }: Call, id: number, address: number, flags: number): number {
  const start = attachAddress(address, flags);
  const segment = kernel.subsystem(SystemV).segments.withId(id);
  if (!fitsAddressLimit(process, pageCeiling(segment.size))) fail('ENOMEM');
  return segment.attach(process, start, flags);
}

function shmdt({ process }: Call, address: number): number {
  detach(process, address);
  return 0;
}

function writeStatus({ memory }: Call, address: number, segment: Segment): void {
  Status.write(memory, address, {
    ...ipc.permissionsOf(segment),
    segsz: segment.size,
    cpid: segment.creatorPid,
    lpid: segment.lastPid,
    nattch: segment.attachCount,
    atime: segment.attachedAt,
    dtime: segment.detachedAt,
    ctime: segment.changedAt,
  });
}

function shmctl(call: Call, id: number, command: number, address: number): number {
  const { segments } = call.kernel.subsystem(SystemV);
  if (id < 0) fail('EINVAL');
  switch (command) {
    case ipc.IPC_STAT:
    case SHM_STAT:
    case SHM_STAT_ANY:
      return ipc.reportStatus(call, segments, [id, command, SHM_STAT], (item) => writeStatus(call, address, item));
    case ipc.IPC_SET:
      return ipc.setOwnership(call, segments, id, address);
    case ipc.IPC_RMID:
      ipc.owned(call, segments, id).markForRemoval();
      return 0;
    case SHM_LOCK:
    case SHM_UNLOCK:
      segments.withId(id).setLocked(call.process, command === SHM_LOCK);
      return 0;
    case ipc.IPC_INFO: {
      const count = BigInt(IPC_LIMITS.SHMMNI);
      call.memory.write(
        address,
        new Uint8Array(BigUint64Array.of(SHMMAX, 1n, count, count, SHMMAX, 0n, 0n, 0n, 0n).buffer),
      );
      return segments.highestSlot;
    }
    case SHM_INFO: {
      const all = segments.all();
      const total = ipc.sum(all, ({ size }) => Math.ceil(size / PAGE_SIZE));
      Usage.write(call.memory, address, { used: all.length, total, resident: ipc.sum(all, ({ pages }) => pages.size) });
      return segments.highestSlot;
    }
    default:
      return fail('EINVAL');
  }
}

const getFlags = ipc.flagsAndMode({ IPC_CREAT: IpcFlags.IPC_CREAT, IPC_EXCL: IpcFlags.IPC_EXCL, ...ShmGetFlags });

export const SHARED_MEMORY_CALLS = [
  syscall('shmget', ['ipc'], [ipc.key, arg.size, getFlags], shmget),
  syscall('shmat', ['ipc', 'memory'], [arg.int, arg.address, arg.flags(ShmAttachFlags)], shmat, {
    result: arg.address,
  }),
  syscall('shmdt', ['ipc', 'memory'], [arg.address], shmdt),
  syscall(
    'shmctl',
    ['ipc'],
    [arg.int, ipc.commands(ShmCommands, ShmListCommands), ipc.status('shm', Status, SHM_STAT)],
    shmctl,
  ),
];
