import type { ObjectFile } from '../../common/formats/object-file';
import { sanitizes, type Diagnostic, type ProgramSources } from '../../compiler';
import type { Image } from '../../kernel/cpu/image';
import { Programs } from '../toolchain/programs';
import type { Userland } from '../toolchain/userland';
import type { Launch, OwnProgram } from './launch';

/** A launch whose programs are built. Any number of runs can be made of it. */
export interface Build {
  readonly launch: Launch;
  readonly programs: Programs;
  /** One for each program of the launch that has sources, at its index. */
  readonly images: readonly (Image | undefined)[];
}

export interface BuildReport {
  readonly diagnostics: readonly Diagnostic[];
  readonly objects: readonly ObjectFile[];
  readonly outcome: Build | BuildFailure;
}

/** The first program that did not build, and its first error. */
export interface BuildFailure {
  readonly program: OwnProgram;
  readonly error: Diagnostic;
}

function asksForSanitizer({ compile = {}, programs }: Launch): boolean {
  return sanitizes(compile) || programs.some((program) => 'sources' in program && sanitizes(program.compile ?? {}));
}

/**
 * Builds every program, even after one has failed, so that the user sees all errors at once. Given the `earlier`
 * programs of a run, it adds to those.
 */
export function buildLaunch(
  given: Launch,
  userland: Userland,
  sources: ProgramSources,
  earlier?: Programs,
): BuildReport {
  const launch = asksForSanitizer(given) ? { ...given, check: true } : given;
  const common = { time: launch.time, checked: launch.check };
  const programs = earlier ?? new Programs(userland, { ...launch.compile, ...common });
  let failure: BuildFailure | undefined;
  const results = launch.programs.map((program) => {
    if (!('sources' in program)) return undefined;
    const result = programs.build(program.sources, sources, { ...(program.compile ?? launch.compile), ...common });
    if (!result.image) failure ??= { program, error: result.diagnostics.find(({ severity }) => severity === 'error')! };
    return result;
  });
  return {
    diagnostics: results.flatMap((result) => result?.diagnostics ?? []),
    objects: results.flatMap((result) => result?.objects ?? []),
    outcome: failure ?? { launch, programs, images: results.map((result) => result?.image) },
  };
}
