import type { Kernel } from '../../kernel';
import { ROOTS } from '../create';
import type { Directory } from '../directory';
import { fixedFolder, ProcDirectory } from './nodes';

export function procRoot(kernel: Kernel): Directory {
  return new ProcDirectory(kernel, ROOTS, fixedFolder({}));
}
