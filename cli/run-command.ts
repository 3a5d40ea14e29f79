import type { Command } from 'commander';
import { Driver } from './drive';
import { reportEnding } from './ending';
import { addCommonOptions, type CommonOptions } from './options';

export function addRunCommand(program: Command, args: readonly string[]): void {
  addCommonOptions(program.command('run'))
    .description('build a C program and run it; its own arguments follow --')
    .argument('<files...>')
    .action(async (files: string[], options: CommonOptions) => {
      const driver = new Driver({ files, args }, options);
      await driver.drive((ending) => reportEnding(driver.run, ending, options));
    });
}
