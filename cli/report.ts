import { writeFileSync } from 'node:fs';
import type { Finding } from '../kernel/findings/finding';
import { UsageError } from './errors';

export function reportEntry({ kind, message, advice, locations }: Finding): object {
  return { kind, message, advice, locations };
}

export function writeReport(path: string | undefined, report: object): void {
  try {
    if (path !== undefined) writeFileSync(path, `${JSON.stringify(report, undefined, 2)}\n`);
  } catch (error) {
    throw new UsageError(`cannot write the report to '${path}': ${(error as NodeJS.ErrnoException).code}`);
  }
}
