import { LockTable, type Lock } from '../../kernel/files/locks';
import { OpenFile } from '../../kernel/files/open-file';
import type { Kernel } from '../../kernel/kernel';
import { threadsInDeadlock } from '../findings/deadlock';
import type { InodeSurvey } from './inodes';
import type { KernelState, LockView } from './state';

export function lockViews(kernel: Kernel, survey: InodeSurvey): Pick<KernelState, 'locks' | 'lockWaits'> {
  const table = kernel.subsystemIfAny(LockTable);
  const viewOf = ({ inode, kind, isExclusive, start, end, pid, owner, site }: Lock): LockView => ({
    inode: inode.number,
    path: survey.pathOf(inode),
    kind,
    type: isExclusive ? 'write' : 'read',
    start,
    end: end === Infinity ? null : end,
    pid,
    holder: owner instanceof OpenFile ? { kind: 'openFile', id: owner.id } : { kind: 'process', id: owner.pid },
    site,
  });
  const held = table?.all() ?? [];
  const stuck = table?.waiting.size ? threadsInDeadlock(kernel) : undefined;
  return {
    locks: held.map(viewOf),
    lockWaits: [...(table?.waiting ?? [])]
      .map(([{ thread }, wanted]) => ({
        ...viewOf(wanted),
        blockers: table!.blockersOf(wanted).map((lock) => held.indexOf(lock)),
        inDeadlock: stuck?.has(thread) ?? false,
      }))
      .filter(({ blockers }) => blockers.length > 0),
  };
}
