import type { Command } from 'commander';
import { bootMachine, installProgram } from './boot';
import { drive, reportEnding } from './drive';
import { addCommonOptions, type CommonOptions } from './options';

export function addRunCommand(program: Command, guestArguments: readonly string[]): void {
  addCommonOptions(program.command('run'))
    .description('build a C program and run it; its own arguments follow --')
    .argument('<files...>')
    .action(async (files: string[], options: CommonOptions) => {
      const machine = bootMachine(options);
      process.exitCode = reportEnding(
        machine,
        await drive(machine, installProgram(machine, files, options), guestArguments, options),
        options,
      );
    });
}
