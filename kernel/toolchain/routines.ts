import { baseNameOf, decodeSource, type Decoding, type ProgramSources } from '../../compiler';
import { decodeText, encodeText } from '../bytes';
import { Permission } from '../constants/files';
import { SystemError } from '../errors';
import { resolve } from '../files/path-walk';
import { checkAccess } from '../files/permissions';
import { RegularFile } from '../files/regular-file';
import type { UserMemory } from '../memory/user-memory';
import type { Process } from '../process/process';
import type { RoutineCall, Routines } from '../routines/routine';
import { Build } from './build';
import { parseCommandLine, ToolError } from './command-line';

function guestSources(process: Process, decoding: Decoding): ProgramSources {
  const read: ProgramSources['read'] = (path) => {
    try {
      const { inode } = resolve(process, encodeText(path));
      checkAccess(process.credentials, inode, Permission.R_OK);
      return inode instanceof RegularFile ? decodeSource(path, inode.read(0, inode.size), decoding) : undefined;
    } catch (error) {
      if (error instanceof SystemError) return undefined;
      throw error;
    }
  };
  return { list: () => [], read };
}

function readWords(memory: UserMemory, vector: number): string[] {
  const words: string[] = [];
  for (let at = vector; memory.readLong(at) !== 0; at += 8)
    words.push(decodeText(memory.readString(memory.readLong(at))));
  return words;
}

function reportOf(process: Process, [name = 'cc', ...words]: readonly string[]): string[] {
  const { hardware, clock } = process.kernel;
  const { programs } = hardware;
  try {
    const request = parseCommandLine(words);
    const sources = guestSources(process, {
      ...programs.options,
      inputCharset: request.inputCharset ?? programs.options.inputCharset,
    });
    const build = new Build(programs, sources, request, clock.realTime.seconds);
    build.run();
    const products = build.products.flatMap(({ isExecutable, path, contents }) => [
      isExecutable ? '777' : '666',
      path,
      contents,
    ]);
    return [build.hasFailed ? '1' : '0', build.messages, ...products];
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    return ['1', `${baseNameOf(name)}: error: ${error.message}\n`];
  }
}

/** `userland/bin/cc.c` describes the report. */
function compile(call: RoutineCall): number {
  const { memory, thread } = call;
  const strings = reportOf(thread.process, readWords(memory, call.long(0)));
  const report = new TextEncoder().encode(strings.map((text) => `${text.replaceAll('\0', ' ')}\0`).join(''));
  if (report.length <= call.size(2)) memory.write(call.long(1), report);
  return report.length;
}

export const TOOLCHAIN_ROUTINES: Routines = { compile };
