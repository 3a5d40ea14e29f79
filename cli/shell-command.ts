import type { Command } from 'commander';
import { Driver } from './drive';
import { reportEnding } from './ending';
import { addCommonOptions, type CommonOptions } from './options';

export function addShellCommand(program: Command, args: readonly string[]): void {
  addCommonOptions(program.command('shell'))
    .description("open a shell in the machine, on the current folder; the shell's own arguments follow --")
    .action(async (options: CommonOptions) => {
      const driver = new Driver({ path: '/bin/sh', args }, options);
      await driver.drive((ending) => reportEnding(driver.run, ending, options));
    });
}
