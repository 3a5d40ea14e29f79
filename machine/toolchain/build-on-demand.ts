import type { ByteString } from '../../common/bytes';
import { listOf, message } from '../../common/messages/message';
import { diagnosticMessage } from '../../compiler';
import type { Image } from '../../kernel/cpu/image';
import type { Lookup } from '../../kernel/files/path-walk';
import { RegularFile } from '../../kernel/files/regular-file';
import type { Process } from '../../kernel/process/process';
import { GuestSources, sourcePathOf } from './guest-sources';
import type { Programs } from './programs';

/** What people add to the name of a program that they build. */
const PROGRAM_ENDING = /\.(out|exe|bin)$/;

interface LatestBuild {
  /** Absent if the sources have errors. */
  readonly image?: Image;
  readonly consulted: ReadonlyMap<string, string>;
}

/** The latest build of each source file, which holds until a file that went into it changes. */
class Builds {
  static readonly key = 'builds';
  readonly byPath = new Map<string, LatestBuild>();
}

function build(programs: Programs, process: Process, path: string): LatestBuild {
  const { kernel } = process;
  const sources = new GuestSources(process, programs.options);
  const { image, diagnostics } = programs.build([path], sources);
  const errors = listOf(diagnostics.map(diagnosticMessage), 'lines');
  if (!image) kernel.notice(message('notice.doesNotBuild', { path, errors }));
  // Warnings about the code would be noise here, but not what is said of a whole file or of the options.
  else for (const each of diagnostics.filter(({ line }) => line === 0)) kernel.notice(diagnosticMessage(each));
  return { image, consulted: sources.consulted };
}

function sourceBeside({ directory, name }: Lookup): ByteString | undefined {
  const candidates = [`${name}.c`, `${name.replace(PROGRAM_ENDING, '')}.c`];
  return candidates.find((candidate) => directory.lookUp(candidate) instanceof RegularFile);
}

/** The program `NAME`, built from the `NAME.c` beside it. Undefined if there is none, or it does not build. */
export function buildOnDemand(programs: Programs, process: Process, lookup: Lookup): Image | undefined {
  const source = sourceBeside(lookup);
  if (!source) return undefined;
  const path = sourcePathOf(lookup.directory, source);
  const { byPath } = process.kernel.subsystem(Builds);
  const known = byPath.get(path);
  const sources = new GuestSources(process, programs.options);
  const isCurrent = known && [...known.consulted].every(([file, version]) => sources.versionOf(file) === version);
  if (!isCurrent) byPath.set(path, build(programs, process, path));
  return byPath.get(path)!.image;
}
