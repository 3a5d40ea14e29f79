import { explainDeadlock, threadName } from '../analysis';
import { message, textOf, type Message } from '../common';
import { exitCodeOf, type Ending, type Run } from '../machine';
import type { CommonOptions } from './options';
import { output } from './output';

const NAMED_SURVIVORS = 20;

function remarksOn({ kernel, launch }: Run, ending: Ending, { timeout }: CommonOptions): Message[] {
  if (ending.kind === 'cutShort') return [message('run.timedOut', { seconds: timeout! })];
  // In a checked run a finding has explained it.
  if (ending.kind === 'deadlock') return launch.check ? [] : [explainDeadlock(kernel)];
  const named = ending.survivors
    .slice(0, NAMED_SURVIVORS)
    .map(({ threads }) => message('run.survivorKilled', { thread: threadName(threads[0]) }));
  const count = ending.survivors.length - named.length;
  return count > 0 ? [...named, message('run.moreSurvivorsKilled', { count })] : named;
}

/** Says on stderr what was unusual about an ending, and returns the status that `run` exits with. */
export function reportEnding(run: Run, ending: Ending, options: CommonOptions): number {
  for (const remark of remarksOn(run, ending, options)) output.say(textOf(remark));
  return exitCodeOf(ending);
}
