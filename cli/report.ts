import { statSync, writeFileSync } from 'node:fs';
import { message, textOf } from '../common';
import { orUndefined } from '../debug-adapter/node';
import { UsageError } from './errors';

/** A slip such as `-o main.c main.c` must not cost the user the source. */
export function refuseOverwriting(sources: readonly string[], path: string | undefined): void {
  const [target, ...inputs] = [path ?? '', ...sources].map((each) =>
    orUndefined(() => statSync(each, { bigint: true })),
  );
  if (target?.isFile() && inputs.some((input) => input?.ino === target.ino && input.dev === target.dev))
    throw new UsageError(textOf(message('save.overSource', { path: path! })));
}

export function writeReport(path: string | undefined, report: object): void {
  try {
    if (path !== undefined) writeFileSync(path, `${JSON.stringify(report, undefined, 2)}\n`);
  } catch (error) {
    throw new UsageError(`cannot write the report to '${path}': ${(error as NodeJS.ErrnoException).code}`);
  }
}
