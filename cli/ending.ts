import { explainDeadlock, findingsOf, threadName, type Finding } from '../analysis';
import { message, textOf, type Message } from '../common';
import { exitCodeOf, type Ending, type Run } from '../machine';
import { ExitCode } from './errors';
import type { CommonOptions } from './options';
import { output } from './output';

const NAMED_SURVIVORS = 20;

/** What makes a program fail on Linux when it is built with each sanitizer. */
const FATAL_FINDINGS: Partial<Record<string, readonly Finding['kind'][]>> = {
  address: ['out-of-bounds', 'use-after-free', 'bad-free', 'memory-leak'],
  leak: ['memory-leak'],
  thread: ['data-race'],
};

function failsSanitizer({ kernel, launch }: Run): boolean {
  const fatal = (launch.compile?.sanitizers ?? []).flatMap((name) => FATAL_FINDINGS[name] ?? []);
  return fatal.length > 0 && findingsOf(kernel).some(({ kind }) => fatal.includes(kind));
}

function remarksOn({ kernel, launch }: Run, ending: Ending, { timeout }: CommonOptions): Message[] {
  if (ending.kind === 'cutShort') return [message('run.timedOut', { count: timeout! })];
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
  return exitCodeOf(ending) || (failsSanitizer(run) ? ExitCode.findings : 0);
}
