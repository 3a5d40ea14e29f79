import { message, type Message } from '../../common/messages/message';
import { parseGccCommand, withPathsLocated, type GccCommand } from '../../compiler';

/** Ends a run of `cc`. */
export class ToolError extends Error {
  constructor(readonly reason: Message) {
    super(reason.id);
  }
}

/** All of these are part of the C library. */
const LIBRARIES = new Set('c m pthread rt dl util anl crypt readline gen socket nsl'.split(' '));

/** What a `cc` command asks for, if that can be done. `locate` gives the compiler's name for a path. */
export function readCommandLine(words: readonly string[], locate: (path: string) => string): GccCommand {
  const command = parseGccCommand(words);
  const { goal, output, refusals } = command;
  const inputs = command.inputs.map(locate);
  const missing = command.libraries.find((name) => !LIBRARIES.has(name));
  if (refusals.length > 0) throw new ToolError(refusals[0]);
  if (missing !== undefined) throw new ToolError(message('cc.noLibrary', { name: missing }));
  if (inputs.length === 0 && goal !== 'version') throw new ToolError(message('cc.noInput'));
  if (output !== undefined && goal !== 'link' && inputs.length > 1) throw new ToolError(message('cc.oneOutputForMany'));
  if (output && inputs.includes(locate(output))) throw new ToolError(message('cc.overwritesInput', { path: output }));
  return { ...command, inputs, options: withPathsLocated(command.options, locate) };
}
