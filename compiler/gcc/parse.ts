/** The one parser of gcc's options. */
import { encodeText } from '../../common/bytes';
import { message, type Message } from '../../common/messages/message';
import { baseNameOf } from '../../common/paths';
import type { GccCommand } from './command';
import { OPTION_TABLE, type OptionRow } from './option-table';

const FOR_PREPROCESSOR = '-Wp,';
const MAX_NAME_BYTES = 255;

function rowFor(option: string): { row: OptionRow; joined: string } {
  const row = OPTION_TABLE.find(({ pattern }) => pattern.test(option))!;
  return { row, joined: row.pattern.exec(option)![1] ?? '' };
}

/** Whether the word after this option is its value, as after a lone `-I`. */
export function takesNextWord(option: string): boolean {
  const { row, joined } = rowFor(option);
  return row.takesValue === true && joined === '';
}

/** Reads every word, even after one that it refuses. */
export function parseGccCommand(words: readonly string[]): GccCommand {
  const command: GccCommand = { goal: 'link', inputs: [], libraries: [], options: {}, refusals: [] };
  const rest = words.flatMap((word) => (word.startsWith(FOR_PREPROCESSOR) ? word.split(',').slice(1) : word));
  for (let option = rest.shift(); option !== undefined; option = rest.shift()) {
    if (!option.startsWith('-')) {
      command.inputs.push(option);
      continue;
    }
    const { row, joined } = rowFor(option);
    const value = row.takesValue ? joined || rest.shift() : joined;
    if (row.takesValue && !value) command.refusals.push(message('option.needsValue', { option }));
    else row.effect(command, { option, value: value ?? '' });
  }
  return command;
}

function isFileName(name: string): boolean {
  return !/^\.{0,2}$|\0/.test(name) && encodeText(name).length <= MAX_NAME_BYTES;
}

/** For a front end that names the sources itself, and runs what they make. */
export function parseBuildOptions(words: readonly string[]): GccCommand {
  const command = parseGccCommand(words);
  const { goalOption, inputs, output, options, refusals } = command;
  if (output !== undefined) {
    options.programName = baseNameOf(output.replaceAll('\\', '/'));
    if (!isFileName(options.programName)) refusals.push(message('option.badOutput', { path: output }));
  }
  refusals.push(...inputs.map((word): Message => message('option.notAnOption', { word })));
  if (goalOption) refusals.push(message('option.makesNoProgram', { option: goalOption }));
  return command;
}
