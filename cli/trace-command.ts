import { openSync } from 'node:fs';
import type { Command } from 'commander';
import {
  CallSummary,
  formatEvent,
  parseCallFilter,
  StraceWriter,
  Tracer,
  type TraceEvent,
  type TraceOptions,
} from '../analysis';
import { CALL_NANOSECONDS, type Kernel } from '../kernel';
import { Driver } from './drive';
import { reportEnding } from './ending';
import { UsageError } from './errors';
import { addCommonOptions, collect, wholeNumber, type CommonOptions } from './options';
import { output } from './output';
import { refuseOverwriting } from './report';

interface TraceCommandOptions extends CommonOptions {
  o?: string;
  e?: string[];
  y?: boolean;
  c?: boolean;
  s?: number;
  json?: boolean;
}

interface Sink {
  add(event: TraceEvent): void;
  flush(): void;
}

function readExpressions(expressions: readonly string[]): { wants: TraceOptions['wants']; inject: string[] } {
  const inject = expressions.filter((expression) => /^(inject|fault)=/.test(expression));
  const filters = expressions.filter((expression) => !inject.includes(expression));
  return { wants: filters.map((expression) => parseCallFilter(expression.replace(/^t(race)?=/, ''))).at(-1), inject };
}

function openTraceFile(path: string): number {
  try {
    return openSync(path, 'w');
  } catch (error) {
    throw new UsageError(`cannot write the trace to '${path}': ${(error as NodeJS.ErrnoException).code}`);
  }
}

function jsonLine(event: TraceEvent): string {
  const { kind, pid, time, site } = event;
  const where = { file: site?.file, line: site?.line, function: site?.callee };
  const details =
    event.kind === 'exit'
      ? { status: event.status, signal: event.signal }
      : event.kind === 'signal'
        ? { name: event.name, info: event.info }
        : { name: event.name, args: event.args, result: event.result, errno: event.errno, injected: event.injected };
  return `${JSON.stringify({ kind, pid, time, ...details, ...where, text: formatEvent(event) })}\n`;
}

function sinkFor(kernel: Kernel, options: TraceCommandOptions): Sink {
  const fd = options.o ? openTraceFile(options.o) : 2;
  const write = (text: string): void => output.write(fd, text);
  if (options.json) return { add: (event) => write(jsonLine(event)), flush: () => undefined };
  if (options.c) {
    const summary = new CallSummary();
    return { add: (event) => summary.add(event, CALL_NANOSECONDS), flush: () => write(summary.toString()) };
  }
  // As with strace, a file has the pid on every line, and stderr only while there are several threads.
  const isAlone = (pid: number): boolean => {
    const { threads } = kernel.processes;
    return threads.size === Number(threads.has(pid));
  };
  return new StraceWriter(write, (pid) =>
    options.o ? `${String(pid).padEnd(5)} ` : isAlone(pid) ? '' : `[pid ${String(pid).padStart(5)}] `,
  );
}

export function addTraceCommand(program: Command, args: readonly string[]): void {
  addCommonOptions(program.command('trace'))
    .description('run, with a trace of system calls in the format of strace -f on stderr')
    .argument('<files...>')
    .option('-o <file>', 'write the trace there')
    .option(
      '-e <expression>',
      'trace=open,read or trace=%file picks the calls; inject=write:error=ENOSPC:when=3 makes one fail',
      collect,
    )
    .option('-y', 'show the path behind each descriptor')
    .option('-c', 'count the calls instead')
    .option('-s <n>', 'show this much of each string', wholeNumber)
    .option('-f', 'accepted; children are always followed')
    .option('--json', 'one JSON object per line')
    .action(async (files: string[], options: TraceCommandOptions) => {
      refuseOverwriting(files, options.o);
      const { wants, inject } = readExpressions(options.e ?? []);
      let sink: Sink | undefined;
      const firstObserver = (kernel: Kernel): Tracer => {
        const opened = (sink = sinkFor(kernel, options));
        return new Tracer((event) => opened.add(event), {
          wants,
          stringLimit: options.s,
          showsPaths: options.y,
          omitsFacts: true,
        });
      };
      const driver = new Driver({ files, args }, options, { inject, firstObserver });
      await driver.drive((ending) => {
        sink?.flush();
        return reportEnding(driver.run, ending, options);
      });
    });
}
