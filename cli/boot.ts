import { openSync, readSync } from 'node:fs';
import { join, parse, sep } from 'node:path';
import { describeCrash, isCrash } from '../analysis';
import { textOf } from '../common';
import { formatDiagnostic, headerFoldersOf } from '../compiler';
import { diskSources, folderHost } from '../debug-adapter/node';
import { Machine, StreamConsole, type Image } from '../kernel';
import { Programs, softwareWith, Userland } from '../machine';
import { UsageError } from './errors';
import { unoptimizedIfSmall } from './optimizer';
import { compileOptionsOf, type CommonOptions } from './options';
import { output } from './output';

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

/** A machine on the current folder, whose notices and crashes go to stderr. */
export function bootMachine(options: CommonOptions, checked = false): Machine {
  const time = options.time ?? Math.floor(Date.now() / 1000);
  const programs = new Programs(loadUserland(), { ...compileOptionsOf(options, time), checked });
  const machine = new Machine(softwareWith(programs), folderHost('.'), { seed: options.seed, time });
  machine.observe({
    output(console, stream, bytes) {
      if (machine.kernel.consoles[console] instanceof StreamConsole) output.write(stream, bytes);
    },
    notice: (message, site) => output.say(site ? `${site.file}:${site.line}: ${textOf(message)}` : textOf(message)),
    signalTaken(thread, info, effect) {
      if (effect === 'end' && isCrash(info)) output.say(textOf(describeCrash(thread, info)));
    },
  });
  return machine;
}

export function buildFiles(
  programs: Programs,
  files: readonly string[],
  { restricted }: CommonOptions,
): ReturnType<Programs['build']> {
  const sources = diskSources(
    '.',
    programs.options,
    restricted ? ['.', ...headerFoldersOf(programs.options)] : undefined,
  );
  return programs.build(
    files.map((file) => file.replaceAll(sep, '/')),
    sources,
  );
}

/** Builds the user's files, and prints the compiler's messages. */
export function buildImage(programs: Programs, files: readonly string[], options: CommonOptions): Image {
  const { image, diagnostics } = unoptimizedIfSmall(files, () => buildFiles(programs, files, options));
  output.write(2, diagnostics.map(formatDiagnostic).join(''));
  if (!image) throw new UsageError('');
  return image;
}

/** Builds the user's files into the machine, and returns the program's path there. */
export function installProgram(
  { hardware, kernel }: Machine,
  files: readonly string[],
  options: CommonOptions,
): string {
  return kernel.fileSystem.installProgram(
    parse(files[0]).name,
    buildImage(hardware.programs as Programs, files, options),
  );
}
