import type { Command } from 'commander';
import { bootMachine } from './boot';
import { drive, reportEnding } from './drive';
import { addCommonOptions, type CommonOptions } from './options';

export function addShellCommand(program: Command, guestArguments: readonly string[]): void {
  addCommonOptions(program.command('shell'))
    .description("open a shell in the machine, on the current folder; the shell's own arguments follow --")
    .action(async (options: CommonOptions) => {
      const machine = bootMachine(options);
      process.exitCode = reportEnding(machine, await drive(machine, '/bin/sh', guestArguments, options), options);
    });
}
