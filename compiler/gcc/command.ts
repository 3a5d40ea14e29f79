import type { Message } from '../../common/messages/message';
import type { CompileOptions } from '../options';

/** Where the work ends: after one phase or another, or before it starts. */
export type Goal = 'version' | 'preprocess' | 'check' | 'compile' | 'link';

/** What a command line of gcc asks for, as plain data. Its paths are as they were written. */
export interface GccCommand {
  goal: Goal;
  /** The option that set a goal other than `link`. */
  goalOption?: string;
  output?: string;
  readonly inputs: string[];
  /** What follows each `-l`. */
  readonly libraries: string[];
  readonly options: CompileOptions;
  /** Why the command cannot be carried out. The other options have still been read. */
  readonly refusals: Message[];
}
