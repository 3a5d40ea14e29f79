import type { ProcessView } from '../../analysis/view/state';

export const INIT = 1;
/** Below this depth the tree is drawn flat, or a long chain of forks would run off the page. */
export const DEEPEST = 12;

export interface Branch {
  readonly process: ProcessView;
  readonly below: Branch[];
}

/** The children of init, each with its descendants. It does not recurse, since a chain of forks can be thousands long. */
export function treeOf(processes: readonly ProcessView[]): Branch[] {
  const children = new Map<number, ProcessView[]>();
  for (const process of processes) {
    if (!children.has(process.ppid)) children.set(process.ppid, []);
    children.get(process.ppid)!.push(process);
  }
  const top: Branch[] = [];
  const unplaced: { process: ProcessView; list: Branch[]; depth: number }[] = [];
  const queueChildren = (pid: number, list: Branch[], depth: number): void => {
    for (const process of children.get(pid)?.toReversed() ?? []) unplaced.push({ process, list, depth });
  };
  queueChildren(INIT, top, 0);
  while (unplaced.length > 0) {
    const { process, list, depth } = unplaced.pop()!;
    const below: Branch[] = [];
    list.push({ process, below });
    queueChildren(process.pid, depth < DEEPEST ? below : list, depth + 1);
  }
  return top;
}
