import { decodeText, encodeText } from '../../common/bytes';
import { message, type Message } from '../../common/messages/message';
import { baseNameOf } from '../../common/paths';
import { fileError, formatDiagnostic, isError, sanitizes, type Diagnostic } from '../../compiler';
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
function withoutFolder(diagnostic: Diagnostic, folder: string): Diagnostic {
  const { file } = diagnostic;
  return file.startsWith(`${folder}/`) ? { ...diagnostic, file: file.slice(folder.length + 1) } : diagnostic;
}

/** What `cc` says under its own name, about the command and not about a place in a file. */
function ownLine(tool: string, severity: 'error' | 'warning', said: Message): string {
  return formatDiagnostic({ ...fileError(baseNameOf(tool), said), severity });
}

function reportOf(programs: Programs, process: Process, [tool = 'cc', ...words]: readonly string[]): string[] {
  const { kernel } = process;
  try {
    const locate = (path: string): string => sourcePathOf(process.fileContext.current, encodeText(path));
    const command = readCommandLine(words, locate);
    const { inputCharset = programs.options.inputCharset, remarks = [] } = command.options;
    const sources = new GuestSources(process, { ...programs.options, inputCharset });
    const build = new Build(programs, sources, command, kernel.clock.realTime.seconds);
    build.run();
    const { diagnostics, products } = build;
    const hasLinked = products.some(({ isExecutable }) => isExecutable);
    if (hasLinked && sanitizes(command.options) && !programs.options.checked) kernel.notice(message('cc.notChecked'));
    const folder = locate('.');
    const lines = [
      ...remarks.map((remark) => ownLine(tool, 'warning', remark)),
      ...diagnostics.map((diagnostic) => formatDiagnostic(withoutFolder(diagnostic, folder))),
    ];
    return [
      diagnostics.some(isError) ? '1' : '0',
      lines.join(''),
      ...products.flatMap(({ isExecutable, path, contents }) => [isExecutable ? '777' : '666', path, contents]),
    ];
  } catch (error) {
    if (!(error instanceof ToolError)) throw error;
    return ['1', ownLine(tool, 'error', error.reason)];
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
