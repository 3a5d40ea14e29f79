import type { Command } from 'commander';
import { Checker, findingsOf, formatFinding, wordsOf, type FindingObserver } from '../analysis';
import { bootMachine, installProgram } from './boot';
import { drive, reportEnding } from './drive';
import { ExitCode } from './errors';
import { addCommonOptions, type CommonOptions } from './options';
import { output } from './output';
import { writeReport } from './report';

export function addCheckCommand(program: Command, guestArguments: readonly string[]): void {
  addCommonOptions(program.command('check'))
    .description('run, and report deadlocks, races, memory errors and leaks; exits 1 if there are any')
    .argument('<files...>')
    .option('--report <file>', 'write the findings there as JSON')
    .action(async (files: string[], options: CommonOptions & { report?: string }) => {
      const machine = bootMachine(options, true);
      const checker = new Checker(machine);
      const observer: FindingObserver = { found: (finding) => output.write(2, formatFinding(finding)) };
      machine.observe(observer);
      const ending = await drive(machine, installProgram(machine, files, options), guestArguments, options);
      checker.finish(ending.kind === 'timeout' ? 'cutShort' : ending.kind);
      if (ending.kind !== 'deadlock') reportEnding(machine, ending, options);
      const findings = findingsOf(machine.kernel);
      writeReport(options.report, { findings: findings.map(wordsOf) });
      process.exitCode = findings.length > 0 ? ExitCode.findings : ending.kind === 'timeout' ? ExitCode.stuck : 0;
    });
}
