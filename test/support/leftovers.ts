import type { Kernel } from '../../kernel';
import { PageSet } from '../../kernel/memory/page-set';
import { copyState } from '../../kernel/state/copy';

/** What should be gone from a kernel in which every process has ended. Copying it also proves that it is plain data. */
export function leftovers(kernel: Kernel) {
  const { openFiles, inodes } = kernel.fileSystem;
  const reachablePages = [...copyState(kernel).objects].reduce(
    (sum, object) => sum + (object instanceof PageSet ? object.size : 0),
    0,
  );
  return [
    ...kernel.processes.all().map(({ pid }) => `process ${pid}`),
    ...[...openFiles].map(({ path }) => `open file ${path}`),
    ...[...inodes].filter(({ links }) => links === 0).map(({ number }) => `inode ${number}`),
    ...(reachablePages === kernel.pageAccount.used ? [] : [`${kernel.pageAccount.used - reachablePages} pages`]),
    ...[...kernel.allSubsystems()].flatMap((subsystem) => subsystem.leftovers?.() ?? []),
  ];
}
