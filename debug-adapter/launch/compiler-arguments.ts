import { textOf } from '../../common';
import { parseBuildOptions, type CompileOptions } from '../../compiler';
import { errors } from '../errors';

/** Reads `compilerArgs`. Paths are left as the launch gave them. */
export function readCompilerArguments(words: readonly string[] = []): CompileOptions {
  const { options, refusals } = parseBuildOptions(words);
  if (refusals.length > 0) throw errors.badCompilerArgument(textOf(refusals[0]));
  return options;
}
