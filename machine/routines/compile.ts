import { decodeText, encodeText } from '../../common/bytes';
import { message } from '../../common/messages/message';
import { textOf } from '../../common/messages/text';
import { baseNameOf } from '../../common/paths';
import { sanitizes } from '../../compiler';
import type { RoutineCall } from '../../kernel/cpu/routine';
import type { UserMemory } from '../../kernel/memory/user-memory';
import type { Process } from '../../kernel/process/process';
import { Build } from '../toolchain/build';
import { readCommandLine, ToolError } from '../toolchain/command-line';
import { GuestSources, sourcePathOf } from '../toolchain/guest-sources';
import type { Programs } from '../toolchain/programs';

function readWords(memory: UserMemory, vector: number): string[] {
  const words: string[] = [];
  for (let at = vector; memory.readLong(at) !== 0; at += 8)
    words.push(decodeText(memory.readString(memory.readLong(at))));
  return words;
}

/** Messages name files from the current folder, as the user did. */
function withoutFolder(messages: string, folder: string): string {
  const shorten = (line: string): string => (line.startsWith(`${folder}/`) ? line.slice(folder.length + 1) : line);
  return messages.split('\n').map(shorten).join('\n');
}

function reportOf(programs: Programs, process: Process, [name = 'cc', ...words]: readonly string[]): string[] {
  const { clock } = process.kernel;
  try {
    const locate = (path: string): string => sourcePathOf(process.fileContext.current, encodeText(path));
    const request = readCommandLine(words, locate);
    const sources = new GuestSources(process, {
      ...programs.options,
      inputCharset: request.options.inputCharset ?? programs.options.inputCharset,
    });
    const build = new Build(programs, sources, request, clock.realTime.seconds);
    build.run();
    if (
      sanitizes(request.options) &&
      !programs.options.checked &&
      build.products.some(({ isExecutable }) => isExecutable)
    )
      process.kernel.notice(message('cc.notChecked'));
    const remarks = (request.options.remarks ?? []).map(
      (remark) => `${baseNameOf(name)}: warning: ${textOf(remark)}\n`,
    );
    const products = build.products.flatMap(({ isExecutable, path, contents }) => [
      isExecutable ? '777' : '666',
      path,
      contents,
    ]);
    return [build.hasFailed ? '1' : '0', remarks.join('') + withoutFolder(build.messages, locate('.')), ...products];
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    return ['1', `${baseNameOf(name)}: error: ${textOf(error.reason)}\n`];
  }
}

/** `userland/bin/cc.c` describes the report. */
export function compileCommand(programs: Programs, call: RoutineCall): number {
  const { memory, thread } = call;
  const strings = reportOf(programs, thread.process, readWords(memory, call.long(0)));
  const report = new TextEncoder().encode(strings.map((text) => `${text.replaceAll('\0', ' ')}\0`).join(''));
  if (report.length <= call.size(2)) memory.write(call.long(1), report);
  return report.length;
}
