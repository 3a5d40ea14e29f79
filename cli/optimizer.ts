import { statSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { orUndefined } from '../debug-adapter/node';

const SMALL_PROGRAM_BYTES = 8000;

/** A small program is built before V8's optimizing compiler has paid off, so that would only take the processor from the build. */
export function unoptimizedIfSmall<T>(files: readonly string[], build: () => T): T {
  const bytes = files.reduce((sum, file) => sum + (orUndefined(() => statSync(file).size) ?? 0), 0);
  if (bytes > SMALL_PROGRAM_BYTES) return build();
  setFlagsFromString('--no-opt');
  try {
    return build();
  } finally {
    setFlagsFromString('--opt');
  }
}
