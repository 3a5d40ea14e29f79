import { Frame, framesOf, type StackEntry } from '../cpu/frame';
import type { Process } from './process';

/** Whether `clone` has given another living process the same table. */
export function isShared(process: Process, part: 'descriptors' | 'fileContext'): boolean {
  if (!process.mayShare) return false;
  return process.kernel.processes.living().some((other) => other !== process && other[part] === process[part]);
}

/**
 * On Linux the variables of the function that called `vfork` lie in the memory that the child borrows. Here some lie
 * in registers, so the parent is given the child's values of those.
 */
function withVariablesOf(childStack: StackEntry | undefined, entry: StackEntry | undefined): StackEntry | undefined {
  if (!(entry instanceof Frame)) return entry;
  const { code, point, caller } = entry;
  if (code.info.isSystem) return new Frame(code, point, entry.words, withVariablesOf(childStack, caller));
  const twin = [...framesOf(childStack)].find((frame) => frame.code === code && frame.base === entry.base);
  if (!twin) return entry;
  const words = [...entry.words];
  for (const { location } of code.info.locals) {
    if (location.kind !== 'register') continue;
    const low = 2 * location.register;
    words.splice(low, 2, twin.words[low], twin.words[low + 1]);
  }
  return new Frame(code, point, words, caller);
}

/** The child is about to give up the memory that it borrowed, so its parent may go on. */
export function releaseVforkParent(child: Process): void {
  const { vforkParent, threads } = child;
  if (!vforkParent) return;
  child.vforkParent = undefined;
  if (vforkParent.process.space === child.space)
    vforkParent.stack = withVariablesOf(threads[0].stack, vforkParent.stack);
  threads[0].release(child);
  child.kernel.wake(child);
}
