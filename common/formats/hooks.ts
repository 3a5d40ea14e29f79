import { Hook } from '../abi';
import { isAllocatorTrait } from './function-traits';
import type { FunctionInfo } from './object-file';

/** The `Hook` bits of a function in a checked build. */
export function hooksOf({ isSystem, name, traits, frameObjects, stackRegister }: FunctionInfo): number {
  if (isSystem)
    return traits?.some(isAllocatorTrait) ? Hook.allocator : traits?.includes('usesStreams') ? Hook.stdio : 0;
  return (frameObjects.length > 0 || stackRegister !== 0 ? Hook.frame : 0) | (name === 'main' ? Hook.main : 0);
}
