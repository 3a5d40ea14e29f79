import { Hook } from '../abi';
import type { FunctionInfo } from './object-file';

const ALLOCATOR = new Set(
  'malloc calloc realloc free memalign aligned_alloc posix_memalign valloc pvalloc malloc_usable_size malloc_trim'.split(
    ' ',
  ),
);

/** The `Hook` bits of a function in a checked build. */
export function hooksOf({ isSystem, name, file, frameObjects, stackRegister }: FunctionInfo): number {
  if (isSystem) return ALLOCATOR.has(name) ? Hook.allocator : file.includes('/libc/stdio/') ? Hook.stdio : 0;
  return (frameObjects.length > 0 || stackRegister !== 0 ? Hook.frame : 0) | (name === 'main' ? Hook.main : 0);
}
