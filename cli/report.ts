import { writeFileSync } from 'node:fs';
import { UsageError } from './errors';

export function writeReport(path: string | undefined, report: object): void {
  try {
    if (path !== undefined) writeFileSync(path, `${JSON.stringify(report, undefined, 2)}\n`);
  } catch (error) {
    throw new UsageError(`cannot write the report to '${path}': ${(error as NodeJS.ErrnoException).code}`);
  }
}
