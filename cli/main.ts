import { isMainThread, workerData } from 'node:worker_threads';
import { Command, CommanderError } from 'commander';
import { FilterError } from '../analysis';
import { version } from '../package.json';
import { addCheckCommand } from './check-command';
import { addExploreCommand } from './explore-command';
import { WORKER_COMMAND, workOn, type Job } from './explore-worker';
import { addDapCommand } from './dap-command';
import { ExitCode, UsageError } from './errors';
import { addLspCommand } from './lsp-command';
import { addManCommand } from './man-command';
import { splitArguments } from './options';
import { output } from './output';
import { addRunCommand } from './run-command';
import { addShellCommand } from './shell-command';
import { addTraceCommand } from './trace-command';

function report(error: unknown): number {
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : ExitCode.usage;
  if (error instanceof UsageError || error instanceof FilterError) {
    if (error.message) output.say(error.message);
  } else {
    output.say(`internal error: ${error instanceof Error ? error.message : String(error)}`);
    const command = `sysglass ${process.argv.slice(2).join(' ')}`;
    output.say(`this is a fault in Sysglass ${version}; to reproduce it, keep your files and run: ${command}`);
    if (process.env.SYSGLASS_STACK && error instanceof Error) output.say(error.stack ?? '');
  }
  return ExitCode.usage;
}

function exitAfter(error: unknown): never {
  process.exitCode = ExitCode.usage;
  try {
    process.exitCode = report(error);
    output.flush();
  } finally {
    process.exit();
  }
}

async function main(): Promise<void> {
  process.on('uncaughtException', exitAfter);
  const { own, guest } = splitArguments(process.argv.slice(2));
  const program = new Command('sysglass')
    .description('Runs C programs on an emulated Linux kernel.')
    .version(version)
    .exitOverride();
  for (const addCommand of [
    addRunCommand,
    addTraceCommand,
    addCheckCommand,
    addExploreCommand,
    addShellCommand,
    addManCommand,
    addDapCommand,
    addLspCommand,
  ])
    addCommand(program, guest);
  await program.parseAsync(own, { from: 'user' });
  output.flush();
  process.exit();
}

if (process.argv[2] === WORKER_COMMAND && !isMainThread) workOn(workerData as Job);
else main().catch(exitAfter);
