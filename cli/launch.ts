import { openSync, readSync } from 'node:fs';
import { join, sep } from 'node:path';
import { formatDiagnostic, headerFoldersOf } from '../compiler';
import { diskSources } from '../debug-adapter/node';
import { buildLaunch, guessCharset, Userland, type Build, type BuildReport, type Launch, type Start } from '../machine';
import { UsageError } from './errors';
import { unoptimizedIfSmall } from './optimizer';
import { compileOptionsOf, type CommonOptions } from './options';
import { output } from './output';

/** What a command runs: the user's files, or a program that the machine comes with. */
export type Subject = ({ readonly files: readonly string[] } | Pick<Start, 'path'>) & Pick<Start, 'args'>;
export type Streams = Pick<Start, 'terminal' | 'onTerminal' | 'stdin'>;

export function loadUserland(): Userland {
  const fd = openSync(join(__dirname, 'userland.bin'), 'r');
  return new Userland({
    subarray(start, end) {
      const bytes = new Uint8Array(end - start);
      readSync(fd, bytes, 0, bytes.length, start);
      return bytes;
    },
  });
}

export function launchOf(subject: Subject, streams: Streams, options: CommonOptions): Launch {
  const { seed, time = Math.floor(Date.now() / 1000), env: environment, user: account } = options;
  const program = 'files' in subject ? { sources: subject.files.map((file) => file.replaceAll(sep, '/')) } : subject;
  return {
    programs: [{ ...program, args: subject.args, environment, account, ...streams }],
    compile: compileOptionsOf(options, time),
    seed,
    time,
  };
}

export function buildQuietly(launch: Launch, { restricted }: CommonOptions): BuildReport {
  const { compile = {} } = launch;
  const sources = diskSources(
    '.',
    { ...compile, guessCharset },
    restricted ? ['.', ...headerFoldersOf(compile)] : undefined,
  );
  return buildLaunch(launch, loadUserland(), sources);
}

/** Builds the user's files, and prints the compiler's messages. */
export function build(launch: Launch, options: CommonOptions): Build {
  const files = launch.programs.flatMap((program) => ('sources' in program ? program.sources : []));
  const { outcome, diagnostics } = unoptimizedIfSmall(files, () => buildQuietly(launch, options));
  output.write(2, diagnostics.map(formatDiagnostic).join(''));
  if ('error' in outcome) throw new UsageError('');
  return outcome;
}
