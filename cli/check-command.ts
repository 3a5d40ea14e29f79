import type { Command } from 'commander';
import { cleanVerdict, findingsOf, wordsOf } from '../analysis';
import { textOf } from '../common';
import { Driver } from './drive';
import { reportEnding } from './ending';
import { ExitCode } from './errors';
import { isTerminal } from './is-terminal';
import { addCommonOptions, type CommonOptions } from './options';
import { output } from './output';
import { refuseOverwriting, writeReport } from './report';

export function addCheckCommand(program: Command, args: readonly string[]): void {
  addCommonOptions(program.command('check'))
    .description('run, and report deadlocks, races, memory errors and leaks; exits 1 if there are any')
    .argument('<files...>')
    .option('--report <file>', 'write the findings there as JSON')
    .action(async (files: string[], options: CommonOptions & { report?: string }) => {
      refuseOverwriting(files, options.report);
      const driver = new Driver({ files, args }, options, { check: true });
      await driver.drive((ending) => {
        reportEnding(driver.run, ending, options);
        const findings = findingsOf(driver.run.kernel);
        const verdict = ending.kind === 'ended' && isTerminal(2) && cleanVerdict(driver.run.kernel, ending.status);
        if (verdict) output.say(textOf(verdict));
        writeReport(options.report, { findings: findings.map(wordsOf) });
        return findings.length > 0 ? ExitCode.findings : ending.kind === 'cutShort' ? ExitCode.stuck : 0;
      });
    });
}
