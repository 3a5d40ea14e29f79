import { PAGE_SIZE } from '../../common/abi';
import type { Kernel } from '../kernel';
import type { IpcObject } from './ipc-object';
import { SystemV } from './system-v';

type Column<Item> = readonly [width: number, valueOf: (item: Item) => number];

const OWNERS: Column<IpcObject>[] = [
  [5, ({ user }) => user],
  [5, ({ group }) => group],
  [5, ({ creatorUser }) => creatorUser],
  [5, ({ creatorGroup }) => creatorGroup],
];

function table<Item extends IpcObject>(heading: string, items: readonly Item[], columns: Column<Item>[]): string {
  const rows = items.map((item) => {
    const mode = item.mode.toString(8).padStart(5);
    const start = `${String(item.key).padStart(10)} ${String(item.id).padStart(10)} ${mode}`;
    return [start, ...columns.map(([width, valueOf]) => String(valueOf(item)).padStart(width))].join(' ');
  });
  return [heading, ...rows, ''].join('\n');
}

/** The text of each file in `/proc/sysvipc`. */
export const SYSVIPC_FILES: Record<string, (kernel: Kernel) => string> = {
  msg: (kernel) =>
    table(
      '       key      msqid perms      cbytes       qnum lspid lrpid   uid   gid  cuid  cgid' +
        '      stime      rtime      ctime',
      kernel.subsystemIfAny(SystemV)?.messageQueues.all() ?? [],
      [
        [11, ({ byteCount }) => byteCount],
        [10, ({ messages }) => messages.length],
        [5, ({ lastSenderPid }) => lastSenderPid],
        [5, ({ lastReceiverPid }) => lastReceiverPid],
        ...OWNERS,
        [10, ({ sentAt }) => sentAt],
        [10, ({ receivedAt }) => receivedAt],
        [10, ({ changedAt }) => changedAt],
      ],
    ),
  sem: (kernel) =>
    table(
      '       key      semid perms      nsems   uid   gid  cuid  cgid      otime      ctime',
      kernel.subsystemIfAny(SystemV)?.semaphoreSets.all() ?? [],
      [
        [10, ({ members }) => members.length],
        ...OWNERS,
        [10, ({ operatedAt }) => operatedAt],
        [10, ({ changedAt }) => changedAt],
      ],
    ),
  shm: (kernel) =>
    table(
      '       key      shmid perms                  size  cpid  lpid nattch   uid   gid  cuid  cgid' +
        '      atime      dtime      ctime                   rss                  swap',
      kernel.subsystemIfAny(SystemV)?.segments.all() ?? [],
      [
        [21, ({ size }) => size],
        [5, ({ creatorPid }) => creatorPid],
        [5, ({ lastPid }) => lastPid],
        [6, ({ attachCount }) => attachCount],
        ...OWNERS,
        [10, ({ attachedAt }) => attachedAt],
        [10, ({ detachedAt }) => detachedAt],
        [10, ({ changedAt }) => changedAt],
        [21, ({ pages }) => pages.size * PAGE_SIZE],
        [21, () => 0],
      ],
    ),
};
